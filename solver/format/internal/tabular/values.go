package tabular

import (
	"slices"
	"strings"
	"time"

	"slotwise/internal/typed"
	"slotwise/solver/model"
)

const endOfDay model.Clock = 24 * 60

// parseDay reads an English day name, or two or more of its first letters.
func parseDay(cell string) (time.Weekday, bool) {
	cell = strings.TrimSuffix(strings.ToLower(strings.TrimSpace(cell)), ".")
	for day := time.Sunday; day <= time.Saturday; day++ {
		if len(cell) >= 2 && strings.HasPrefix(strings.ToLower(day.String())+"s", cell) {
			return day, true
		}
	}
	return time.Wednesday, cell == "weds"
}

// parseDays reads a day, a range such as "Mon-Fri", or a list of either.
func parseDays(cell string) ([]time.Weekday, bool) {
	var days []time.Weekday
	cell = strings.NewReplacer("–", "-", " to ", "-", "/", ",", "&", ",", " and ", ",").Replace(strings.ToLower(cell))
	for _, item := range typed.List(strings.NewReplacer(" - ", "-", " -", "-", "- ", "-", " ", ",").Replace(cell)) {
		from, to, isRange := strings.Cut(item, "-")
		if !isRange {
			to = from
		}
		first, firstOK := parseDay(from)
		last, lastOK := parseDay(to)
		if !firstOK || !lastOK {
			return nil, false
		}
		for step := range (last-first+7)%7 + 1 {
			if day := (first + step) % 7; !slices.Contains(days, day) {
				days = append(days, day)
			}
		}
	}
	return days, days != nil
}

// joinList writes the names of some things as one cell.
func joinList(indexes []int, name func(int) string) string {
	names := make([]string, len(indexes))
	for i, index := range indexes {
		names[i] = name(index)
	}
	return typed.Join(names)
}
