package typed

import (
	"math"
	"strconv"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/solver/model"
)

const noon, endOfDay model.Clock = 12 * 60, 24 * 60

var (
	// dayFraction is how a spreadsheet stores a time. With two decimals it is
	// more likely a time after midnight, but for the quarters of a day.
	dayFraction = lazy.Regexp(`^0?[.,]([1-9]|25|50|75|\d{3,})$`)
	// epochDate is what spreadsheets and databases put before a bare time.
	epochDate = lazy.Regexp(`^(1899-12-3[01]|1900-01-0[01]|1904-01-01|1970-01-01|12/3[01]/1899|3[01][/.]12[/.]1899)[ t]`)
	clockTime = lazy.Regexp(`^(\d{1,2})(?:[:.hu]?(\d\d)(?:[:.]00(?:\.0+)?)?|[.,]00?|[hu])? ?(?:([ap])\.? ?m?\.?|h|hrs?|hs|horas|uhr|uur)?$`)
)

// Clock reads a time of day. It refuses 9.5, which may be 9:30 or 9:50.
func Clock(cell string) (model.Clock, bool) {
	t, ok := readTime(cell)
	return t.clock, ok
}

// written is a time of day, with what its spelling says of the half of the day.
type written struct {
	clock model.Clock
	// half is "a" or "p" if it has AM or PM.
	half string
	// open: it has neither, and an hour from 1 to 12. padded: it starts with a zero.
	open, padded bool
}

func readTime(cell string) (written, bool) {
	cell = epochDate().ReplaceAllString(strings.ToLower(narrow(cell)), "")
	switch {
	case cell == "noon" || cell == "12 noon" || cell == "midday":
		return written{clock: noon}, true
	case cell == "midnight":
		return written{}, true
	case dayFraction().MatchString(cell):
		fraction, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
		return written{clock: model.Clock(math.Round(fraction * float64(endOfDay)))}, err == nil
	}
	parts := clockTime().FindStringSubmatch(cell)
	if parts == nil {
		return written{}, false
	}
	// The pattern has let only digits through, and no minutes are 0.
	hour, _ := strconv.Atoi(parts[1])
	minute, _ := strconv.Atoi(parts[2])
	switch half := parts[3]; {
	case half == "a" && hour > 12, half == "p" && hour == 0:
		return written{}, false
	case half == "a":
		hour %= 12
	case half == "p" && hour < 12:
		hour += 12
	}
	t := written{clock: model.Clock(hour*60 + minute), half: parts[3], open: parts[3] == "" && hour >= 1 && hour <= 12, padded: cell[0] == '0'}
	return t, minute < 60 && t.clock <= endOfDay
}
