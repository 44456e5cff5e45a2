package workspace

import (
	"slices"

	"slotwise/solver/model"
)

const avoid = "avoid"

// Painted reports whether a rule is a "rather not" of named rooms or people, which is a [Closure] too.
func Painted(r *model.Rule) bool {
	return r.Kind == avoid && !r.Must && r.Weight > 0 && r.For > model.ForEachCourse && len(r.Of) > 0
}

// RatherNot returns, by slot, what the wishes of a room, a person or a course charge for a class of theirs.
func RatherNot(p *model.Problem, subject Subject) map[int]int {
	weights := map[int]int{}
	for i := range p.Rules {
		r := &p.Rules[i]
		if r.Kind == avoid && !r.Must && KindOf(r.For) == subject.Kind && (len(r.Of) == 0 || slices.Contains(r.Of, subject.Index)) {
			for slot := range r.Periods.All() {
				weights[slot] += r.Weight
			}
		}
	}
	return weights
}

// changeRatherNot combines a closure's slots with those that its subject avoids
// at that weight. The subject gets a rule of its own, or its cohort does.
// It may write to the problem's list of rules, but not to a rule's lists.
func changeRatherNot(p *model.Problem, c Closure, combine func(own, other model.SlotSet) model.SlotSet) []model.Rule {
	rules, scope, cohort := p.Rules, c.Subject.Kind.scope(), c.Subject.cohort(p)
	isOwn := func(r *model.Rule) bool {
		return r.Weight == c.Weight && r.For == scope && Painted(r) && slices.Contains(r.Of, c.Subject.Index)
	}
	var own model.SlotSet
	for i := range rules {
		if isOwn(&rules[i]) {
			own = own.Union(rules[i].Periods)
		}
	}
	slots := combine(own, c.Slots)
	if slots == own {
		return rules
	}
	kept := rules[:0]
	for _, r := range rules {
		if isOwn(&r) {
			if r.Of = slices.DeleteFunc(slices.Clone(r.Of), func(index int) bool { return index == c.Subject.Index }); len(r.Of) == 0 {
				continue
			}
		}
		kept = append(kept, r)
	}
	if slots.Len() == 0 {
		return kept
	}
	for i := range kept {
		if r := &kept[i]; cohort != "" && Painted(r) && r.For == scope && r.Weight == c.Weight && r.Periods == slots && p.Students[r.Of[0]].Cohort == cohort {
			r.Of = append(slices.Clip(r.Of), c.Subject.Index)
			slices.Sort(r.Of)
			return kept
		}
	}
	return append(kept, model.Rule{Kind: avoid, For: scope, Of: []int{c.Subject.Index}, Periods: slots, Weight: c.Weight})
}
