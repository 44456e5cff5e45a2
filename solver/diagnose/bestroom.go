package diagnose

import (
	"slices"

	"slotwise/solver/model"
)

// BestRoom picks a place in a slot for a view that shows no rooms: a free one,
// or else the one with the least in the way. Ties go to the place that the event
// has, then to the cheapest room, the one that it is in, and the smallest. The
// room is [model.None] if the event needs none, or the problem has none.
func (h *Held) BestRoom(slot int) model.Place {
	x, from, inTheWay := h.x, h.x.timetable[h.event], slices.Clip(h.inTheWay(slot))
	rooms := h.rooms
	if len(rooms) == 0 {
		rooms = x.suitable(h.own)
	}
	if len(rooms) == 0 {
		for room := range x.p.Rooms {
			rooms = append(rooms, room)
		}
	}
	best := model.Place{Slot: slot, Room: model.None}
	var bestRank []int
	for _, room := range rooms {
		place := model.Place{Slot: slot, Room: room}
		rank := []int{
			count(!h.possible(place)), len(h.occupants(inTheWay, place)) + len(h.roomConflicts(place)),
			count(place != from), h.CostChange(place), count(room != from.Room), x.capacity(room),
		}
		if bestRank == nil || slices.Compare(rank, bestRank) < 0 {
			best, bestRank = place, rank
		}
	}
	return best
}
