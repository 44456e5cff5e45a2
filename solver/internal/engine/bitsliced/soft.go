package bitsliced

import (
	"math/bits"

	"slotwise/solver/model"
)

// softTable prices classes for 64 students at a time. Each block of students
// has a row of words: one for each slot, marking who has a class then, with an
// empty word at each break, and after those a counter of classes for each day.
type softTable struct {
	weights model.Weights
	cells   []uint64
	slots   []slotLayout
	// shares lists, for each event, its students in each block.
	shares [][]share
	people []int

	// changes counts the toggles, and changed holds that count at each day's last one.
	changes int
	changed [model.MaxDays]int
	held    []struct{ cost, asOf int }
}

// share is the part of an event's students that lies in one block.
type share struct {
	students uint64
	// row is where the block's row starts, and weight how many people each bit stands for.
	row, weight int32
}

type slotLayout struct {
	// at and counter are the positions in a row of the slot and of its day's counter.
	at, counter int
	day         int
	// endOfDay is the cost for each person of a class in this slot.
	endOfDay int
}

const (
	// A counter is five binary digits, and a word marking counts of 4 or more.
	counterWords = 6
	rowMargin    = 2
)

func newSoftTable(p *model.Problem) *softTable {
	s := &softTable{weights: p.Weights, slots: make([]slotLayout, len(p.Week)), people: make([]int, len(p.Events))}
	width := rowMargin - 1
	for slot := range p.Week {
		if !p.Week.Follows(slot) {
			width++
		}
		s.slots[slot].at, s.slots[slot].day = width, int(p.Week[slot].Day)
		width++
		if p.Week.EndsDay(slot) {
			s.slots[slot].endOfDay = p.Weights.EndOfDay
		}
	}
	width += rowMargin
	for _, day := range p.Week.Days() {
		for period := range day.Periods {
			s.slots[day.First+period].counter = width
		}
		width += counterWords
	}
	s.held = make([]struct{ cost, asOf int }, len(p.Events))
	blocks := studentBlocks(p)
	s.cells = make([]uint64, len(blocks)*width)
	s.shares = make([][]share, len(p.Events))
	for index, block := range blocks {
		row := int32(index * width)
		for bit, events := range block.students {
			for _, event := range events {
				shares := s.shares[event]
				if len(shares) == 0 || shares[len(shares)-1].row != row {
					shares = append(shares, share{row: row, weight: int32(block.weight)})
				}
				shares[len(shares)-1].students |= 1 << bit
				s.shares[event] = shares
				s.people[event] += block.weight
			}
		}
	}
	return s
}

// window views a few cells as an array. With its capacity spelled out, that is a plain addition.
func window(cells []uint64, at int) *[counterWords]uint64 {
	return (*[counterWords]uint64)(cells[at : at+counterWords : at+counterWords])
}

// cost is what the event's students pay for having a class in the slot rather
// than none, whether or not they have one now. So the change from replacing one
// event by another is the difference of their costs: shared students cancel.
func (s *softTable) cost(event, slot int) int {
	layout := &s.slots[slot]
	cells, nearAt, counterAt := s.cells, layout.at-2, layout.counter
	inARow, single := 0, 0
	for _, part := range s.shares[event] {
		near, count := window(cells, int(part.row)+nearAt), window(cells, int(part.row)+counterAt)
		before, after := part.students&near[1], part.students&near[3]
		runs := bits.OnesCount64(before&near[0]) + bits.OnesCount64(before&after) + bits.OnesCount64(after&near[4])
		few, odd := part.students&^count[5], count[0]^near[2]
		noOther, oneOther := few&^(odd|count[1]), few&odd&^(count[1]^near[2])
		inARow += runs * int(part.weight)
		single += (bits.OnesCount64(noOther) - bits.OnesCount64(oneOther)) * int(part.weight)
	}
	return inARow*s.weights.InARow + single*s.weights.Single + layout.endOfDay*s.people[event]
}

// shift is the event's term in the change of cost when events trade places
// between two slots of one day, where nobody's count of classes changes.
func (s *softTable) shift(event, from, to int) int {
	a, b := s.slots[from].at, s.slots[to].at
	// A run through both slots is neither made nor broken, so each reads the other as empty.
	aNear, bNear := [4]int{a - 2, a - 1, a + 1, a + 2}, [4]int{b - 2, b - 1, b + 1, b + 2}
	if gap := b - a; gap >= -2 && gap <= 2 {
		side := gap + 2 - (gap+3)/4
		aNear[side&3], bNear[(3-side)&3] = 0, 0
	}
	inARow := 0
	for _, part := range s.shares[event] {
		row := s.cells[part.row:]
		before, after := part.students&row[bNear[1]], part.students&row[bNear[2]]
		runs := bits.OnesCount64(before&row[bNear[0]]) + bits.OnesCount64(before&after) + bits.OnesCount64(after&row[bNear[3]])
		before, after = part.students&row[aNear[1]], part.students&row[aNear[2]]
		runs -= bits.OnesCount64(before&row[aNear[0]]) + bits.OnesCount64(before&after) + bits.OnesCount64(after&row[aNear[3]])
		inARow += runs * int(part.weight)
	}
	return inARow*s.weights.InARow + (s.slots[to].endOfDay-s.slots[from].endOfDay)*s.people[event]
}

// move is the event's term in the change of cost when events of one period
// trade places between two slots.
func (s *softTable) move(event, from, to int) int {
	if s.slots[from].day == s.slots[to].day {
		return s.shift(event, from, to)
	}
	return s.cost(event, to) - s.heldCost(event, from)
}

// heldCost is the cost of an event in its own slot, remembered until that day changes.
func (s *softTable) heldCost(event, slot int) int {
	held := &s.held[event]
	if changed := s.changed[s.slots[slot].day]; held.asOf != changed {
		held.cost, held.asOf = s.cost(event, slot), changed
	}
	return held.cost
}

// toggle gives the event's students a class in the slot, or takes it away if
// leaving is all ones.
func (s *softTable) toggle(event, slot int, leaving uint64) {
	layout := &s.slots[slot]
	s.changes++
	s.changed[layout.day] = s.changes
	for _, part := range s.shares[event] {
		s.cells[int(part.row)+layout.at] ^= part.students
		count := window(s.cells, int(part.row)+layout.counter)
		carry1 := part.students & (count[0] ^ leaving)
		carry2 := carry1 & (count[1] ^ leaving)
		carry3 := carry2 & (count[2] ^ leaving)
		count[4] ^= carry3 & (count[3] ^ leaving)
		count[3] ^= carry3
		count[2] ^= carry2
		count[1] ^= carry1
		count[0] ^= part.students
		count[5] = count[2] | count[3] | count[4]
	}
}

// change toggles every period of an event, and returns the change in cost.
func (s *softTable) change(event, start, length int, leaving uint64) int {
	cost := 0
	for slot := start; slot < start+length; slot++ {
		cost += s.cost(event, slot)
		s.toggle(event, slot, leaving)
	}
	if leaving != 0 {
		return -cost
	}
	return cost
}
