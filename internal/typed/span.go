package typed

import (
	"cmp"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/solver/model"
)

// Dawn ends the small hours, in which hardly any class starts.
const Dawn model.Clock = 7 * 60

// Range is a stretch of one day.
type Range struct {
	Start, End model.Clock
	// Open is set if neither end says which half of the day is meant, as in 2:00 to 3:15.
	Open bool
	// Padded is set if the start has a leading zero, as on the 24-hour clock.
	Padded bool
}

// Span reads the two ends of a range. AM or PM on one end settles the other, and
// 11:00 to 1:00 runs past noon. An end at midnight is that of the day. It is ok
// if both are times; the end may still not be after the start.
func Span(from, to string) (Range, bool) {
	// A longer range that seems to run backwards is likelier to be a slip.
	const longestPastNoon = 10 * 60
	start, startOK := readTime(from)
	end, endOK := readTime(to)
	r := Range{Start: start.clock, End: cmp.Or(end.clock, endOfDay), Padded: start.padded}
	switch later := r.End + noon; {
	case start.open && end.half == "p" && r.Start+noon < r.End:
		r.Start += noon
	case start.open && end.half == "a" && r.Start >= noon && r.Start-noon < end.clock:
		r.Start -= noon
	case end.open && r.End <= r.Start && r.Start < later && later <= endOfDay && (start.half != "" || later-r.Start <= longestPastNoon && (start.open || r.End < Dawn)):
		r.End = later
	default:
		r.Open = start.open && end.open && r.End < noon
	}
	return r, startOK && endOK
}

// Afternoon returns an open range twelve hours later, and any other as it is.
func (r Range) Afternoon() Range {
	if !r.Open {
		return r
	}
	return Range{Start: r.Start + noon, End: r.End + noon}
}

// Daytime takes an open range that starts in the small hours for the afternoon.
func (r Range) Daytime() Range {
	if r.Start < Dawn {
		return r.Afternoon()
	}
	return r
}

// Moment reads a single time as a range of no length.
func Moment(cell string) (Range, bool) {
	t, ok := readTime(cell)
	return Range{Start: t.clock, End: t.clock, Open: t.open && t.clock < noon, Padded: t.padded}, ok
}

// Is24Hour reports whether a cell is a time that only the 24-hour clock has, such as 14:00.
func Is24Hour(cell string) bool {
	t, ok := readTime(cell)
	return ok && t.half == "" && t.clock >= noon+60
}

var rangeMark = lazy.Regexp(`(?i)\s*[-–—~]\s*|\s+\pL+\s+`)

// CutRange splits two times that share a cell, as "2-3:15 PM" or "9:00 to 10:00", for [Span].
func CutRange(cell string) (from, to string, ok bool) {
	for at := 0; ; {
		mark := rangeMark().FindStringIndex(cell[at:])
		if mark == nil {
			return "", "", false
		}
		from, to = strings.TrimSpace(cell[:at+mark[0]]), strings.TrimSpace(cell[at+mark[1]:])
		if _, ok := Span(from, to); ok {
			return from, to, true
		}
		// The blank that ends "AM" may also start "to".
		at += max(mark[1]-1, mark[0]+1)
	}
}
