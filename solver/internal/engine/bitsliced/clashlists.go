package bitsliced

import (
	"slices"

	"slotwise/solver/internal/compiled"
)

// This file is the conflict matrix of a large problem in which each event
// clashes with few others. It gives the same answers as the rows do, in a time
// and space that follow the clashes rather than the events.

// tiedEvents lists, by room, the events that have no other. They can never meet either.
func tiedEvents(in *compiled.Instance) [][]int32 {
	tied := make([][]int32, in.Rooms)
	for event, e := range in.Events {
		if len(e.Rooms) == 1 {
			tied[e.Rooms[0]] = append(tied[e.Rooms[0]], int32(event))
		}
	}
	return tied
}

// fewClashes reports whether lists serve better than rows.
func fewClashes(in *compiled.Instance) bool {
	clashes := 0
	for event := range in.Events {
		clashes += in.Events[event].Clashes.Len()
	}
	for _, events := range tiedEvents(in) {
		clashes += len(events) * len(events)
	}
	return compiled.Sparse(clashes/max(1, len(in.Events)), len(in.Events))
}

func (c *clashTable) fillLists(in *compiled.Instance) {
	tied := tiedEvents(in)
	c.lists = make([][]int32, len(in.Events)+1)
	var list []int32
	for event, e := range in.Events {
		list = e.Clashes.AppendTo(list[:0])
		if len(e.Rooms) == 1 {
			list = append(list, tied[e.Rooms[0]]...)
			slices.Sort(list)
			list = slices.Compact(list)
		}
		self, _ := slices.BinarySearch(list, int32(event))
		c.lists[event] = slices.Concat(list[:self], list[self+1:])
	}
}

// countListed adds an event's clashes to a slot's counts, or takes them away.
func (c *clashTable) countListed(event, slot int, direction uint64) {
	for list := c.lists[event]; len(list) > 0; {
		i, carry := int(list[0]>>6), uint64(0)
		for ; len(list) > 0 && int(list[0]>>6) == i; list = list[1:] {
			carry |= 1 << (list[0] & 63)
		}
		count := &c.counts[slot*c.words+i]
		for digit, was := range count {
			count[digit] = was ^ carry
			carry &= was ^ direction
		}
		at, low := i*c.stride+slot, ^(count[2] | count[3])
		c.atMost[0][at], c.atMost[1][at] = low&^(count[0]|count[1]), low&^count[1]
		c.atMost[2][at], c.atMost[3][at] = low&^(count[0]&count[1]), low
	}
}

func (c *clashTable) listedBlockers(list []int32, event, slot int) []int32 {
	members := compiled.Bitset(c.members[slot*c.words:][:c.words])
	for _, other := range c.lists[event] {
		if members.Has(int(other)) {
			list = append(list, other)
		}
	}
	return list
}
