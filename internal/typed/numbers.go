package typed

import (
	"math"
	"strconv"
	"strings"

	"slotwise/internal/lazy"
)

var (
	// groupedCount matches 1,200 and 1 200, and 1.200, which as a decimal is not whole.
	groupedCount = lazy.Regexp(`^\+?[1-9]\d{0,2}([,.' ’]\d{3})+([.,]00?)?$`)
	// unclearCount matches 2.000 and 20,000, which may have decimals or thousands.
	unclearCount = lazy.Regexp(`^(\d{1,3}\.|\d{2,3},)000$`)
	decimalCount = lazy.Regexp(`^\+?\d+([.,]\d*)?([eE]\+?\d+)?$`)
)

// narrow turns the full-width digits and signs of East Asian keyboards into the usual ones.
func narrow(cell string) string {
	return strings.Map(func(r rune) rune {
		if r >= '！' && r <= '～' {
			return r - '！' + '!'
		}
		return r
	}, cell)
}

// Count reads a whole number as a spreadsheet may show it.
func Count(cell string) (int, bool) {
	if value, err := strconv.Atoi(cell); err == nil {
		return value, true
	}
	cell = narrow(cell)
	if unclearCount().MatchString(cell) {
		return 0, false
	}
	if parts := groupedCount().FindStringSubmatch(cell); parts != nil {
		cell = strings.NewReplacer(",", "", ".", "", "'", "", "’", "", " ", "").Replace(strings.TrimSuffix(cell, parts[2]))
	}
	value, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	if err != nil || !decimalCount().MatchString(cell) || value > math.MaxInt32 || math.Abs(value-math.Round(value)) > 1e-9 {
		return 0, false
	}
	return int(math.Round(value)), true
}
