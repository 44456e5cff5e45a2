package memetic

import (
	"math/bits"
	"slices"

	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

const (
	// immovable is the cost of displacing a pinned event: more than all students together.
	immovable = 1 << 44
	// shovesPerStep keeps a step short however many events are unplaced.
	shovesPerStep = 128
)

func costsOfDisplacing(rules *grid.Rules) []int64 {
	costs := make([]int64, len(rules.Events))
	for event := range costs {
		if costs[event] = int64(rules.Events[event].People); rules.Pinned(event) {
			costs[event] = immovable
		}
	}
	return costs
}

// shove is the second local search: each unplaced event takes the place where
// it displaces the fewest students, and the displaced are reinserted if they can
// be. A long list takes several calls on the same grid; the last returns true.
func (o *operators) shove(g *grid.Grid) bool {
	if len(o.queue) == 0 {
		o.queue = g.AppendUnplaced(o.queue)
		search.Shuffle(&o.random, o.queue)
	}
	batch := min(len(o.queue), shovesPerStep)
	for _, event := range o.queue[:batch] {
		at := o.leastConstraining(g, event)
		if !at.Placed() {
			continue
		}
		for _, victim := range o.victims {
			g.Remove(victim)
			o.shoved[victim]++
		}
		g.Put(event, at.Slot, at.Room)
	}
	if o.queue = slices.Delete(o.queue, 0, batch); len(o.queue) > 0 {
		return false
	}
	g.Reinsert(&o.random)
	return true
}

// leastConstraining finds the cell where an event displaces the fewest
// students, ties at random, and leaves the events to displace in o.victims.
func (o *operators) leastConstraining(g *grid.Grid, event int) model.Place {
	best, fewest, ties := model.Nowhere(), int64(immovable-1), 0
	for slot := range g.Slots {
		if !g.MayStart(event, slot) || o.clashesExceed(g, event, slot, fewest) {
			continue
		}
		o.blockers = g.AppendBlockers(o.blockers[:0], event, slot)
		clashing, inClash := len(o.blockers), o.students(o.blockers)
		for _, room := range g.Events[event].Rooms {
			o.blockers = appendOccupants(o.blockers[:clashing], g, event, slot, int(room))
			students := inClash + o.students(o.blockers[clashing:])
			if students > fewest || !g.RoomOpen(int(room), event, slot) {
				continue
			}
			if students < fewest {
				fewest, ties = students, 0
			}
			if ties++; o.random.Below(ties) == 0 {
				best, o.victims = model.Place{Slot: slot, Room: int(room)}, append(o.victims[:0], o.blockers...)
			}
		}
	}
	return best
}

// clashesExceed rules out most slots before their blockers are listed.
func (o *operators) clashesExceed(g *grid.Grid, event, slot int, students int64) bool {
	clashes := g.Clashes[event]
	for i, word := range g.Members(slot) {
		for word &= clashes[i]; word != 0; word &= word - 1 {
			if students -= o.displacing[i<<6+bits.TrailingZeros64(word)]; students < 0 {
				return true
			}
		}
	}
	return false
}

func (o *operators) students(events []int) (total int64) {
	for _, event := range events {
		total += o.displacing[event]
	}
	return total
}
