package baseline

import (
	"math/bits"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/paper/grid"
)

// chain is a set of events that change sides between two slots. One event is a
// move and two are a swap; closed under clashes, it is a Kempe chain.
type chain struct {
	grid  *grid.Grid
	a, b  int
	links []link
	has   compiled.Bitset
}

// link is an event of a chain, where it is and where it would go.
type link struct{ event, slot, room, to int }

func newChain(g *grid.Grid) chain { return chain{grid: g, has: compiled.NewBitset(len(g.Events))} }

// begin starts a chain with an event that goes from slot a to slot b.
func (c *chain) begin(a, b, event int) {
	for _, l := range c.links {
		c.has.Remove(l.event)
	}
	c.a, c.b, c.links = a, b, c.links[:0]
	c.add(event, a)
}

// add links an event that covers one of the two slots.
func (c *chain) add(event, side int) {
	c.has.Add(event)
	c.links = append(c.links, link{event: event, slot: c.grid.SlotOf(event), room: c.grid.RoomOf(event), to: c.a + c.b - side})
}

// grow adds whatever the links clash with on their new side. It gives up if the
// chain would exceed longest, or holds an event that cannot change sides.
func (c *chain) grow(longest int) bool {
	g := c.grid
	for next := 0; next < len(c.links); next++ { //nolint:intrange // The chain grows within the loop.
		l := c.links[next]
		if g.Pinned(l.event) && l.slot < g.Slots || !g.MayStart(l.event, l.to) {
			return false
		}
		clashes := g.Clashes[l.event]
		for i, word := range g.Members(l.to) {
			for word &= clashes[i] &^ c.has[i]; word != 0; word &= word - 1 {
				if len(c.links) == longest {
					return false
				}
				c.add(i<<6+bits.TrailingZeros64(word), l.to)
			}
		}
	}
	return c.roomsSuffice()
}

func (c *chain) roomsSuffice() bool {
	toB := 0
	for _, l := range c.links {
		if l.to == c.b {
			toB++
		} else {
			toB--
		}
	}
	return c.grid.Size(c.b)+toB <= c.grid.Rooms && c.grid.Size(c.a)-toB <= c.grid.Rooms
}

// cost is the change in the weight of the events in extra slots.
func (c *chain) cost(weights []int) int {
	rise := 0
	for _, l := range c.links {
		if l.to >= c.grid.Slots {
			rise += weights[l.event]
		}
		if l.slot >= c.grid.Slots {
			rise -= weights[l.event]
		}
	}
	return rise
}

// exchange carries the chain out. If rooms or order forbid it, the events go back.
func (c *chain) exchange() bool {
	g := c.grid
	if len(c.links) == 1 {
		return g.Insert(c.links[0].event, c.links[0].to)
	}
	c.lift()
	for _, l := range c.links {
		if !g.Insert(l.event, l.to) {
			c.undo()
			return false
		}
	}
	return true
}

func (c *chain) lift() {
	for _, l := range c.links {
		c.grid.Remove(l.event)
	}
}

// undo has to match rooms again where the attempt moved other events between them.
func (c *chain) undo() {
	c.lift()
	for _, l := range c.links {
		if c.grid.FitsAt(l.event, l.slot, l.room) {
			c.grid.Put(l.event, l.slot, l.room)
		} else {
			c.grid.Insert(l.event, l.slot)
		}
	}
}
