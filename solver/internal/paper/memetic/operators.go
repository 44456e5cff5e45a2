package memetic

import (
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
)

// operators holds what the operators share.
type operators struct {
	random search.Random
	// shoved is the shoved index: the whole population's memory of which events are hard to place.
	shoved []int
	// displacing is each event's attendance, or immovable if it is pinned.
	displacing []int64
	// queue holds the events still to be shoved into the timetable in hand.
	queue []int
	// events, blockers and victims are scratch lists.
	events, blockers, victims []int
}

func newOperators(rules *grid.Rules, random search.Random) *operators {
	return &operators{random: random, shoved: studentsInConflict(rules), displacing: costsOfDisplacing(rules)}
}

// initialise gives each event, in random order, one try at one random cell.
// As in the paper, the timetable comes out sparse.
func (o *operators) initialise(g *grid.Grid) {
	o.events = g.AppendUnplaced(o.events[:0])
	search.Shuffle(&o.random, o.events)
	for _, event := range o.events {
		if slot, room := o.random.Below(g.Slots), o.random.Below(g.Rooms); g.FitsAt(event, slot, room) {
			g.Put(event, slot, room)
		}
	}
}

// mutate empties some random slots and reinserts whatever is unplaced.
func (o *operators) mutate(g *grid.Grid, slots int) {
	// Selection sampling, so that no slot is drawn twice.
	for slot := 0; slot < g.Slots && slots > 0; slot++ {
		if o.random.Below(g.Slots-slot) < slots {
			g.EmptySlot(slot)
			slots--
		}
	}
	g.Reinsert(&o.random)
}
