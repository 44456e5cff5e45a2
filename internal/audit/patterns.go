package audit

import (
	"cmp"
	"maps"
	"slices"

	"slotwise/solver/model"
)

// Something is common if it has fewestCommon classes, and one in every commonRatio.
const fewestCommon, commonRatio = 3, 400

// Patterns sorts the classes by whether their times are common in this timetable.
// A time is common if its days are, and so are its hours among the classes that
// meet on as many days. So a Friday seminar at the hours of Monday's is not singled out.
type Patterns struct {
	// Common comes with the most used first. If it is empty, so is Off.
	Common []Pattern
	// Off comes with the rarest times first.
	Off []OffPattern
}

// Pattern is a time, without weeks, that so many classes have.
type Pattern struct {
	Time    model.Time
	Classes int
}

// OffPattern is an event whose time is not common.
type OffPattern struct {
	Event int
	// Nearest is the common time that differs least, without weeks.
	Nearest model.Time
}

// block is the hours of a time, on so many days.
type block struct {
	days       int
	start, end model.Clock
}

func blockOf(when model.Time) block { return block{when.Days.Len(), when.Start, when.End} }

func (a *Audit) findPatterns() {
	byTime, onDays, inBlock := map[model.Time][]int{}, map[model.DaySet]int{}, map[block]int{}
	for event, place := range a.t {
		if place.Placed() {
			when := a.when(event)
			when.Weeks = 0
			byTime[when] = append(byTime[when], event)
			onDays[when.Days]++
			inBlock[blockOf(when)]++
		}
	}
	least := max(fewestCommon, a.Classes/commonRatio)
	var odd []model.Time
	for _, when := range slices.SortedFunc(maps.Keys(byTime), earlierFirst) {
		if min(onDays[when.Days], inBlock[blockOf(when)]) >= least {
			a.Patterns.Common = append(a.Patterns.Common, Pattern{when, len(byTime[when])})
		} else {
			odd = append(odd, when)
		}
	}
	if len(a.Patterns.Common) == 0 {
		return
	}
	slices.SortStableFunc(a.Patterns.Common, func(x, y Pattern) int { return y.Classes - x.Classes })
	slices.SortStableFunc(odd, func(x, y model.Time) int { return len(byTime[x]) - len(byTime[y]) })
	for _, when := range odd {
		nearest := slices.MinFunc(a.Patterns.Common, func(x, y Pattern) int { return distance(when, x.Time) - distance(when, y.Time) })
		for _, event := range byTime[when] {
			a.Patterns.Off = append(a.Patterns.Off, OffPattern{event, nearest.Time})
		}
	}
}

func earlierFirst(x, y model.Time) int {
	return cmp.Or(cmp.Compare(x.Days, y.Days), cmp.Compare(x.Start, y.Start), cmp.Compare(x.End, y.End))
}

// distance is in minutes. Teaching time that is lost or gained counts as much as a shift of both ends.
func distance(x, y model.Time) int {
	const otherDay = 90
	abs := func(n int) int { return max(n, -n) }
	return otherDay*(x.Days^y.Days).Len() + abs(int(x.Start-y.Start)) + abs(int(x.End-y.End)) + 2*abs(weeklyMinutes(x)-weeklyMinutes(y))
}
