package workspace

import (
	"slices"

	"slotwise/solver/model"
)

// Closure is a room that is closed, or a teacher who is away, in some slots.
type Closure struct {
	Subject Subject
	Slots   model.SlotSet
}

func without(slots, removed model.SlotSet) model.SlotSet {
	for slot := range removed.All() {
		slots.Remove(slot)
	}
	return slots
}

// Close bars a room or a teacher in more slots, as one step. Events stay where
// they are, as violations, until they are moved or repaired.
func (w *Workspace) Close(c Closure) {
	label := "Close " + c.Subject.Name(w.now.problem)
	if c.Subject.Kind == Teacher {
		label = "Mark " + c.Subject.Name(w.now.problem) + " away"
	}
	w.setUnavailable(label, c.Subject, c.Subject.Unavailable(w.now.problem).Union(c.Slots))
}

// Reopen makes a room or a teacher available in the slots, as one step.
func (w *Workspace) Reopen(c Closure) {
	label := "Reopen " + c.Subject.Name(w.now.problem)
	if c.Subject.Kind == Teacher {
		label = "End the absence of " + c.Subject.Name(w.now.problem)
	}
	w.setUnavailable(label, c.Subject, without(c.Subject.Unavailable(w.now.problem), c.Slots))
}

func (w *Workspace) setUnavailable(label string, subject Subject, slots model.SlotSet) {
	if slots != subject.Unavailable(w.now.problem) {
		w.editProblem(label, func(p *model.Problem) { replaceUnavailable(p, subject, slots) })
	}
}

func replaceUnavailable(p *model.Problem, subject Subject, slots model.SlotSet) {
	if subject.Kind == Room {
		p.Rooms = slices.Clone(p.Rooms)
		p.Rooms[subject.Index].Unavailable = slots
		return
	}
	p.Teachers = slices.Clone(p.Teachers)
	p.Teachers[subject.Index].Unavailable = slots
}

// Closures lists the barred slots of rooms and teachers: those added since the
// problem was loaded, and those that came with it.
func (w *Workspace) Closures() (added, loaded []Closure) {
	p := w.now.problem
	for _, subject := range slices.Concat(Subjects(p, Room), Subjects(p, Teacher)) {
		all := subject.Unavailable(p)
		fresh := without(all, subject.Unavailable(w.now.source.problem))
		if fresh.Len() > 0 {
			added = append(added, Closure{subject, fresh})
		}
		if all != fresh {
			loaded = append(loaded, Closure{subject, without(all, fresh)})
		}
	}
	return added, loaded
}

// Resume takes closures that the loaded problem already holds for added ones, as
// they were when it was saved. It is for a new workspace, and is no step.
func (w *Workspace) Resume(added []Closure) {
	if len(added) > 0 {
		w.now.source = &source{problem: applied(w.now.problem, added, without)}
	}
}

// closuresIn returns the added closures in terms of an updated problem, matched
// by name and time: its spreadsheets know nothing of them.
func (w *Workspace) closuresIn(updated *model.Problem) (closures []Closure) {
	old := w.now.problem
	added, _ := w.Closures()
	for _, closure := range added {
		subject, found := closure.Subject.In(old, updated)
		if !found {
			continue
		}
		carried := Closure{Subject: subject}
		for closed := range closure.Slots.All() {
			for slot, period := range updated.Week {
				if was := old.Week[closed]; period.Day == was.Day && period.Start < was.End && was.Start < period.End {
					carried.Slots.Add(slot)
				}
			}
		}
		closures = append(closures, carried)
	}
	return closures
}

// applied returns a copy of the problem in which each closure's slots are combined with its subject's own.
func applied(p *model.Problem, closures []Closure, combine func(own, closed model.SlotSet) model.SlotSet) *model.Problem {
	changed := *p
	for _, c := range closures {
		replaceUnavailable(&changed, c.Subject, combine(c.Subject.Unavailable(&changed), c.Slots))
	}
	return &changed
}
