package anneal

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
	if waiting := len(w.waiting); waiting > 0 && (w.soft == nil || draw>>8 < min(mostInsertOdds, insertOdds+insertOddsEach*waiting)) {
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
