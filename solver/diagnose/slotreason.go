package diagnose

import (
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

func (h *Held) slotReason(slot int) SlotReason {
	reason := SlotReason{Slot: slot, Barred: true}
	faults := h.timeFaults(slot)
	if len(faults) == 0 && ruledOut(h.conflicts[slot]) {
		faults = h.conflictFaults(h.conflicts[slot], model.None)[:1]
	}
	if len(faults) == 0 {
		fault, occupants := h.noFreeRoom(slot)
		if reason.Barred = fault != "" && occupants == nil; !reason.Barred {
			faults = h.conflictFaults(h.conflicts[slot], model.None)
			reason.Events = slices.Compact(slices.Sorted(slices.Values(append(h.concerned(h.conflicts[slot]), occupants...))))
		}
		if fault != "" {
			faults = append(faults, fault)
		}
	}
	if len(faults) == 0 {
		faults = []string{"it fits here"}
	}
	for i, fault := range faults {
		faults[i] = sentence(fault)
	}
	reason.Message = strings.Join(faults, " ")
	return reason
}

// noFreeRoom says why no room can take the event at a slot, and lists the events
// that keep it from the suitable ones. It is empty if some room can.
func (h *Held) noFreeRoom(slot int) (fault string, blockers []int) {
	x := h.x
	var taken, closed, occupants []int
	var ruledFault string
	for _, room := range h.rooms {
		place := model.Place{Slot: slot, Room: room}
		switch {
		case !h.open(place):
			closed = append(closed, room)
		case h.taken(place) && h.possible(place):
			taken, occupants = append(taken, room), h.occupants(occupants, place)
		default:
			conflicts := h.roomConflicts(place)
			if len(conflicts) == 0 {
				return "", nil
			}
			if ruledFault == "" {
				ruledFault = h.conflictFaults(conflicts, room)[0]
			}
			if !ruledOut(conflicts) {
				blockers = append(blockers, h.concerned(conflicts)...)
			}
		}
	}
	switch {
	case ruledFault != "" && len(taken) > 0:
		return fmt.Sprintf("%s. Its other rooms are taken, by %s", ruledFault, x.events(occupants)), append(blockers, occupants...)
	case ruledFault != "":
		return ruledFault, blockers
	case len(taken) == 1:
		return fmt.Sprintf("the only room that it can use, %s, is taken by %s", x.room(taken[0]), x.events(occupants)), occupants
	case len(taken) > 1:
		return "every room that it can use is taken, by " + x.events(occupants), occupants
	case len(closed) > 0:
		return x.rooms(closed) + words.Agree(len(closed), " is closed", " are closed"), nil
	}
	return "no room suits it", nil
}

// concerned lists the other events that have a part in some conflicts, perhaps more than once.
func (h *Held) concerned(conflicts []conflict) []int {
	events := eventsOf(nil, conflicts)
	for _, c := range conflicts {
		if c.whole() {
			events = append(events, h.musts.others(c.check)...)
		}
	}
	return events
}
