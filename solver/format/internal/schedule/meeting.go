package schedule

import "slotwise/solver/model"

// meeting is one weekly meeting as a row gives it.
type meeting struct {
	days  model.DaySet
	hours hours
	// dates are each a meeting if listed is set, and otherwise pairs of a first and a last day.
	dates             []date
	listed, alternate bool
	// numbered holds the weeks that the row lists, with week 0 as its bit 0.
	numbered model.WeekSet
	// doubt is a cell of dates or weeks that could not be read.
	doubt  string
	places []place
	spots  []spot

	// when is settled once all rows have been read.
	when model.Time
}

// spot is where a meeting's line of a cell holds one of its values.
type spot struct {
	value  value
	column column
	at     span
}

// value is a kind of thing that changes when a class moves.
type value int

const (
	daysValue value = iota
	// hoursValue is the start, the end or both.
	hoursValue
	roomValue
	dateValue
)

func (m meeting) timed() bool { return (m.days != 0 || m.listed) && m.hours.End > 0 }
