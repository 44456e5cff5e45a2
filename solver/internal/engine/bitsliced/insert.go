package bitsliced

import (
	"math/bits"
	"slices"
)

// insert tries to place a waiting event, pushing out whatever is in its way.
func (w *walk) insert(event int) bool {
	budget := int(w.events[event].price) + w.surcharge + w.tolerance()
	for slots := w.scan(event, budget/(cheapPrice+w.surcharge)); slots.rest != 0; {
		if w.insertAt(event, slots.next(), budget) {
			return true
		}
	}
	return false
}

// insertAt places the event at the slot if that costs no more than the budget.
func (w *walk) insertAt(event, slot, budget int) bool {
	w.leavers = w.obstacles(w.leavers, event, slot)
	budget += w.bondEnergy(w.bonds.at(event, slot))
	for _, other := range w.leavers {
		budget -= w.hold(int(other))
	}
	if budget < -w.windfall {
		return false
	}
	if w.events[event].length > 1 {
		return w.insertLong(event, slot, budget)
	}
	if !w.rooms.reach(event, slot) && !w.leaverFreesRoom(slot) {
		other := w.cheapestReached(slot)
		budget -= w.hold(other)
		w.leavers = append(w.leavers, int32(other))
	}
	if budget < -w.windfall || budget < w.softRise(event, slot) {
		return false
	}
	w.takeLeavers()
	w.put(event, slot)
	return true
}

// insertLong picks the room that is cheapest to clear for the whole event.
func (w *walk) insertLong(event, slot, budget int) bool {
	rooms := w.in.Events[event].Rooms
	best, bestPrice, turn := none, budget+1, w.random.Below(len(rooms))
	for i := 0; i < len(rooms) && bestPrice > 0; i++ {
		room := int(rooms[(i+turn)%len(rooms)])
		if !w.in.RoomOpen(room, event, slot) {
			continue
		}
		price := 0
		w.trial = w.occupants(w.trial[:0], event, slot, room)
		for _, other := range w.trial {
			if !slices.Contains(w.leavers, other) && !w.canStepAside(int(other)) {
				price += w.hold(int(other))
			}
		}
		if price < bestPrice {
			best, bestPrice = room, price
		}
	}
	if best == none || budget-bestPrice < w.softRise(event, slot) {
		return false
	}
	w.takeLeavers()
	w.leavers = w.occupants(w.leavers[:0], event, slot, best)
	w.trial = w.trial[:0]
	for _, other := range w.leavers {
		w.trial = append(w.trial, int32(w.events[other].slot))
	}
	w.takeLeavers()
	w.putIn(event, slot, best)
	for i, other := range w.leavers {
		if from := int(w.trial[i]); w.events[other].length == 1 && w.rooms.reach(int(other), from) {
			w.put(int(other), from)
		}
	}
	return true
}

// canStepAside reports whether a placed event of one period suits a room that is free.
func (w *walk) canStepAside(event int) bool {
	e := &w.events[event]
	if e.length > 1 {
		return false
	}
	free := w.rooms.row(w.rooms.free, int(e.slot))
	for i, word := range w.rooms.row(w.rooms.suits, event) {
		if word&free[i] != 0 {
			return true
		}
	}
	return false
}

func (w *walk) takeLeavers() {
	for _, other := range w.leavers {
		w.take(int(other))
	}
}

// leaverFreesRoom reports whether one of the leavers holds a room just reached.
func (w *walk) leaverFreesRoom(slot int) bool {
	for _, other := range w.leavers {
		if room := int(w.events[other].room); w.rooms.reached.Has(room) && w.rooms.at(slot, room) == int(other) {
			return true
		}
	}
	return false
}

// cheapestReached finds the occupant of the rooms just reached that is cheapest
// to push out, give or take some noise so that it is not always the same one.
func (w *walk) cheapestReached(slot int) int {
	best, bestPrice := none, 0
	for i, word := range w.rooms.reached {
		for ; word != 0; word &= word - 1 {
			other := w.rooms.at(slot, i<<6+bits.TrailingZeros64(word))
			if price := w.hold(other) - w.tolerance(); best == none || price < bestPrice {
				best, bestPrice = other, price
			}
		}
	}
	return best
}

// softRise prices the soft cost of the event's replacing the leavers. It is
// exact if they all last one period and share the slot, and a guess otherwise.
func (w *walk) softRise(event, slot int) int {
	if w.softPrice == 0 {
		return 0
	}
	rise := 0
	for period := range int(w.events[event].length) {
		rise += w.soft.cost(event, slot+period)
	}
	for _, other := range w.leavers {
		o := &w.events[other]
		rise -= w.soft.heldCost(int(other), int(o.slot))
		for period := 1; period < int(o.length); period++ {
			rise -= w.soft.cost(int(other), int(o.slot)+period)
		}
	}
	return w.softEnergy(rise)
}
