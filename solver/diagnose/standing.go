package diagnose

import (
	"cmp"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// Standing says how one of the problem's rules stands in a timetable.
type Standing struct {
	Message      string
	Must, Broken bool
	Cost         int
	// Events are the others that it is about.
	Events []int
}

// RulesOf lists the rules in [model.Problem.Rules] that an event is under, the
// broken ones first. Of a rule for each student or room it lists only where that is
// broken, and it leaves out clashes.
func (x *Index) RulesOf(event int) []Standing {
	var rules []Standing
	for _, i := range x.rules.byEvent[event] {
		c := &x.rules.checks[i]
		if c.Index == model.None || c.Clash() {
			continue
		}
		if x.rules.kinds[i].Each != nil {
			c = narrowed(c, []int{event})
		}
		broken := x.judge.BrokenAmong(c, x.timetable, x.at)
		if broken == 0 && (c.Rule.For == model.ForEachStudent || c.Rule.For == model.ForEachRoom) {
			continue
		}
		rules = append(rules, Standing{
			Message: sentence(words.Rule(x.p, c)), Must: c.Rule.Must, Broken: broken > 0, Cost: x.judge.Cost(c, broken),
			Events: slices.DeleteFunc(slices.Clone(c.Events), func(other int) bool { return other == event }),
		})
	}
	slices.SortStableFunc(rules, func(a, b Standing) int {
		return cmp.Or(count(b.Broken)-count(a.Broken), count(b.Must)-count(a.Must), b.Cost-a.Cost)
	})
	return rules
}

// ClashesAmong lists the pairs of some events that one person could not both attend.
func (x *Index) ClashesAmong(events []int) []Clash {
	var clashes []Clash
	events = x.placed(events)
	for i, first := range events {
		for _, second := range events[i+1:] {
			a, b := &x.at[first], &x.at[second]
			if !rule.Clash.Pair(a, b, x.judge.Travel().Between(a.Room, b.Room), nil) {
				clashes = append(clashes, Clash{Events: [2]int{first, second}, Students: 1, Travel: a.Apart(b, 0)})
			}
		}
	}
	return clashes
}
