package workspace

import (
	"cmp"
	"slices"

	"slotwise/solver/model"
)

// Closure is some slots in which a room, a teacher or a student is unavailable,
// or would rather have no class.
type Closure struct {
	Subject Subject
	Slots   model.SlotSet
	// Weight is what a class there costs. It is 0 where none is allowed.
	Weight int
}

// Close adds a closure, as one step. A "rather not" takes the place of whatever
// its slots held. Events stay where they are until they are moved or repaired.
func (w *Workspace) Close(c Closure) {
	name := c.Subject.Owner(w.now.problem)
	label, covered := "Mark "+name+" away", []Closure(nil)
	switch {
	case c.Weight > 0:
		label, covered = "Mark “rather not” for "+name, w.closuresUnder(c.Subject, c.Slots)
	case c.Subject.Kind == Room:
		label = "Close " + name
	}
	w.paint(label, Edits{Closed: w.forCohort(c), Opened: covered})
}

// Reopen ends a closure, as one step.
func (w *Workspace) Reopen(c Closure) {
	name := c.Subject.Owner(w.now.problem)
	label := "End the absence of " + name
	switch {
	case c.Weight > 0:
		label = "Clear “rather not” for " + name
	case c.Subject.Kind == Room:
		label = "Reopen " + name
	}
	w.paint(label, Edits{Opened: w.forCohort(c)})
}

// Clear ends all of a subject's closures in some slots, as one step.
func (w *Workspace) Clear(subject Subject, slots model.SlotSet) {
	w.paint("Clear times of "+subject.Owner(w.now.problem), Edits{Opened: w.closuresUnder(subject, slots)})
}

func (w *Workspace) paint(label string, edits Edits) {
	if next := edits.appliedTo(w.now.problem); !slices.Equal(closuresIn(next), closuresIn(w.now.problem)) {
		w.editProblem(label, func(p *model.Problem) { *p = *next })
	}
}

// forCohort repeats a closure for every group that its subject's cohort was cut into.
func (w *Workspace) forCohort(c Closure) (closures []Closure) {
	students, cohort := w.now.problem.Students, c.Subject.cohort(w.now.problem)
	if cohort == "" {
		return []Closure{c}
	}
	for i := range students {
		if students[i].Cohort == cohort {
			closures = append(closures, Closure{Subject{Student, i}, c.Slots, c.Weight})
		}
	}
	return closures
}

func (w *Workspace) closuresUnder(subject Subject, slots model.SlotSet) (under []Closure) {
	for _, c := range closuresIn(w.now.problem) {
		if c.Subject == subject {
			under = append(under, w.forCohort(Closure{subject, slots, c.Weight})...)
		}
	}
	return under
}

// Closures lists those added since the problem was loaded, and those that came
// with it. One group stands for a cohort.
func (w *Workspace) Closures() (added, loaded []Closure) {
	all := closuresIn(w.now.problem)
	added = minus(all, closuresIn(w.now.source.problem))
	return w.oneEach(slices.Clone(added)), w.oneEach(minus(all, added))
}

func (w *Workspace) oneEach(closures []Closure) []Closure {
	type mark struct {
		cohort string
		slots  model.SlotSet
		weight int
	}
	seen := map[mark]bool{}
	return slices.DeleteFunc(closures, func(c Closure) bool {
		m := mark{c.Subject.cohort(w.now.problem), c.Slots, c.Weight}
		repeated := seen[m]
		if m.cohort != "" {
			seen[m] = true
		}
		return repeated
	})
}

// closuresIn gives one closure for each subject and weight, in order, however the problem's rules group them.
func closuresIn(p *model.Problem) (closures []Closure) {
	for _, kind := range []Kind{Room, Teacher, Student} {
		for index := range kind.Count(p) {
			if slots := (Subject{kind, index}).Unavailable(p); slots != (model.SlotSet{}) {
				closures = append(closures, Closure{Subject: Subject{kind, index}, Slots: slots})
			}
		}
	}
	for i := range p.Rules {
		if r := &p.Rules[i]; Painted(r) {
			for _, index := range r.Of {
				closures = append(closures, Closure{Subject{KindOf(r.For), index}, r.Periods, r.Weight})
			}
		}
	}
	return merged(closures)
}

func compareClosures(a, b Closure) int {
	return cmp.Or(int(a.Subject.Kind-b.Subject.Kind), a.Subject.Index-b.Subject.Index, a.Weight-b.Weight)
}

func merged(closures []Closure) (all []Closure) {
	slices.SortFunc(closures, compareClosures)
	for _, c := range closures {
		if last := len(all) - 1; last >= 0 && compareClosures(all[last], c) == 0 {
			all[last].Slots = all[last].Slots.Union(c.Slots)
		} else {
			all = append(all, c)
		}
	}
	return all
}

// minus returns what is left of some closures without the others, which are [merged].
func minus(closures, others []Closure) (left []Closure) {
	for _, c := range closures {
		if at, found := slices.BinarySearchFunc(others, c, compareClosures); found {
			c.Slots = without(c.Slots, others[at].Slots)
		}
		if c.Slots.Len() > 0 {
			left = append(left, c)
		}
	}
	return left
}

func without(slots, removed model.SlotSet) model.SlotSet {
	for i := range slots {
		slots[i] &^= removed[i]
	}
	return slots
}
