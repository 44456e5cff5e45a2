package grid

import (
	"slices"

	"slotwise/solver/model"
)

// Closure is a stretch of a day in which something is unavailable, in some weeks.
type Closure struct {
	model.Period
	Weeks model.WeekSet
	// Partial is set if it does not hold in every week on show.
	Partial bool
}

// Closures lists some unavailable periods and closed times, as far as they hold
// in a week, or in any if it is empty.
func (g *Grid) Closures(unavailable model.SlotSet, closed []model.Time, week model.WeekSet) []Closure {
	var closures []Closure
	for slot := range unavailable.All() {
		closures = append(closures, Closure{Period: g.Problem.Week[slot], Weeks: g.Problem.AllWeeks()})
	}
	for _, when := range closed {
		if week != 0 && when.Weeks&week == 0 {
			continue
		}
		for day := range when.Days.All() {
			// Files often list one closure week by week.
			period := model.Period{Day: day, Start: when.Start, End: when.End}
			at := slices.IndexFunc(closures, func(c Closure) bool { return c.Period == period })
			if at < 0 {
				at, closures = len(closures), append(closures, Closure{Period: period})
			}
			closures[at].Weeks |= when.Weeks
			closures[at].Partial = week == 0 && g.Partial(day, closures[at].Weeks)
		}
	}
	return closures
}

// ClosedWeeks returns the weeks in which any of the closures touches a period.
func ClosedWeeks(closures []Closure, period model.Period) model.WeekSet {
	var weeks model.WeekSet
	for _, closure := range closures {
		if Overlap(closure.Period, period) {
			weeks |= closure.Weeks
		}
	}
	return weeks
}
