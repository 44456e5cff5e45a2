package bitsliced

// mostLeftBehind is how many events a swap of slots may unplace because they cannot go along.
const mostLeftBehind = 2

// swapSlots tries to exchange all the events of two slots, each keeping its
// room. No clash or bond changes, so this is how a good group finds a better time.
func (w *walk) swapSlots() bool {
	// It takes a pass over the rooms, so among very many it is tried less often.
	if w.rooms.words > roomWindow && w.random.Below(w.rooms.words) >= roomWindow {
		return false
	}
	a, b := w.random.Below(w.in.Slots), w.random.Below(w.in.Slots)
	w.steps += int64(w.in.Rooms)
	if a == b {
		return false
	}
	group, softRise, rise := w.chosen[:0], 0, 0
	w.leavers = w.leavers[:0]
	for _, from := range [2]int{a, b} {
		for room := range w.in.Rooms {
			event, to := w.rooms.at(from, room), a+b-from
			if event == none {
				continue
			}
			if w.events[event].length > 1 {
				return false
			}
			if !w.mayStart(event, to) || !w.rooms.row(w.rooms.open, to).Has(room) || !w.linksAllow(event, to) {
				if len(w.leavers) >= mostLeftBehind || w.pinnedInTime(event) {
					return false
				}
				w.leavers = append(w.leavers, int32(event))
				rise += w.hold(event)
				softRise -= w.soft.cost(event, from)
				continue
			}
			group = append(group, int32(event))
		}
	}
	for _, event := range group {
		from := int(w.events[event].slot)
		softRise += w.soft.move(int(event), from, a+b-from)
	}
	if rise+w.softEnergy(softRise) > w.tolerance() {
		return false
	}
	w.takeLeavers()
	cells := w.trial[:0]
	for _, event := range group {
		e := w.events[event]
		cells = append(cells, int32(a+b)-int32(e.slot), int32(e.room))
		w.take(int(event))
	}
	for i, event := range group {
		w.putIn(int(event), int(cells[2*i]), int(cells[2*i+1]))
	}
	return true
}
