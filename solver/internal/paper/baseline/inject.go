package baseline

import "slotwise/solver/internal/paper/grid"

// inject is the grouping recombination: the donor's slots first to last go into
// the child whole, and each of the child's own slots that holds a duplicate is
// removed whole. It returns the repair: how many events that leaves unplaced.
func (s *Grouping) inject(child, donor *grid.Grid, first, last int) int {
	for slot := first; slot <= last; slot++ {
		s.events = donor.AppendMembers(s.events[:0], slot)
		for _, event := range s.events {
			if child.Placed(event) && !child.Pinned(event) {
				child.EmptySlot(child.SlotOf(event))
			}
		}
	}
	for slot := first; slot <= last; slot++ {
		target, ok := makeWay(child, slot)
		for room := 0; ok && room < donor.Rooms; room++ {
			event := donor.At(slot, room)
			if event != grid.Vacant && donor.SlotOf(event) == slot && !child.Placed(event) && child.FitsAt(event, target, room) {
				child.Put(event, target, room)
			}
		}
	}
	child.KeepFullest()
	s.events = child.AppendUnplaced(s.events[:0])
	return len(s.events)
}

// makeWay finds an empty slot for one of the donor's. Where slots are not
// interchangeable, a slot of the week keeps its time and replaces the child's.
func makeWay(child *grid.Grid, slot int) (int, bool) {
	target := 0
	if !child.Interchangeable {
		if slot < child.Slots {
			child.EmptySlot(slot)
			return slot, true
		}
		target = child.Slots
	}
	for ; target < child.Width(); target++ {
		if child.Size(target) == 0 {
			return target, true
		}
	}
	return target, child.AddSlot()
}
