package grid

import "slotwise/solver/model"

// Start returns a grid with the pinned events in place, and as much of a
// timetable (which may be nil or invalid) as breaks no constraint.
func Start(r *Rules, from model.Timetable) *Grid {
	g := New(r)
	if from == nil {
		from = model.NewTimetable(len(r.Events))
	}
	for _, pin := range r.Problem.Pins {
		g.tryPut(pin.Event, model.Place{Slot: pin.Slot, Room: pin.Room})
	}
	for _, pin := range r.Problem.Pins {
		g.tryPut(pin.Event, from[pin.Event])
	}
	for _, pin := range r.Problem.Pins {
		if pin.Slot != model.None && !g.Placed(pin.Event) {
			g.Insert(pin.Event, pin.Slot)
		}
	}
	for event, at := range from {
		g.tryPut(event, at)
	}
	return g
}

func (g *Grid) tryPut(event int, at model.Place) {
	if at.Placed() && at.Room != model.None && !g.Placed(event) && g.FitsAt(event, at.Slot, at.Room) {
		g.Put(event, at.Slot, at.Room)
	}
}
