package xlsx

import (
	"strconv"
	"strings"
	"time"
)

const day = 24 * time.Hour

// dateText reads a cell that holds a date or a time in ISO 8601, as those of a
// Strict workbook do. It shows it as it would the number of days in a usual one.
func (n *numberFormats) dateText(iso string, styleIndex []byte) string {
	days, ok := n.daysOf(strings.TrimSpace(iso))
	if !ok {
		return iso
	}
	style, f := n.formatOf(styleIndex)
	if f.kind == plainNumber || f.kind == fixedDecimals {
		if f = (numberFormat{kind: dateInDigits}); days < 1 {
			f = numberFormat{kind: timeOfDay, layout: "15:04"}
		}
	}
	return n.format(days, style, f)
}

func (n *numberFormats) daysOf(iso string) (float64, bool) {
	if length, isLength := strings.CutPrefix(iso, "P"); isLength {
		days, rest, hasDays := strings.Cut(length, "D")
		if !hasDays {
			days, rest = "0", length
		}
		whole, err := strconv.Atoi(days)
		part, partErr := time.ParseDuration("0s" + strings.ToLower(strings.TrimPrefix(rest, "T")))
		return float64(whole) + float64(part)/float64(day), err == nil && partErr == nil
	}
	if iso = strings.TrimSuffix(strings.TrimPrefix(iso, "T"), "Z"); strings.HasPrefix(iso, "24:00") {
		return 1, true
	}
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	if n.date1904 {
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	}
	for _, layout := range []string{time.TimeOnly, "15:04", time.DateOnly, "2006-01-02T15:04:05", "2006-01-02T15:04"} {
		at, err := time.Parse(layout, iso)
		if err != nil {
			continue
		}
		// Programs differ on the day that they put before a bare time.
		if at = at.Round(time.Second); at.Before(epoch.Add(2 * day)) {
			epoch = at.Truncate(day)
		}
		return float64(at.Unix()-epoch.Unix()) / day.Seconds(), true
	}
	return 0, false
}
