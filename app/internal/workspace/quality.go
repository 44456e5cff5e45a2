package workspace

import (
	"cmp"
	"slices"

	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// Burden is the soft cost of one student's week, for one person of a cohort.
type Burden struct {
	Student int
	Cost    int
	Counts  model.SoftCounts
}

// BurdenOf scores one student's week in the timetable.
func (w *Workspace) BurdenOf(student int) Burden {
	if w.now.problem.Weights == (model.Weights{}) {
		return Burden{Student: student}
	}
	return w.burdenIn(w.Index(), student)
}

func (w *Workspace) burdenIn(index *diagnose.Index, student int) Burden {
	counts := index.SoftCounts(w.now.eventsOf(Subject{Student, student}))
	return Burden{Student: student, Cost: counts.Weighted(w.now.problem.Weights), Counts: counts}
}

// WorstServed lists at most limit students with a soft cost, the highest first.
func (w *Workspace) WorstServed(limit int) []Burden {
	var burdens []Burden
	index := w.Index()
	for student := range w.now.problem.Students {
		if burden := w.burdenIn(index, student); burden.Cost > 0 {
			burdens = append(burdens, burden)
		}
	}
	slices.SortFunc(burdens, func(a, b Burden) int { return cmp.Or(b.Cost-a.Cost, a.Student-b.Student) })
	return burdens[:min(limit, len(burdens))]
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
			busy[place.Room] = busy[place.Room].Union(p.Week.Touched(p.When(event, place.Slot)))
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
