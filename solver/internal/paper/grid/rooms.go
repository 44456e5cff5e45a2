package grid

import (
	"math/bits"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

func (g *Grid) roomFree(event, slot, room int) bool {
	for s, end := slot, slot+g.span(event, slot); s < end; s++ {
		if !g.freeRooms(s).Has(room) {
			return false
		}
	}
	return true
}

// tightestRoom returns the free, suitable room that wastes least, or None.
func (g *Grid) tightestRoom(event, slot int) int {
	best, end := model.None, slot+g.span(event, slot)
	for i, word := range g.roomsOf(event) {
		for s := slot; s < end; s++ {
			word &= g.free[s*g.roomWords+i]
		}
		for ; word != 0; word &= word - 1 {
			if room := i<<6 + bits.TrailingZeros64(word); best == model.None || g.offered[room] < g.offered[best] {
				best = room
			}
		}
	}
	return best
}

// FindRoom returns a free, suitable room for an event at a slot where it
// [Grid.MayStart], or [model.None]. If need be, it frees one by moving the
// slot's other events between rooms.
func (g *Grid) FindRoom(event, slot int) int {
	if g.Full(slot) {
		return model.None
	}
	clear(g.visited)
	return g.augment(event, slot)
}

// augment follows an augmenting path of the slot's matching of events to rooms.
// An event of several periods can end a path but not lie within one, since a
// room freed in this slot may be taken in the next.
func (g *Grid) augment(event, slot int) int {
	if room := g.tightestRoom(event, slot); room != model.None || g.span(event, slot) > 1 {
		return room
	}
	for i, word := range g.roomsOf(event) {
		for ; word&^g.visited[i] != 0; word &= word - 1 {
			room := i<<6 + bits.TrailingZeros64(word)
			occupant := g.At(slot, room)
			if occupant == Vacant || g.visited.Has(room) {
				continue
			}
			g.visited.Add(room)
			if other := g.augment(occupant, g.SlotOf(occupant)); other != model.None {
				g.vacate(occupant)
				g.occupy(occupant, other)
				return room
			}
		}
	}
	return model.None
}

// AppendRoomless appends those of the events for which [Grid.FindRoom] is sure
// to fail at a slot. Where events last several periods it may fail for others too.
func (g *Grid) AppendRoomless(list []int, events compiled.Bitset, slot int) []int {
	if isEmpty(events) {
		return list
	}
	rooms := g.obtainableRooms(slot)
	for i, word := range events {
		for ; word != 0; word &= word - 1 {
			if event := i<<6 + bits.TrailingZeros64(word); !overlap(g.roomsOf(event), rooms) {
				list = append(list, event)
			}
		}
	}
	return list
}

// obtainableRooms returns, in scratch space, the rooms of a slot that are free
// or whose occupant could move to another of them.
func (g *Grid) obtainableRooms(slot int) compiled.Bitset {
	rooms := g.visited
	copy(rooms, g.freeRooms(slot))
	for grew := !isEmpty(rooms); grew; {
		grew = false
		for room, occupant := range g.cells[slot*g.Rooms : (slot+1)*g.Rooms] {
			if occupant != Vacant && !rooms.Has(room) && overlap(g.roomsOf(int(occupant)), rooms) {
				rooms.Add(room)
				grew = true
			}
		}
	}
	return rooms
}

// Insert moves an event, placed or not, to a slot if it fits there.
func (g *Grid) Insert(event, slot int) bool {
	if !g.Allows(event, slot) {
		return false
	}
	room := g.FindRoom(event, slot)
	if room == model.None {
		return false
	}
	g.Remove(event)
	g.Put(event, slot, room)
	return true
}

// Reinsert tries every unplaced event, in random order, in every slot. An
// event that fits several goes to a random one of them.
func (g *Grid) Reinsert(random *search.Random) {
	if g.AllPlaced() {
		return
	}
	g.open = g.open[:0]
	copy(g.shutOut, g.unplaced)
	for slot := range g.Width() {
		if !g.Full(slot) {
			g.open = append(g.open, slot)
			for i, word := range g.blockedIn(slot) {
				g.shutOut[i] &= word
			}
		}
	}
	g.pending = appendExcept(g.pending[:0], g.unplaced, g.shutOut)
	search.Shuffle(random, g.pending)
	for _, event := range g.pending {
		for untried := g.open; len(untried) > 0; untried = untried[1:] {
			pick := random.Below(len(untried))
			untried[0], untried[pick] = untried[pick], untried[0]
			if !g.blockedRow(untried[0]).Has(event) && g.Insert(event, untried[0]) {
				break
			}
		}
	}
}
