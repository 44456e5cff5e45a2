package workspace

import (
	"cmp"
	"slices"

	"slotwise/solver/model"
)

// Burden is the soft cost of one student's week, for one person of a cohort.
type Burden struct {
	Student int
	Cost    int
	Counts  model.SoftCounts
}

// BurdenOf scores one student's week in the timetable.
func (w *Workspace) BurdenOf(student int) Burden { return w.burdens()(student) }

// burdens prepares to score any number of students' weeks.
func (w *Workspace) burdens() func(student int) Burden {
	p := w.now.problem
	counts := func(student int) model.SoftCounts { return p.Week.SoftCounts(w.busy(student)) }
	switch {
	case p.OnPeriods():
	case p.Weights == model.Weights{}:
		counts = func(int) model.SoftCounts { return model.SoftCounts{} }
	default:
		index := w.Index()
		counts = func(student int) model.SoftCounts { return index.SoftCounts(w.now.eventsOf(Subject{Student, student})) }
	}
	return func(student int) Burden {
		own := counts(student)
		return Burden{Student: student, Cost: own.Weighted(p.Weights), Counts: own}
	}
}

// WorstServed lists at most limit students with a soft cost, the highest first.
func (w *Workspace) WorstServed(limit int) []Burden {
	var burdens []Burden
	burdenOf := w.burdens()
	for student := range w.now.problem.Students {
		if burden := burdenOf(student); burden.Cost > 0 {
			burdens = append(burdens, burden)
		}
	}
	slices.SortFunc(burdens, func(a, b Burden) int { return cmp.Or(b.Cost-a.Cost, a.Student-b.Student) })
	return burdens[:min(limit, len(burdens))]
}

// busy returns the slots of a student's events.
func (w *Workspace) busy(student int) model.SlotSet {
	var slots model.SlotSet
	t := w.now.timetable
	for _, event := range w.now.eventsOf(Subject{Student, student}) {
		if t[event].Placed() {
			addSpan(&slots, w.now.problem, event, t[event].Slot)
		}
	}
	return slots
}

// addSpan adds the periods that an event takes if it has the slot start.
func addSpan(slots *model.SlotSet, p *model.Problem, event, start int) {
	if len(p.CourseOf(event).Times) > 0 {
		*slots = slots.Union(p.Week.Touched(p.When(event, start)))
		return
	}
	for slot := start; slot < min(start+p.CourseOf(event).Length, len(p.Week)); slot++ {
		slots.Add(slot)
	}
}

// Use counts the rooms that are open in one slot, and those of them in use.
type Use struct {
	Used, Open int
}

// RoomUse returns the use of rooms in each slot.
func RoomUse(p *model.Problem, t model.Timetable) []Use {
	busy := make([]model.SlotSet, len(p.Rooms))
	for event, place := range t {
		if place.Placed() && place.Room != model.None {
			addSpan(&busy[place.Room], p, event, place.Slot)
		}
	}
	use := make([]Use, len(p.Week))
	for room := range p.Rooms {
		for slot := range p.Week {
			if p.Rooms[room].Unavailable.Has(slot) {
				continue
			}
			use[slot].Open++
			if busy[room].Has(slot) {
				use[slot].Used++
			}
		}
	}
	return use
}
