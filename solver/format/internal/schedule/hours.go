package schedule

import (
	"strconv"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/internal/typed"
	"slotwise/solver/model"
)

const endOfDay model.Clock = 24 * 60

// hours is a start and an end as they are written.
type hours struct {
	typed.Range
	// on24 is set if one of them is written as only the 24-hour clock has it.
	on24 bool
}

// parseHours gives no hours for 00:00 to 00:00 and the like, which is a system's way to give no time.
func parseHours(from, to string) (hours, bool) {
	r, ok := typed.Span(from, to)
	if from == to {
		return hours{}, ok
	}
	return hours{r, typed.Is24Hour(from) || typed.Is24Hour(to) || isMilitary(from)}, ok
}

// isMilitary reports a time such as 930 or 0600.
func isMilitary(cell string) bool { return len(cell) > 2 && strings.Trim(cell, "0123456789") == "" }

// parseLasting reads a start and a duration.
func parseLasting(from, duration string) (hours, bool) {
	r, startOK := typed.Moment(from)
	length, lengthOK := parseDuration(duration)
	if length == 0 {
		return hours{}, startOK && lengthOK
	}
	r.End += length
	return hours{r, typed.Is24Hour(from)}, startOK
}

var durationPattern = lazy.Regexp(`(?i)^(?:(\d{1,2})(?::| ?h[a-z]* ?)(\d\d?)?(?::00| ?m[a-z]*)?|(\d{1,3}(?:[.,]\d+)?) ?(h[a-z]*|m[a-z]*)?)$`)

// parseDuration reads 1:30, 1h30, 90 min, 1.5 or 90. A bare number up to 12 counts hours.
func parseDuration(cell string) (model.Clock, bool) {
	const mostHours = 12
	parts := durationPattern().FindStringSubmatch(strings.ToLower(cell))
	if parts == nil {
		return 0, false
	}
	// The pattern has let only numbers through, and one that is missing is 0.
	whole, _ := strconv.Atoi(parts[1])
	minutes, _ := strconv.Atoi(parts[2])
	amount, _ := strconv.ParseFloat(strings.Replace(parts[3], ",", ".", 1), 64)
	if unit := parts[4]; strings.HasPrefix(unit, "h") || unit == "" && amount <= mostHours {
		amount *= 60
	}
	return model.Clock(whole*60 + minutes + int(amount+0.5)), true
}
