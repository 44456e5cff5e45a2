package bitsliced

import (
	"slices"

	"slotwise/solver/model"
)

func appendOnce(list []int32, event int32) []int32 {
	if slices.Contains(list, event) {
		return list
	}
	return append(list, event)
}

// linkBreakers appends the events that order or the rule of different days
// would push out if the event started at the slot.
func (b *board) linkBreakers(list []int32, event, start int) []int32 {
	links, end := &b.in.Events[event], start+int(b.events[event].length)
	for _, other := range links.Earlier {
		if o := &b.events[other]; o.slot != none && int(o.slot+o.length) > start {
			list = appendOnce(list, other)
		}
	}
	for _, other := range links.Later {
		if o := &b.events[other]; o.slot != none && int(o.slot) < end {
			list = appendOnce(list, other)
		}
	}
	for _, other := range links.OtherDays {
		if o := &b.events[other]; o.slot != none && b.in.DayOf[o.slot] == b.in.DayOf[start] {
			list = appendOnce(list, other)
		}
	}
	return list
}

// obstacles overwrites list with the events that would have to leave, rooms
// aside, for a waiting event to start at the slot.
func (b *board) obstacles(list []int32, event, start int) []int32 {
	list = b.clashes.blockers(list[:0], event, start)
	e := &b.events[event]
	for slot := start + 1; slot < start+int(e.length); slot++ {
		known := len(list)
		// The filtered list grows in place, never past the one being read.
		for _, other := range b.clashes.blockers(list, event, slot)[known:] {
			list = appendOnce(list, other)
		}
	}
	if e.linked {
		list = b.linkBreakers(list, event, start)
	}
	return list
}

// occupants appends the events that use the room while the event would.
func (b *board) occupants(list []int32, event, start, room int) []int32 {
	for slot := start; slot < start+int(b.events[event].length); slot++ {
		if other := b.rooms.at(slot, room); other != none {
			list = appendOnce(list, int32(other))
		}
	}
	return list
}

// allows reports whether the event could have the place on an empty board.
func (b *board) allows(event int, place model.Place) bool {
	return place.Placed() && b.in.Events[event].Starts.Has(place.Slot) &&
		b.rooms.row(b.rooms.suits, event).Has(place.Room) && b.in.RoomOpen(place.Room, event, place.Slot)
}
