package baseline

import (
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
)

// packer is the mutation and local search that [Grouping] and [Heuristic] share.
type packer struct {
	random  *search.Random
	waiting []int
}

// mutate takes random slots out of the timetable and packs their events into
// the other slots, for up to the given number of moves. What is left over stays unplaced.
func (p *packer) mutate(g *grid.Grid, slots, moves int) {
	for range slots {
		g.EmptySlot(p.random.Below(g.Width()))
	}
	g.KeepFullest()
	// With no local search to follow, the builder places events better than chance does.
	if moves > 0 {
		p.pack(g, moves)
	}
}

// pack is the local search: move a random event to a random slot where it fits,
// see whether an unplaced event fits the gap, and so on until none is unplaced.
func (p *packer) pack(g *grid.Grid, moves int) {
	g.Reinsert(p.random)
	// Moves out of the week undo the packing, yet a search with none can stick for good.
	mayLeave := p.random.Below(4) == 0
	for ; moves > 0 && !g.AllPlaced(); moves-- {
		event, to := p.random.Below(len(g.Events)), p.random.Below(g.Width())
		from := g.SlotOf(event)
		leavesWeek := from < g.Slots && to >= g.Slots
		if leavesWeek && !mayLeave || !g.Placed(event) || !g.Insert(event, to) {
			continue
		}
		p.waiting = g.AppendWaiting(p.waiting[:0], from)
		search.Shuffle(p.random, p.waiting)
		for _, other := range p.waiting {
			g.Insert(other, from)
		}
	}
}
