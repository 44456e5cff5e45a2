package ruletext

import (
	"slices"

	"slotwise/solver/model"
)

// Carry moves rules of any kind to an updated problem: their subjects by name, and
// their periods by the clock. A rule goes on without the subjects that are gone.
// Lost lists those that have nothing left, in terms of the old problem.
func Carry(from, to *model.Problem, rules []model.Rule) (kept, lost []model.Rule) {
	old, updated := For(from), For(to)
	for _, r := range rules {
		moved, subjects := r, old.subjectsIn(updated, r)
		moved.Periods = carryPeriods(from.Week, to.Week, r.Periods)
		if subjects == nil || moved.Periods.Len() == 0 && r.Periods.Len() > 0 {
			lost = append(lost, r)
			continue
		}
		gathered := updated.gather(r.Kind, subjects)[0]
		moved.For, moved.Of, moved.Sizes = gathered.For, gathered.Of, gathered.Sizes
		kept = append(kept, moved)
	}
	return kept, lost
}

func (b *Book) subjectsIn(updated *Book, r model.Rule) (subjects []subject) {
	groups := [][]int{r.Of}
	if r.For == model.ForCourses {
		groups = b.itemsOf(r)
	} else if len(r.Of) == 0 {
		return []subject{{scope: r.For}}
	}
	seen := map[int]bool{}
	for _, group := range groups {
		var members []int
		for _, name := range b.NamesOf(r.For, group) {
			for _, member := range updated.Find(r.For, name) {
				if !seen[member] {
					members, seen[member] = append(members, member), true
				}
			}
		}
		if members != nil {
			subjects = append(subjects, subject{r.For, members})
		}
	}
	return subjects
}

func carryPeriods(from, to model.Week, periods model.SlotSet) (carried model.SlotSet) {
	if slices.Equal(from, to) {
		return periods
	}
	for slot := range periods.All() {
		carried = carried.Union(to.Touched(model.Time{Days: model.DaysOf(from[slot].Day), Start: from[slot].Start, End: from[slot].End}))
	}
	return carried
}
