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

// candidate is a pair of events that may deserve a bond, the lower one first.
type candidate struct{ first, second, grade int32 }

func (c candidate) compare(other candidate) int {
	return cmp.Or(cmp.Compare(c.first, other.first), cmp.Compare(c.second, other.second))
}

// bondsBetween lists the bonds of each event, leaving out those too weak to matter.
func bondsBetween(pairs []candidate, events int, strengthOf func(grade int32) int32) [][]bond {
	const weakest = 16
	slices.SortFunc(pairs, candidate.compare)
	bonds := make([][]bond, events)
	for _, c := range slices.Compact(pairs) {
		if strength := strengthOf(c.grade); strength >= weakest {
			bonds[c.first] = append(bonds[c.first], bond{c.second, strength})
			bonds[c.second] = append(bonds[c.second], bond{c.first, strength})
		}
	}
	return bonds
}

// finder works out bonds a little at a time.
type finder interface {
	// advance does a part of the work, and returns how many steps that was worth.
	advance() int64
	done() bool
	bonds() [][]bond
}

// setBonds replaces the bonds.
func (b *board) setBonds(of [][]bond) {
	clear(b.bonds.pull)
	b.bonds.of = of
	for event, e := range b.events {
		if e.slot != none {
			b.bonds.add(event, int(e.slot), 1)
		}
	}
}
