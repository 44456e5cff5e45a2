package memetic

import (
	"slices"

	"slotwise/solver/internal/paper/grid"
)

// mating is two parents and a range of cells, counted room by room within slot by slot.
type mating struct {
	host, donor *grid.Grid
	first, last int
}

// selectRange is step 1, selection: the range may begin and end within a slot.
func (o *operators) selectRange(host, donor *grid.Grid) mating {
	cells := host.Slots * host.Rooms
	a, b := o.random.Below(cells), o.random.Below(cells)
	return mating{host: host, donor: donor, first: min(a, b), last: max(a, b)}
}

// recombine makes child from the host with the donor's range. It returns the
// repair: how many of the host's events lost their place and had to be reinserted.
func (o *operators) recombine(child *grid.Grid, m mating) int {
	child.CopyFrom(m.host)
	o.inject(child, m)
	repair := 0
	o.events = child.AppendUnplaced(o.events[:0])
	for _, event := range o.events {
		if m.host.Placed(event) {
			repair++
		}
	}
	child.Reinsert(&o.random) // Step 4, reinsertion.
	return repair
}

// inject is steps 2 and 3, injection and duplicate removal. The matrix cannot
// hold an event twice, so each duplicate leaves just before its twin arrives.
func (o *operators) inject(child *grid.Grid, m mating) {
	o.events = o.events[:0]
	slot, room := m.first/child.Rooms, m.first%child.Rooms
	for range m.last - m.first + 1 {
		if own, given := child.At(slot, room), m.donor.At(slot, room); own != given {
			if own != grid.Vacant && !child.Pinned(own) {
				child.Remove(own)
			}
			if given != grid.Vacant && !child.Pinned(given) && m.donor.SlotOf(given) == slot {
				child.Remove(given)
				o.events = append(o.events, given)
			}
		}
		if room++; room == child.Rooms {
			slot, room = slot+1, 0
		}
	}
	for _, event := range o.events {
		o.force(child, event, m.donor.SlotOf(event), m.donor.RoomOf(event))
	}
}

// force puts an injected event in its cell. At the ends of the range, or
// through an order, it can conflict with events of the host, which give way
// unless they are pinned.
func (o *operators) force(child *grid.Grid, event, slot, room int) {
	o.blockers = child.AppendBlockers(o.blockers[:0], event, slot)
	o.blockers = appendOccupants(o.blockers, child, event, slot, room)
	if slices.ContainsFunc(o.blockers, child.Pinned) {
		return
	}
	for _, blocker := range o.blockers {
		child.Remove(blocker)
	}
	child.Put(event, slot, room)
}

// appendOccupants appends the events in the cells that an event would cover,
// unless the list has them.
func appendOccupants(list []int, g *grid.Grid, event, slot, room int) []int {
	for s := range g.Events[event].Length {
		if occupant := g.At(slot+s, room); occupant != grid.Vacant && !slices.Contains(list, occupant) {
			list = append(list, occupant)
		}
	}
	return list
}
