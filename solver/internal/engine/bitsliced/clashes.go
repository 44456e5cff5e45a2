package bitsliced

import (
	"math/bits"
	"slices"

	"slotwise/solver/internal/compiled"
)

// clashTable knows, for every slot, which events are in it and how many of them
// each other event clashes with. The counts are bit-sliced, 64 events to a word,
// so placing an event costs one pass over its row of the conflict matrix.
type clashTable struct {
	words, stride int
	// rows is the conflict matrix, unless lists is; no event clashes with itself.
	rows    []uint64
	lists   [][]int32
	members []uint64
	// counts wrap at 16, so they only shortlist; blockers gives the truth.
	counts [][4]uint64
	// atMost[n] marks the events with at most n clashes, by word and then slot.
	atMost [mostCounted + 1][]uint64
	// leaver has left leaverSlot but is still counted; nobody is an event with an empty row.
	leaver, leaverSlot, nobody int
}

const mostCounted = 3

func newClashTable(in *compiled.Instance, listed bool) clashTable {
	events := len(in.Events)
	c := clashTable{words: (events + 63) / 64, stride: (in.Slots + 7) &^ 7, leaver: events, nobody: events}
	c.members = make([]uint64, in.Slots*c.words)
	c.counts = make([][4]uint64, in.Slots*c.words)
	for n := range c.atMost {
		c.atMost[n] = make([]uint64, c.words*c.stride)
		for i := range c.atMost[n] {
			c.atMost[n][i] = ^uint64(0)
		}
	}
	if listed {
		c.fillLists(in)
	} else {
		c.fillRows(in)
	}
	return c
}

func (c *clashTable) fillRows(in *compiled.Instance) {
	c.rows = make([]uint64, (len(in.Events)+1)*c.words)
	for _, events := range tiedEvents(in) {
		for _, event := range events {
			c.row(int(events[0])).Add(int(event))
		}
		for _, event := range events {
			copy(c.row(int(event)), c.row(int(events[0])))
		}
	}
	for event := range in.Events {
		in.Events[event].Clashes.AddTo(c.row(event))
		c.row(event).Remove(event)
	}
}

func (c *clashTable) row(event int) compiled.Bitset { return c.rows[event*c.words:][:c.words] }

func (c *clashTable) clash(a, b int) bool {
	if c.lists != nil {
		_, found := slices.BinarySearch(c.lists[a], int32(b))
		return found
	}
	return c.row(a).Has(b)
}

func (c *clashTable) degree(event int) int {
	if c.lists != nil {
		return len(c.lists[event])
	}
	return c.row(event).Len()
}

// leave takes an event out of a slot. The counts follow later, since an arrival
// in the same slot usually comes next and one pass can then serve both.
func (c *clashTable) leave(event, slot int) {
	c.settle()
	c.members[slot*c.words+event>>6] &^= 1 << (event & 63)
	c.leaver, c.leaverSlot = event, slot
}

func (c *clashTable) arrive(event, slot int) {
	if slot != c.leaverSlot {
		c.settle()
	}
	c.members[slot*c.words+event>>6] |= 1 << (event & 63)
	c.recount(event, slot)
}

// settle brings the counts up to date.
func (c *clashTable) settle() {
	if c.leaver != c.nobody {
		c.recount(c.nobody, c.leaverSlot)
	}
}

// recount adds one event's clashes to a slot's counts and takes away the leaver's.
func (c *clashTable) recount(event, slot int) {
	if c.lists != nil {
		c.countListed(c.leaver, slot, leaving)
		c.countListed(event, slot, arriving)
		c.leaver = c.nobody
		return
	}
	counts, lost := c.counts[slot*c.words:][:c.words], c.row(c.leaver)
	c.leaver = c.nobody
	none, one, two, three := c.atMost[0], c.atMost[1], c.atMost[2], c.atMost[3]
	at, stride := slot, c.stride
	for i, gained := range c.row(event) {
		count, down := &counts[i], lost[i]
		carry := gained ^ down
		b0 := count[0] ^ carry
		carry &= count[0] ^ down
		b1 := count[1] ^ carry
		carry &= count[1] ^ down
		b2 := count[2] ^ carry
		b3 := count[3] ^ carry&(count[2]^down)
		count[0], count[1], count[2], count[3] = b0, b1, b2, b3
		low := ^(b2 | b3)
		none[at], one[at], two[at], three[at] = low&^(b0|b1), low&^b1, low&^(b0&b1), low
		at += stride
	}
}

// mayHaveAtMost reports whether the event may have n clashes or fewer in
// the slot. The counts must be settled.
func (c *clashTable) mayHaveAtMost(n, event, slot int) bool {
	return c.atMost[n][event>>6*c.stride+slot]>>(event&63)&1 != 0
}

// shortlist marks those of the 64 slots from first where mayHaveAtMost holds.
func (c *clashTable) shortlist(n, event, first int) uint64 {
	row := c.atMost[n][event>>6*c.stride:][first:min(c.stride, first+64)]
	bit, slots := uint64(1)<<(event&63), uint64(0)
	for i := 0; i+8 <= len(row); i += 8 {
		w := (*[8]uint64)(row[i : i+8 : i+8])
		eight := w[0]&bit | bits.RotateLeft64(w[1]&bit, 1) | bits.RotateLeft64(w[2]&bit, 2) | bits.RotateLeft64(w[3]&bit, 3) |
			bits.RotateLeft64(w[4]&bit, 4) | bits.RotateLeft64(w[5]&bit, 5) | bits.RotateLeft64(w[6]&bit, 6) | bits.RotateLeft64(w[7]&bit, 7)
		slots |= bits.RotateLeft64(eight, i)
	}
	return bits.RotateLeft64(slots, -(event & 63))
}

// blockers appends the events in the slot that clash with the event.
func (c *clashTable) blockers(list []int32, event, slot int) []int32 {
	if c.lists != nil {
		return c.listedBlockers(list, event, slot)
	}
	row, members := c.row(event), c.members[slot*c.words:][:c.words]
	for first := 0; first < len(row); first += 64 {
		// Finding the non-empty words first keeps the long loop free of branches.
		hits := uint64(0)
		for i := min(len(row), first+64) - 1; i >= first; i-- {
			word := row[i] & members[i]
			hits = hits<<1 | (word|-word)>>63
		}
		for ; hits != 0; hits &= hits - 1 {
			i := first + bits.TrailingZeros64(hits)
			for word := row[i] & members[i]; word != 0; word &= word - 1 {
				list = append(list, int32(i<<6+bits.TrailingZeros64(word)))
			}
		}
	}
	return list
}
