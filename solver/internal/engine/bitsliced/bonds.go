package bitsliced

import (
	"cmp"
	"slices"
)

// bond says how much likelier than chance it is that two events belong in one slot.
type bond struct {
	other int32
	// strength is a log-likelihood ratio, in 256ths.
	strength int32
}

// bondTable rewards bonded events for starting together. See [bondFinder].
type bondTable struct {
	// of lists each event's bonds, ordered by the other event.
	of [][]bond
	// pull sums, by slot and event, the event's bonds to those that start in the slot.
	pull []int32
}

func newBondTable(events, slots int) bondTable {
	return bondTable{of: make([][]bond, events), pull: make([]int32, events*slots)}
}

// add counts an event into a slot if sign is 1, and out of it if sign is -1.
func (t *bondTable) add(event, slot int, sign int32) {
	pull := t.pull[slot*len(t.of):]
	for _, b := range t.of[event] {
		pull[b.other] += sign * b.strength
	}
}

func (t *bondTable) at(event, slot int) int { return int(t.pull[slot*len(t.of)+event]) }

func (t *bondTable) between(a, b int) int {
	i, found := slices.BinarySearchFunc(t.of[a], int32(b), func(x bond, other int32) int { return cmp.Compare(x.other, other) })
	if !found {
		return 0
	}
	return int(t.of[a][i].strength)
}

// setBonds replaces an empty bond table.
func (b *board) setBonds(of [][]bond) {
	b.bonds.of = of
	for event, e := range b.events {
		if e.slot != none {
			b.bonds.add(event, int(e.slot), 1)
		}
	}
}
