package bitsliced

import "math/bits"

// relocate tries to move a placed event to another slot: into a gap, in
// exchange for another event, or by pushing one out.
func (w *walk) relocate(event int) bool {
	from := int(w.events[event].slot)
	for slots := w.scan(event, 1); slots.rest != 0; {
		if to := slots.next(); to != from && w.relocateTo(event, from, to) {
			return true
		}
	}
	return false
}

func (w *walk) relocateTo(event, from, to int) bool {
	if w.events[event].length > 1 {
		return w.relocateLong(event, from, to)
	}
	if !w.linksAllow(event, to) {
		return false
	}
	if !w.clashes.mayHaveAtMost(0, event, to) {
		w.leavers = w.clashes.blockers(w.leavers[:0], event, to)
		other := int(w.leavers[0])
		if len(w.leavers) > 1 || !w.clashes.mayHaveAtMost(1, other, from) || !w.mayStart(other, from) {
			return false
		}
		return w.fitsInstead(event, other) && w.swap(event, other)
	}
	candidates := w.rooms.reached
	if w.rooms.reach(event, to) {
		if w.affordsMove(event, from, to, w.tolerance()-w.bondLoss(event, from, to)) && len(w.clashes.blockers(w.leavers[:0], event, to)) == 0 {
			w.take(event)
			w.put(event, to)
			return true
		}
		copy(candidates, w.rooms.row(w.rooms.open, to))
	}
	w.chosen = w.chosen[:0]
	for i, end := w.someRooms(event); i < end; i++ {
		for word := candidates[i] &^ w.rooms.free[to*w.rooms.words+i]; word != 0; word &= word - 1 {
			other := w.rooms.at(to, i<<6+bits.TrailingZeros64(word))
			if w.clashes.mayHaveAtMost(0, other, from) && w.mayStart(other, from) {
				w.chosen = append(w.chosen, int32(other))
			}
		}
	}
	return len(w.chosen) > 0 && w.swap(event, w.pick(w.chosen))
}

// roomWindow is the most words of rooms, 64 to a word, that an average move looks through.
const roomWindow = 4

// someRooms picks the words of rooms in which to look for a partner: all, or a window round one that suits the event.
func (w *walk) someRooms(event int) (first, end int) {
	if w.rooms.words > roomWindow {
		first = w.pick(w.in.Events[event].Rooms) / 64 / roomWindow * roomWindow
	}
	return first, min(first+roomWindow, w.rooms.words)
}

func (w *walk) bondLoss(event, from, to int) int {
	return w.bondEnergy(w.bonds.at(event, from) - w.bonds.at(event, to))
}

// affordsMove reports whether the soft cost of a move is within the slack,
// sparing the count when only a windfall could make it so.
func (w *walk) affordsMove(event, from, to, slack int) bool {
	return slack >= -w.windfall && slack >= w.softEnergy(w.soft.move(event, from, to))
}

func (w *walk) linksAllow(event, slot int) bool {
	return !w.events[event].linked || len(w.linkBreakers(w.trial[:0], event, slot)) == 0
}

// fitsInstead reports whether the event could have a room in the other's slot if the other left.
func (w *walk) fitsInstead(event, other int) bool {
	o := &w.events[other]
	if w.rooms.words > 1 && w.rooms.row(w.rooms.suits, event).Has(int(o.room)) {
		return true
	}
	return w.rooms.reach(event, int(o.slot)) || w.rooms.reached.Has(int(o.room))
}

// swap exchanges the slots of two events, given that the first fits in the second's.
func (w *walk) swap(event, other int) bool {
	from, to := int(w.events[event].slot), int(w.events[other].slot)
	slack := w.tolerance() - w.bondLoss(event, from, to) - w.bondLoss(other, to, from)
	if slack < -2*w.windfall || w.events[other].length > 1 || !w.fitsInstead(other, event) {
		return false
	}
	if slack -= w.softEnergy(w.soft.move(event, from, to)); slack < -w.windfall {
		return false
	}
	slack -= w.softEnergy(w.soft.move(other, to, from))
	// Each event was credited with its bond to the other, which is leaving.
	if slack < 0 || slack < 2*w.bondEnergy(w.bonds.between(event, other)) {
		return false
	}
	if !w.onlyObstacle(event, other) || !w.onlyObstacle(other, event) {
		return false
	}
	w.take(event)
	w.take(other)
	w.put(event, to)
	w.put(other, from)
	return true
}

// onlyObstacle confirms what the shortlist suggested: that nothing but the
// other event keeps the event out of the other's slot.
func (w *walk) onlyObstacle(event, other int) bool {
	slot := int(w.events[other].slot)
	for _, blocker := range w.clashes.blockers(w.trial[:0], event, slot) {
		if int(blocker) != other {
			return false
		}
	}
	return w.linksAllow(event, slot)
}

// relocateLong moves an event of several periods into a gap.
func (w *walk) relocateLong(event, from, to int) bool {
	if len(w.obstacles(w.leavers, event, to)) > 0 {
		return false
	}
	room, before := int(w.events[event].room), w.softCost
	w.take(event)
	w.leavers = w.leavers[:0]
	saved := w.softEnergy(before-w.softCost) + w.bondEnergy(w.bonds.at(event, to)-w.bonds.at(event, from))
	if budget := saved + w.tolerance(); budget >= w.softRise(event, to) {
		for _, free := range w.in.Events[event].Rooms {
			if w.in.RoomOpen(int(free), event, to) && len(w.occupants(w.trial[:0], event, to, int(free))) == 0 {
				w.putIn(event, to, int(free))
				return true
			}
		}
	}
	w.putIn(event, from, room)
	return false
}

// lift takes a placed event out if its price is within reach.
func (w *walk) lift(event int) bool {
	if w.hold(event)-w.softEnergy(w.soft.heldCost(event, int(w.events[event].slot))) > w.tolerance() {
		return false
	}
	w.take(event)
	return true
}
