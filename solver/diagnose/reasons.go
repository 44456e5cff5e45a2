package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Reasons says what blocks the event at a real place, in one sentence for each
// cause. It is empty exactly if the place is [Held.Free].
func (h *Held) Reasons(place model.Place) []string {
	reasons := slices.Concat(h.timeFaults(place.Slot), h.roomFaults(place), h.conflictFaults(place.Slot))
	if others := h.occupants(nil, place); len(others) > 0 {
		reasons = append(reasons, h.x.room(place.Room)+" is taken by "+h.x.events(others))
	}
	for i, reason := range reasons {
		reasons[i] = sentence(reason)
	}
	return reasons
}

func (h *Held) timeFaults(slot int) []string {
	if h.starts.Has(slot) {
		return nil
	}
	faults := h.x.barred(h.course, slot)
	if pin := h.x.pins[h.event]; pin.Slot != model.None && pin.Slot != slot {
		faults = append(faults, "it is pinned to "+h.x.p.Week.Label(pin.Slot))
	}
	if h.followsItself() {
		faults = append(faults, h.course.Name+" must come after itself")
	}
	return faults
}

func (h *Held) roomFaults(place model.Place) []string {
	x, room := h.x, &h.x.p.Rooms[place.Room]
	var faults []string
	if pin := x.pins[h.event]; pin.Room != model.None && pin.Room != place.Room {
		faults = append(faults, "it is pinned to "+x.room(pin.Room))
	}
	if !room.Suits(h.seats, h.course.Features) {
		faults = append(faults, x.unsuitable(h.course, place.Room))
	}
	if room.Unavailable.HasAny(place.Slot, h.course.Length) {
		faults = append(faults, x.room(place.Room)+" is closed")
	}
	return faults
}

// conflictFaults words the events in the way at a slot, the clashes together if they are many.
func (h *Held) conflictFaults(slot int) []string {
	const fewClashes = 3
	x := h.x
	var faults []string
	var clashing []int
	for _, c := range h.conflicts[slot] {
		at := x.p.Week.Label(x.timetable[c.event].Slot)
		switch {
		case c.rule == TeacherBusy || c.rule == StudentsBusy:
			clashing = append(clashing, c.event)
		case c.rule == SameDay:
			faults = append(faults, fmt.Sprintf("%s already meets at %s", h.course.Name, at))
		case c.earlier:
			faults = append(faults, fmt.Sprintf("it must come after %s, which is at %s", x.p.EventName(c.event), at))
		default:
			faults = append(faults, fmt.Sprintf("it must come before %s, which is at %s", x.p.EventName(c.event), at))
		}
	}
	if len(clashing) > fewClashes {
		return append(faults, "it shares students or teachers with "+x.events(clashing))
	}
	for _, other := range clashing {
		faults = append(faults, fmt.Sprintf("it shares %s with %s", x.people(x.shared(h.event, other)), x.p.EventName(other)))
	}
	return faults
}

// noFreeRoom says why no room can take the event at a slot, and lists the events
// in the suitable ones. It is empty if some room can.
func (h *Held) noFreeRoom(slot int) (fault string, occupants []int) {
	x := h.x
	var open, closed []int
	for room, suits := range h.suits {
		place := model.Place{Slot: slot, Room: room}
		switch {
		case !suits:
		case !h.possible(place):
			closed = append(closed, room)
		case len(h.occupants(nil, place)) == 0:
			return "", nil
		default:
			open, occupants = append(open, room), h.occupants(occupants, place)
		}
	}
	switch {
	case len(open) == 1:
		return fmt.Sprintf("the only room that it can use, %s, is taken by %s", x.room(open[0]), x.events(occupants)), occupants
	case len(open) > 1:
		return "every room that it can use is taken, by " + x.events(occupants), occupants
	case len(closed) > 0:
		return x.rooms(closed) + words.Agree(len(closed), " is closed", " are closed"), nil
	}
	return "no room suits it", nil
}
