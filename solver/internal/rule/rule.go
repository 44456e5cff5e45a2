// Package rule defines each kind of rule once, in a file of its own: its name,
// its values, what it asks in plain words, and how far some classes break it.
// The scorer, the general engine and the diagnosis all take it from here.
//
// To add a kind, write its file, list it in [All], and test it.
package rule

import (
	"cmp"
	"fmt"
	"slices"
	"sync"
)

// All lists every kind.
var All = []*Kind{
	&SameStart, &SameTime, &DifferentTime, &SameDays, &DifferentDays, &SameWeeks, &DifferentWeeks,
	&SameRoom, &DifferentRoom, &Together, &NotTogether, &SameAttendees, &InOrder, &WorkDay, &MinGap,
	&MaxDays, &MaxDayLoad, &MaxBreaks, &MaxBlock,
	&Clash, &After, &Overfull, &MinDays, &Isolated, &FewRooms, &InARow, &SingleClass, &LastPeriod,
	&MinDayLoad, &MaxGaps, &MaxDayLength, &Break, &BackToBack, &MinDaysApart, &SpareSeats, &Avoid,
	&MaxDayClasses,
}

// Named returns the kind with a name, or nil.
func Named(name string) *Kind {
	for _, kind := range All {
		if kind.Name == name {
			return kind
		}
	}
	return nil
}

// Kind is one kind of rule. Exactly one of Each, Pair, Day and Whole is set.
type Kind struct {
	// Name is stored in projects, so it never changes.
	Name string
	// Competition is the kind's name in ITC-2019, if it has one.
	Competition string
	// Values gives the unit of each number that the rule takes.
	Values []Unit
	// Demand completes "They should …" and "Each must …".
	Demand func(v []int) string

	// Each counts what one meeting breaks.
	Each func(m *Meeting, v []int) int
	// Pair reports whether two meetings keep the rule; a is listed before b.
	// Travel is the minutes between their rooms.
	Pair func(a, b *Meeting, travel int, v []int) bool
	// Day counts what the meetings of one date break. They come in order of
	// start, and there is at least one. It may not look at rooms. A wish costs the mean over the weeks.
	Day func(day []Meeting, v []int) int
	// Whole counts what the placed meetings break between them.
	Whole func(all []Meeting, v []int) int

	// Ignores, which is optional, tells that a meeting makes no difference to Day. It saves time.
	Ignores func(m *Meeting, v []int) bool

	// A Pair rule that lists several items relates each meeting of one to each of
	// the others. Matched narrows that to first with first, second with second and
	// so on, and Chained to the next item in the list.
	Matched, Chained bool
	// Periods is set if the rule names periods of the week; see [Meeting.Avoided].
	Periods bool
	// Rooms is set if the rule looks at rooms, and Travels if only at the way between them.
	Rooms, Travels bool
	// Timeless is set if the rule does not look at times, and DaysOnly if at nothing but weekdays.
	Timeless, DaysOnly bool
	// Mendable is set if placing one more class can mend the rule. Such a must
	// is not judged until all of its classes are placed.
	Mendable bool
	// Bridged is set if one more class can mend the rule, as by filling a break, though
	// it is judged on those that are placed. A proof against it needs all its classes.
	Bridged bool
	// Spaces is set if the rule replaces the default that a course's meetings
	// fall on different days.
	Spaces bool
}

// Unit says what a rule's value counts.
type Unit uint8

// The units.
const (
	Number Unit = iota
	Minutes
	// TimeOfDay is in minutes after midnight.
	TimeOfDay
)

// Travel gives the minutes between two rooms.
type Travel interface{ Between(a, b int) int }

// Broken counts how far the placed meetings break the rule. For a kind with
// Day set, it is the sum over the term's weeks. It may reorder the meetings.
func (k *Kind) Broken(meetings []Meeting, v []int, weeks int, travel Travel) int {
	broken := 0
	switch {
	case k.Each != nil:
		for i := range meetings {
			broken += k.Each(&meetings[i], v)
		}
	case k.Pair != nil:
		for i := range meetings {
			for j := i + 1; j < len(meetings); j++ {
				if a, b := &meetings[i], &meetings[j]; !k.Pair(a, b, travel.Between(a.Room, b.Room), v) {
					broken++
				}
			}
		}
	case k.Day != nil:
		slices.SortStableFunc(meetings, func(a, b Meeting) int { return cmp.Compare(a.Start, b.Start) })
		buffer := dayBuffers.Get().(*[]Meeting)
		defer dayBuffers.Put(buffer)
		*buffer = EachDate(meetings, weeks, *buffer, func(day []Meeting, dates int) { broken += dates * k.Day(day, v) })
	default:
		broken = k.Whole(meetings, v)
	}
	return broken
}

// dayBuffers spares the scorer an allocation for each rule of each student.
var dayBuffers = sync.Pool{New: func() any { return new([]Meeting) }}

// Cost prices a wish that is broken so far. The division comes last, as in ITC-2019.
func (k *Kind) Cost(broken, weight, weeks int) int {
	if k.Day != nil {
		return weight * broken / weeks
	}
	return weight * broken
}

func says(demand string) func([]int) string { return func([]int) string { return demand } }

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func clock(minutes int) string { return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60) }

func duration(minutes int) string {
	switch {
	case minutes < 60:
		return count(minutes, "minute")
	case minutes%60 == 0:
		return count(minutes/60, "hour")
	}
	return fmt.Sprintf("%d h %02d min", minutes/60, minutes%60)
}
