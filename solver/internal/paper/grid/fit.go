package grid

import (
	"slices"

	"slotwise/solver/model"
)

// MayStart reports whether an event could start at a slot if nothing else were placed.
func (g *Grid) MayStart(event, slot int) bool {
	if slot >= g.Slots {
		return !g.Hopeless(event)
	}
	return g.Events[event].Starts[slot>>6]>>(slot&63)&1 != 0
}

// Allows reports whether an event could start at a slot, rooms aside. It is
// false wherever the event would overlap its own present place.
func (g *Grid) Allows(event, slot int) bool {
	if g.blockedIn(slot).Has(event) || !g.MayStart(event, slot) {
		return false
	}
	for s, end := slot+1, slot+g.span(event, slot); s < end; s++ {
		if g.blockedIn(s).Has(event) {
			return false
		}
	}
	var few [8]int
	return !g.linked[event] || len(g.appendOutOfOrder(few[:0], event, slot)) == 0
}

// FitsAt reports whether an unplaced event may be put in a cell as things stand.
func (g *Grid) FitsAt(event, slot, room int) bool {
	return g.roomsOf(event).Has(room) && g.Allows(event, slot) && g.roomFree(event, slot, room)
}

// Full reports that a slot has no free room.
func (g *Grid) Full(slot int) bool { return isEmpty(g.freeRooms(slot)) }

// AppendCompatible appends the events, placed or not, that clash with nothing in a slot.
func (g *Grid) AppendCompatible(list []int, slot int) []int {
	return appendExcept(list, g.possible, g.blockedIn(slot))
}

// AppendWaiting appends the unplaced events that clash with nothing in a slot.
func (g *Grid) AppendWaiting(list []int, slot int) []int {
	return appendExcept(list, g.unplaced, g.blockedIn(slot))
}

// AppendBlockers appends, once each, the events that would have to leave for an
// unplaced event to start at a slot where it [Grid.MayStart], rooms aside.
func (g *Grid) AppendBlockers(list []int, event, slot int) []int {
	first, span := len(list), g.span(event, slot)
	for s := slot; s < slot+span; s++ {
		list = AppendCommon(list, g.Members(s), g.Clashes[event])
	}
	if span == 1 && !g.linked[event] {
		return list
	}
	list = g.appendOutOfOrder(list, event, slot)
	slices.Sort(list[first:])
	return list[:first+len(slices.Compact(list[first:]))]
}

// appendOutOfOrder appends the events that would be in the wrong order with an
// event that starts at slot, or on its day when they must not be.
func (g *Grid) appendOutOfOrder(list []int, event, slot int) []int {
	if slot >= g.Slots {
		return list
	}
	e := &g.Events[event]
	for _, other := range e.Earlier {
		if at := g.timeOf(other); at != model.None && at+g.Events[other].Length > slot {
			list = append(list, int(other))
		}
	}
	for _, other := range e.Later {
		if at := g.timeOf(other); at != model.None && slot+e.Length > at {
			list = append(list, int(other))
		}
	}
	for _, other := range e.OtherDays {
		if at := g.timeOf(other); at != model.None && g.DayOf[at] == g.DayOf[slot] {
			list = append(list, int(other))
		}
	}
	return list
}

// timeOf is an event's slot within the week, or None.
func (g *Grid) timeOf(event int32) int {
	if slot := g.SlotOf(int(event)); slot < g.Slots {
		return slot
	}
	return model.None
}
