package typed

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"slotwise/solver/model"
)

var (
	// groupedCount matches 1,200 and 1 200, and 1.200, which as a decimal is not whole.
	groupedCount = regexp.MustCompile(`^\+?[1-9]\d{0,2}([,.' ’]\d{3})+([.,]00?)?$`)
	// unclearCount matches 2.000 and 20,000, which may have decimals or thousands.
	unclearCount = regexp.MustCompile(`^(\d{1,3}\.|\d{2,3},)000$`)
	decimalCount = regexp.MustCompile(`^\+?\d+([.,]\d*)?([eE]\+?\d+)?$`)
)

// Count reads a whole number as a spreadsheet may show it.
func Count(cell string) (int, bool) {
	if value, err := strconv.Atoi(cell); err == nil {
		return value, true
	}
	if unclearCount.MatchString(cell) {
		return 0, false
	}
	if parts := groupedCount.FindStringSubmatch(cell); parts != nil {
		cell = strings.NewReplacer(",", "", ".", "", "'", "", "’", "", " ", "").Replace(strings.TrimSuffix(cell, parts[2]))
	}
	value, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	if err != nil || !decimalCount.MatchString(cell) || value > math.MaxInt32 || math.Abs(value-math.Round(value)) > 1e-9 {
		return 0, false
	}
	return int(math.Round(value)), true
}

const endOfDay model.Clock = 24 * 60

var (
	// dayFraction is how a spreadsheet stores a time. With two decimals it is
	// more likely a time after midnight, but for the quarters of a day.
	dayFraction = regexp.MustCompile(`^0?[.,]([1-9]|25|50|75|\d{3,})$`)
	// epochDate is what spreadsheets and databases put before a bare time.
	epochDate = regexp.MustCompile(`^(1899-12-3[01]|1900-01-0[01]|1904-01-01|1970-01-01|12/3[01]/1899|3[01][/.]12[/.]1899)[ t]`)
	clockTime = regexp.MustCompile(`^(\d{1,2})(?:[:.h]?(\d\d)(?:[:.]00(?:\.0+)?)?|[.,]00?|h)? ?(?:([ap])\.? ?m?\.?|h|hrs|uhr)?$`)
)

// Clock reads a time of day. It refuses 9.5, which may be 9:30 or 9:50.
func Clock(cell string) (model.Clock, bool) {
	cell = epochDate.ReplaceAllString(strings.ToLower(cell), "")
	switch {
	case cell == "noon" || cell == "12 noon" || cell == "midday":
		return 12 * 60, true
	case cell == "midnight":
		return 0, true
	case dayFraction.MatchString(cell):
		fraction, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		return model.Clock(math.Round(fraction * float64(endOfDay))), err == nil
	}
	parts := clockTime.FindStringSubmatch(cell)
	if parts == nil {
		return 0, false
	}
	// The pattern has let only digits through, and no minutes are 0.
	hour, _ := strconv.Atoi(parts[1])
	minute, _ := strconv.Atoi(parts[2])
	switch half := parts[3]; {
	case half == "a" && hour > 12, half == "p" && hour == 0:
		return 0, false
	case half == "a":
		hour %= 12
	case half == "p" && hour < 12:
		hour += 12
	}
	clock := model.Clock(hour*60 + minute)
	return clock, minute < 60 && clock <= endOfDay
}
