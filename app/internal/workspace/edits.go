package workspace

import (
	"slices"

	"slotwise/solver/model"
)

// Edits are how the page has made a problem's weeks and rules differ from its files.
// A rule that was changed is one removed and one added. None of the rules is [Painted].
type Edits struct {
	Closed, Opened []Closure
	Added, Removed []model.Rule
}

// Edits compares the problem with the one that was loaded.
func (w *Workspace) Edits() Edits {
	loaded, p := w.now.source.problem, w.now.problem
	before, after := closuresIn(loaded), closuresIn(p)
	return Edits{
		Closed: minus(after, before), Opened: minus(before, after),
		Added: rulesBeyond(p.Rules, loaded.Rules), Removed: rulesBeyond(loaded.Rules, p.Rules),
	}
}

// Resume takes edits that the loaded problem already holds for the user's own, as
// they were when it was saved. It is for a new workspace, and is no step.
func (w *Workspace) Resume(edits Edits) {
	if !edits.Empty() {
		w.now.source = &source{problem: edits.reversed().appliedTo(w.now.problem)}
	}
}

// Empty reports whether there are none.
func (e Edits) Empty() bool { return len(e.Closed)+len(e.Opened)+len(e.Added)+len(e.Removed) == 0 }

func (e Edits) reversed() Edits {
	return Edits{Closed: e.Opened, Opened: e.Closed, Added: e.Removed, Removed: e.Added}
}

// appliedTo returns a copy of the problem with the edits, which it may have already.
func (e Edits) appliedTo(p *model.Problem) *model.Problem {
	changed := *p
	changed.Rules = slices.Clone(p.Rules)
	if len(e.Added)+len(e.Removed) > 0 {
		removed := RuleKeys(e.Removed)
		changed.Rules = slices.DeleteFunc(changed.Rules, func(r model.Rule) bool { return removed[RuleKey(r)] })
		changed.Rules = append(changed.Rules, rulesBeyond(e.Added, changed.Rules)...)
	}
	var copied [Student + 1]bool
	change := func(closures []Closure, combine func(own, other model.SlotSet) model.SlotSet) {
		for _, c := range closures {
			if c.Weight > 0 {
				changed.Rules = changeRatherNot(&changed, c, combine)
				continue
			}
			own := writableSlots(&changed, c.Subject, copied[c.Subject.Kind])
			*own, copied[c.Subject.Kind] = combine(*own, c.Slots), true
		}
	}
	change(e.Opened, without)
	change(e.Closed, model.SlotSet.Union)
	if len(changed.Rules) == 0 {
		changed.Rules = nil
	}
	return &changed
}

// writableSlots finds a subject's unavailable slots in a list that is the problem's own, copying it unless that is done.
func writableSlots(p *model.Problem, subject Subject, copied bool) *model.SlotSet {
	switch subject.Kind {
	case Room:
		return &writable(&p.Rooms, copied)[subject.Index].Unavailable
	case Teacher:
		return &writable(&p.Teachers, copied)[subject.Index].Unavailable
	}
	return &writable(&p.Students, copied)[subject.Index].Unavailable
}

func writable[T any](list *[]T, copied bool) []T {
	if !copied {
		*list = slices.Clone(*list)
	}
	return *list
}
