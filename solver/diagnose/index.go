package diagnose

import (
	"slices"

	"slotwise/solver/model"
)

// Index holds a timetable, valid or not, arranged for questions about what
// blocks an event. It is not safe for concurrent use.
type Index struct {
	names
	timetable model.Timetable
	pins      []model.Pin
	// meetings lists each course's events.
	meetings [][]int

	rules *rulebook
	// at holds each placed event as the rules see it, and byRoom lists the events in each room, in rising order.
	at     []model.Meeting
	byRoom [][]int
	// onPeriods bears on comfort alone, which the scorer then counts by periods.
	onPeriods bool
	// unpriced is set where any way in will do, or no room costs more than another, since pricing them is most of the work.
	unpriced bool
}

// NewIndex indexes a copy of a timetable, in time linear in the enrolments.
func NewIndex(p *model.Problem, t model.Timetable) *Index {
	x := &Index{names: namesOf(p), pins: pinsByEvent(p), meetings: p.EventsByCourse(), onPeriods: p.OnPeriods()}
	x.rules, x.unpriced = newRulebook(p, x.judge), x.onPeriods
	return x.With(t)
}

// With indexes a copy of another timetable of the problem, in time linear in the
// events. The two indexes share their tables, so they are not for concurrent use either.
func (x *Index) With(t model.Timetable) *Index {
	other := *x
	other.timetable, other.at, other.byRoom = model.NewTimetable(len(t)), make([]model.Meeting, len(t)), make([][]int, len(x.p.Rooms))
	for event, place := range t {
		other.Move(event, place)
	}
	return &other
}

// Move puts an event at a place, or [model.Nowhere], whatever that breaks.
// It ends the use of any [Held] from before.
func (x *Index) Move(event int, to model.Place) {
	if from := x.timetable[event]; from.Placed() && from.Room != model.None {
		at, _ := slices.BinarySearch(x.byRoom[from.Room], event)
		x.byRoom[from.Room] = slices.Delete(x.byRoom[from.Room], at, at+1)
	}
	if x.timetable[event] = to; !to.Placed() {
		return
	}
	if x.at[event] = x.judge.Meeting(event, to); to.Room != model.None {
		at, _ := slices.BinarySearch(x.byRoom[to.Room], event)
		x.byRoom[to.Room] = slices.Insert(x.byRoom[to.Room], at, event)
	}
}

// placed lists those of some events that have a place.
func (x *Index) placed(events []int) []int {
	return slices.DeleteFunc(slices.Clone(events), func(event int) bool { return !x.timetable[event].Placed() })
}
