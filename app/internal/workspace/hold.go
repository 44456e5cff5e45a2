package workspace

import (
	"cmp"
	"slices"

	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// Hold is an event in the hand: it knows what would come of putting it down at
// each place. It is good until the workspace next changes.
type Hold struct {
	*diagnose.Held
	Event int

	w         *Workspace
	timetable model.Timetable
}

// Hold picks up an event.
func (w *Workspace) Hold(event int) *Hold { return w.holdIn(w.Index(), w.now.timetable, event) }

func (w *Workspace) holdIn(index *diagnose.Index, t model.Timetable, event int) *Hold {
	return &Hold{Held: index.Hold(event), Event: event, w: w, timetable: t}
}

// Index returns a new index of the timetable. What depends on the problem alone
// is worked out once, until the problem changes.
func (w *Workspace) Index() *diagnose.Index { return w.indexOf(w.now.timetable) }

func (w *Workspace) indexOf(t model.Timetable) *diagnose.Index {
	if p := w.now.problem; w.indexed != p {
		w.indexed, w.blank = p, diagnose.NewIndex(p, model.NewTimetable(len(t)))
	}
	return w.blank.With(t)
}

// From is where the event was picked up.
func (h *Hold) From() model.Place { return h.timetable[h.Event] }

// Free is [diagnose.Held.Free], but lets a schedule's class change its room and keep the double booking of its teacher.
func (h *Hold) Free(place model.Place) bool { return h.Held.Free(place) || h.keepsItsFaults(place) }

// Obstacle is [diagnose.Held.Obstacle], with none at a place that is [Hold.Free].
func (h *Hold) Obstacle(place model.Place) diagnose.Obstacle {
	if h.keepsItsFaults(place) {
		return diagnose.NoObstacle
	}
	return h.Held.Obstacle(place)
}

// keepsItsFaults reports whether a place at the event's own time is blocked only by its teachers' classes in other rooms.
func (h *Hold) keepsItsFaults(place model.Place) bool {
	p := h.w.now.problem
	if p.Schedule() == nil || place.Slot != h.From().Slot || h.Held.Obstacle(place) != diagnose.TeacherBusy {
		return false
	}
	teaches := func(teacher int) bool { return slices.Contains(p.CourseOf(h.Event).Teachers, teacher) }
	blockers, possible := h.Blockers(place)
	return possible && !slices.ContainsFunc(blockers, func(other int) bool {
		at := h.timetable[other]
		overlaps := p.When(other, at.Slot).Overlaps(p.When(h.Event, place.Slot))
		return at.Room == place.Room || !overlaps || !slices.ContainsFunc(p.CourseOf(other).Teachers, teaches)
	})
}

// refuge picks the free place that disturbs least: at the same time if there is
// one, then at the lowest cost, in the same room, or in the smallest.
func (h *Hold) refuge(was model.Place) model.Place {
	free := h.FreePlaces()
	if len(free) == 0 {
		return model.Nowhere()
	}
	seats := func(place model.Place) int {
		if place.Room == model.None {
			return 0
		}
		return h.w.now.problem.Rooms[place.Room].Capacity
	}
	return slices.MinFunc(free, func(a, b model.Place) int {
		return cmp.Or(
			count(a.Slot != was.Slot)-count(b.Slot != was.Slot), h.CostChange(a)-h.CostChange(b),
			count(a.Room != was.Room)-count(b.Room != was.Room), seats(a)-seats(b))
	})
}

func count(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
