package model

import (
	"fmt"
	"time"

	"slotwise/solver/internal/rule"
)

// The largest week that the model holds.
const (
	MaxDays          = 7
	MaxPeriodsPerDay = 24
	MaxSlots         = MaxDays * MaxPeriodsPerDay
)

// longestChangeover is the longest gap between two periods that is not a break.
const longestChangeover Clock = rule.Changeover

const endOfDay Clock = 24 * 60

// Clock is a time of day in minutes after midnight.
type Clock int

// String writes the time as HH:MM.
func (c Clock) String() string { return fmt.Sprintf("%02d:%02d", int(c)/60, int(c)%60) }

// Period is one teaching period.
type Period struct {
	Day        time.Weekday
	Start, End Clock
}

// Week lists the periods in order of time, each day's periods together.
type Week []Period

// Day is the run of slots First to First+Periods-1 that fall on one weekday.
type Day struct {
	Weekday        time.Weekday
	First, Periods int
}

// DefaultWeek is Monday to Friday with nine hours from 09:00, the week of a .tim file.
func DefaultWeek() Week {
	var week Week
	for day := time.Monday; day <= time.Friday; day++ {
		for hour := Clock(9); hour < 18; hour++ {
			week = append(week, Period{Day: day, Start: hour * 60, End: (hour + 1) * 60})
		}
	}
	return week
}

// Days lists the teaching days in order.
func (w Week) Days() []Day {
	var days []Day
	for slot, period := range w {
		if slot == 0 || w[slot-1].Day != period.Day {
			days = append(days, Day{Weekday: period.Day, First: slot})
		}
		days[len(days)-1].Periods++
	}
	return days
}

// Follows reports whether a slot comes straight after the one before it: on the
// same day and with no break between.
func (w Week) Follows(slot int) bool {
	return slot > 0 && slot < len(w) && w[slot-1].Day == w[slot].Day &&
		w[slot].Start-w[slot-1].End <= longestChangeover
}

// EndsDay reports whether a slot is the last of its day.
func (w Week) EndsDay(slot int) bool { return slot == len(w)-1 || w[slot+1].Day != w[slot].Day }

// Fits reports whether length periods from start form one unbroken run.
func (w Week) Fits(start, length int) bool {
	for slot := start + 1; slot < start+length; slot++ {
		if !w.Follows(slot) {
			return false
		}
	}
	return start >= 0 && start < len(w)
}

// Label names a slot for people, as "Mon 09:00".
func (w Week) Label(slot int) string {
	return w[slot].Day.String()[:3] + " " + w[slot].Start.String()
}
