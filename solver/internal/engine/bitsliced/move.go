package bitsliced

// The odds of each kind of move, in 256ths. Insertion goes first, and the more
// often the more events wait; what lifts and slot swaps leave is relocation.
const (
	insertOdds, insertOddsEach, mostInsertOdds = 128, 10, 230
	liftOdds, swapSlotsOdds                    = 80, 15
)

// move tries one random move, and reports whether it was made.
func (w *walk) move() bool {
	w.steps++
	draw := int(w.random.Uint64() & 0xffff)
	if waiting := len(w.waiting); waiting > 0 && !w.tidying && (w.soft == nil || draw>>8 < min(mostInsertOdds, insertOdds+insertOddsEach*waiting)) {
		return w.insert(w.pick(w.waiting))
	}
	if len(w.movable) == 0 {
		return false
	}
	event := w.pick(w.movable)
	switch draw &= 0xff; {
	case !w.placed(event):
		return false
	case draw < liftOdds:
		return w.lift(event)
	case draw < liftOdds+swapSlotsOdds:
		return w.swapSlots()
	default:
		return w.relocate(event)
	}
}

// emptySlots unplaces the events of the slots marked in a pattern that repeats every 64.
func (w *walk) emptySlots(pattern uint64) {
	for _, event := range w.movable {
		if slot := w.events[event].slot; slot != none && pattern>>(slot&63)&1 != 0 {
			w.take(int(event))
		}
	}
}

// rehouse tries another room for an anchored event, which no other move would shift.
func (w *walk) rehouse() {
	if len(w.anchored) == 0 {
		return
	}
	event := w.pick(w.anchored)
	slot, room, other := int(w.events[event].slot), int(w.events[event].room), w.pick(w.in.Events[event].Rooms)
	if slot == none || other == room || !w.in.RoomOpen(other, event, slot) {
		return
	}
	budget := w.tolerance()
	w.leavers = w.occupants(w.leavers[:0], event, slot, other)
	for _, occupant := range w.leavers {
		budget -= w.hold(int(occupant))
	}
	if budget >= 0 {
		w.takeLeavers()
		w.take(event)
		w.putIn(event, slot, other)
	}
}
