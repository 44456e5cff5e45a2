package bitsliced

import (
	"slotwise/solver/model"
)

// load replaces the board's contents with as much of a timetable as fits, the
// events pinned in time first. The timetable may be nil.
func (w *walk) load(t model.Timetable) {
	for event := range w.events {
		// The best timetable may have been replaced too.
		if w.noteChange(event); w.placed(event) {
			w.take(event)
		}
	}
	for _, pinnedOnly := range [2]bool{true, false} {
		for event, place := range t {
			if w.pinnedInTime(event) == pinnedOnly && w.isFree(event, place) {
				w.putIn(event, place.Slot, place.Room)
			}
		}
		if pinnedOnly {
			w.placePinned()
		}
	}
}

func (w *walk) pinnedInTime(event int) bool { return w.in.Events[event].Pin.Slot != none }

// placePinned gives their slots to the pinned events that still wait, as far as
// the pins agree with each other.
func (w *walk) placePinned() {
	for event, e := range w.in.Events {
		if w.pinnedInTime(event) && !w.placed(event) && e.Starts.Len() > 0 {
			w.insertAt(event, e.Pin.Slot, pinnedPrice-1)
		}
	}
}

// isFree reports whether a waiting event could have the place with nothing else changed.
func (w *walk) isFree(event int, place model.Place) bool {
	return w.allows(event, place) && len(w.evictions(event, place)) == 0
}

// evictions lists, in leavers, all that must go for a waiting event to have exactly this place.
func (w *walk) evictions(event int, place model.Place) []int32 {
	w.leavers = w.occupants(w.obstacles(w.leavers, event, place.Slot), event, place.Slot, place.Room)
	return w.leavers
}
