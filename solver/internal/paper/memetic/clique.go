package memetic

import (
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
)

// growCliques is the first local search. The events of a slot are a clique in
// the complement of the conflict graph. It grows some of these at the expense
// of others, then offers the gaps to the unplaced events.
func (o *operators) growCliques(g *grid.Grid) {
	for range g.Slots {
		o.growClique(g, o.random.Below(g.Slots))
	}
	g.Reinsert(&o.random)
}

// growClique draws events into a slot until no other is compatible with them
// all and can be matched to a room.
func (o *operators) growClique(g *grid.Grid, slot int) {
	if g.Full(slot) {
		return
	}
	o.events = g.AppendCompatible(o.events[:0], slot)
	search.Shuffle(&o.random, o.events)
	for _, event := range o.events {
		g.Insert(event, slot)
	}
}
