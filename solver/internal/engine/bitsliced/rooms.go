package bitsliced

import (
	"math/bits"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/model"
)

const none = model.None

// roomTable holds a matching of events to rooms in every slot. Events of one
// period change rooms to let another in; longer ones keep theirs.
type roomTable struct {
	rooms, words int
	// suits has a row of rooms for each event.
	suits []uint64
	// open and free have a row of rooms for each slot.
	open, free []uint64
	// occupant is indexed by slot and room. For each such cell, onward holds the
	// open rooms that its occupant could change to, if the rooms fit one word.
	occupant []int32
	onward   []uint64
	// Among more rooms, onwardSet holds the index in sets of those that suit it, or none.
	onwardSet []int32
	sets      []compiled.Bitset
	// setOf is that index by event, and followed marks the sets that a path has tried.
	setOf    []int32
	followed compiled.Bitset

	// reached is the result of the last call of reach.
	reached  compiled.Bitset
	cameFrom []int32
	queue    []int32
}

func newRoomTable(in *compiled.Instance) roomTable {
	r := roomTable{rooms: in.Rooms, words: max(1, (in.Rooms+63)/64)}
	r.suits = make([]uint64, len(in.Events)*r.words)
	r.sets, r.setOf, r.followed = make([]compiled.Bitset, in.RoomSets), make([]int32, len(in.Events)), compiled.NewBitset(in.RoomSets)
	for event, e := range in.Events {
		r.sets[e.Suits.Index], r.setOf[event] = e.Suits.Bits, int32(e.Suits.Index)
		copy(r.row(r.suits, event), e.Suits.Bits)
	}
	r.open = make([]uint64, in.Slots*r.words)
	r.occupant = make([]int32, in.Slots*r.rooms)
	for slot := range in.Slots {
		for room := range r.rooms {
			r.occupant[slot*r.rooms+room] = none
			if !in.Problem.Rooms[room].Unavailable.Has(slot) {
				r.row(r.open, slot).Add(room)
			}
		}
	}
	r.free = append(r.free, r.open...)
	if r.words == 1 {
		r.onward = make([]uint64, len(r.occupant))
	} else {
		r.onwardSet = make([]int32, len(r.occupant))
	}
	r.reached = make([]uint64, r.words)
	r.cameFrom, r.queue = make([]int32, r.rooms), make([]int32, 0, r.rooms)
	return r
}

func (r *roomTable) row(table []uint64, index int) compiled.Bitset {
	return table[index*r.words:][:r.words]
}

func (r *roomTable) at(slot, room int) int { return int(r.occupant[slot*r.rooms+room]) }

func (r *roomTable) enter(event, slot, room int, movable bool) {
	cell := slot*r.rooms + room
	r.occupant[cell] = int32(event)
	r.free[slot*r.words+room>>6] &^= 1 << (room & 63)
	switch {
	case r.words == 1 && movable:
		r.onward[cell] = r.suits[event] & r.open[slot]
	case r.words == 1:
		r.onward[cell] = 0
	case movable:
		r.onwardSet[cell] = r.setOf[event]
	default:
		r.onwardSet[cell] = none
	}
}

func (r *roomTable) leave(slot, room int) {
	r.occupant[slot*r.rooms+room] = none
	r.free[slot*r.words+room>>6] |= 1 << (room & 63)
}

// reach reports whether changes of room can free one for the event. If not,
// reached holds the rooms whose occupant's leaving would.
func (r *roomTable) reach(event, slot int) bool {
	if r.words > 1 {
		return r.path(event, slot) != none
	}
	onward, free := r.onward[slot*r.rooms:][:r.rooms], r.free[slot]
	reached := r.suits[event] & r.open[slot]
	for seen := uint64(0); reached&free == 0; {
		fresh := reached &^ seen
		if fresh == 0 {
			r.reached[0] = reached
			return false
		}
		seen |= fresh & -fresh
		reached |= onward[bits.TrailingZeros64(fresh)]
	}
	return true
}

// path finds the shortest chain of room changes that lets the event in, and
// returns the free room at its end, or none. cameFrom leads back along it.
func (r *roomTable) path(event, slot int) int {
	clear(r.reached)
	if r.words > 1 {
		clear(r.followed)
	}
	queue := r.queue[:0]
	options, from := r.row(r.suits, event), int32(none)
	for next := 0; ; next++ {
		for i, word := range options {
			word &= r.open[slot*r.words+i] &^ r.reached[i]
			if free := word & r.free[slot*r.words+i]; free != 0 {
				room := i<<6 + bits.TrailingZeros64(free)
				r.cameFrom[room] = from
				return room
			}
			r.reached[i] |= word
			for ; word != 0; word &= word - 1 {
				room := i<<6 + bits.TrailingZeros64(word)
				r.cameFrom[room] = from
				queue = append(queue, int32(room))
			}
		}
		if next == len(queue) {
			return none
		}
		from = queue[next]
		if cell := slot*r.rooms + int(from); r.words == 1 {
			options = r.onward[cell : cell+1]
		} else if set := int(r.onwardSet[cell]); set != none && !r.followed.Has(set) {
			r.followed.Add(set)
			options = r.sets[set]
		} else {
			options = nil
		}
	}
}
