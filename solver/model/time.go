package model

import (
	"fmt"
	"iter"
	"math/bits"
	"strings"
	"time"

	"slotwise/solver/internal/rule"
)

// DaySet is a set of weekdays. Bit 0 is Monday.
type DaySet uint8

// DaysOf returns the set of some weekdays.
func DaysOf(days ...time.Weekday) DaySet {
	var set DaySet
	for _, day := range days {
		set |= 1 << ((day + MaxDays - time.Monday) % MaxDays)
	}
	return set
}

// Has reports whether the day is in the set.
func (s DaySet) Has(day time.Weekday) bool { return s&DaysOf(day) != 0 }

// Len counts the days.
func (s DaySet) Len() int { return bits.OnesCount8(uint8(s)) }

// All yields the days from Monday on.
func (s DaySet) All() iter.Seq[time.Weekday] {
	return func(yield func(time.Weekday) bool) {
		for bit := range time.Weekday(MaxDays) {
			if s>>bit&1 != 0 && !yield((bit+time.Monday)%MaxDays) {
				return
			}
		}
	}
}

// String writes the days as "Mon Wed Fri".
func (s DaySet) String() string {
	var names []string
	for day := range s.All() {
		names = append(names, day.String()[:3])
	}
	return strings.Join(names, " ")
}

// WeekSet is a set of the term's weeks. Bit 0 is the first.
type WeekSet uint64

// FirstWeeks returns the set of the first n weeks, for n up to [MaxWeeks].
func FirstWeeks(n int) WeekSet { return ^WeekSet(0) >> (MaxWeeks - n) }

// Has reports whether a week, counted from 0, is in the set.
func (s WeekSet) Has(week int) bool { return s>>week&1 != 0 }

// Len counts the weeks.
func (s WeekSet) Len() int { return bits.OnesCount64(uint64(s)) }

// String writes the weeks, counted from 1, as "1-6" or "1,3,5".
func (s WeekSet) String() string {
	var runs []string
	for week := 0; week < MaxWeeks; week++ {
		if !s.Has(week) {
			continue
		}
		run := fmt.Sprint(week + 1)
		if length := bits.TrailingZeros64(^uint64(s >> week)); length > 1 {
			week += length - 1
			run += fmt.Sprint("-", week+1)
		}
		runs = append(runs, run)
	}
	return strings.Join(runs, ",")
}

// Time is when something meets: from Start to End on each of the Days, in each of the Weeks.
type Time struct {
	Days       DaySet
	Start, End Clock
	Weeks      WeekSet
}

// Overlaps reports whether the two share a minute of the term.
func (t Time) Overlaps(other Time) bool {
	a, b := t.meeting(), other.meeting()
	return !a.Apart(&b, 0)
}

func (t Time) meeting() rule.Meeting {
	return rule.Meeting{Days: uint8(t.Days), Weeks: uint64(t.Weeks), Start: int(t.Start), End: int(t.End), Room: None}
}

// AllWeeks is the set of the term's weeks. One repeating week is a term of one week.
func (p *Problem) AllWeeks() WeekSet { return FirstWeeks(max(1, p.Weeks)) }

// Slots counts the slots that an event's [Place] may name: its course's own
// times, or else the periods of the week.
func (p *Problem) Slots(event int) int {
	if own := p.CourseOf(event).Times; len(own) > 0 {
		return len(own)
	}
	return len(p.Week)
}

// When says when an event meets if it has the slot. A meeting on periods that
// would run past the end of its day is cut off there.
func (p *Problem) When(event, slot int) Time {
	course := p.CourseOf(event)
	if len(course.Times) > 0 {
		return course.Times[slot].Time
	}
	last := slot
	for last < slot+course.Length-1 && !p.Week.EndsDay(last) {
		last++
	}
	return Time{Days: DaysOf(p.Week[slot].Day), Start: p.Week[slot].Start, End: p.Week[last].End, Weeks: p.AllWeeks()}
}

// TimeLabel names an event's slot for people: "Mon 09:00", "Mon Wed 09:30", or
// "Tue 14:00 (weeks 1,3,5)" if it does not meet in every week.
func (p *Problem) TimeLabel(event, slot int) string {
	when := p.When(event, slot)
	label := when.Days.String() + " " + when.Start.String()
	switch {
	case when.Weeks == p.AllWeeks():
		return label
	case when.Weeks.Len() == 1:
		return fmt.Sprintf("%s (week %v)", label, when.Weeks)
	}
	return fmt.Sprintf("%s (weeks %v)", label, when.Weeks)
}

// Touched returns the periods that a time overlaps.
func (w Week) Touched(t Time) SlotSet {
	var slots SlotSet
	for slot, period := range w {
		if period.Start < t.End && t.Start < period.End && t.Days.Has(period.Day) {
			slots.Add(slot)
		}
	}
	return slots
}

// WeekCovering returns a week of whole hours that holds every one of the courses'
// own times. It runs at least from Monday to Friday, and is the default week if there are none.
func WeekCovering(courses []Course) Week {
	days, first, last := DaysOf(time.Monday, time.Tuesday, time.Wednesday, time.Thursday, time.Friday), endOfDay, Clock(0)
	for i := range courses {
		for _, option := range courses[i].Times {
			days, first, last = days|option.Days, min(first, option.Start), max(last, option.End)
		}
	}
	if first >= last {
		return DefaultWeek()
	}
	var week Week
	for day := range days.All() {
		for start := first - first%60; start < min(last, endOfDay); start += 60 {
			week = append(week, Period{Day: day, Start: start, End: start + 60})
		}
	}
	return week
}
