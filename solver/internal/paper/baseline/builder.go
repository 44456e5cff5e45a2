package baseline

import (
	"cmp"
	"slices"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// placementsPerStep keeps a step short however many events wait.
const placementsPerStep = 128

// builder places a grid's unplaced events by graph-colouring heuristics, and
// opens extra slots for those that do not fit.
type builder struct {
	random *search.Random
	grid   *grid.Grid
	// byDegree breaks ties in saturation by the number of clashes, not by chance.
	byDegree bool
	pending  []int
	// takers holds, for each slot, the pending events not yet ruled out there,
	// and options counts each event's slots by that measure.
	takers  []compiled.Bitset
	options []int
	scratch []int
}

func newBuilder(rules *grid.Rules, random *search.Random) *builder {
	return &builder{random: random, options: make([]int, len(rules.Events))}
}

// begin starts on a grid; step does the work.
func (b *builder) begin(g *grid.Grid, byDegree bool) {
	b.grid, b.byDegree = g, byDegree
	b.pending = g.AppendUnplaced(b.pending[:0])
	search.Shuffle(b.random, b.pending)
	for _, event := range b.pending {
		b.options[event] = 0
	}
	for slot := range g.Width() {
		b.survey(slot)
	}
}

func (b *builder) survey(slot int) {
	if slot == len(b.takers) {
		b.takers = append(b.takers, compiled.NewBitset(len(b.options)))
	}
	clear(b.takers[slot])
	if b.grid.Full(slot) {
		return
	}
	b.scratch = b.grid.AppendWaiting(b.scratch[:0], slot)
	for _, event := range b.scratch {
		if b.grid.MayStart(event, slot) {
			b.takers[slot].Add(event)
			b.options[event]++
		}
	}
	b.ruleOutRoomless(slot)
}

// step places some events, and reports whether the grid is finished.
func (b *builder) step() bool {
	for range placementsPerStep {
		next := b.mostSaturated()
		switch {
		case next != model.None:
			b.place(next)
		case len(b.pending) > 0 && b.grid.AddSlot():
			b.survey(b.grid.Width() - 1)
		default:
			b.grid.KeepFullest()
			return true
		}
	}
	return false
}

// mostSaturated returns the index in pending of the event with the fewest
// slots left. Events with none wait for a new slot.
func (b *builder) mostSaturated() int {
	best, fewest, degree := model.None, b.grid.Width()+1, 0
	for i, event := range b.pending {
		options := b.options[event]
		if options > 0 && (options < fewest || options == fewest && b.byDegree && b.grid.Degrees[event] > degree) {
			best, fewest, degree = i, options, b.grid.Degrees[event]
		}
	}
	return best
}

// leastConstraining returns the slot where an event shuts out the fewest other
// pending events. Ties go to the fuller slot, then to chance.
func (b *builder) leastConstraining(event int) int {
	g := b.grid
	best, fewest, ties := model.None, 0, 0
	for slot := range g.Width() {
		if slot == g.Slots && best != model.None {
			break
		}
		if !b.takers[slot].Has(event) {
			continue
		}
		shutOut, order := grid.CountCommon(b.takers[slot], g.Clashes[event]), -1
		if best != model.None {
			order = cmp.Or(cmp.Compare(shutOut, fewest), cmp.Compare(g.Size(best), g.Size(slot)))
		}
		if order < 0 {
			ties = 0
		}
		if order <= 0 {
			if ties++; b.random.Below(ties) == 0 {
				best, fewest = slot, shutOut
			}
		}
	}
	return best
}

// place tries a pending event in its best slot. Order and later periods are
// only checked here, so a try can fail; that rules the slot out for the event.
func (b *builder) place(index int) {
	g, event := b.grid, b.pending[index]
	slot := b.leastConstraining(event)
	if !g.Insert(event, slot) {
		b.ruleOut(event, slot)
		return
	}
	b.pending = slices.Delete(b.pending, index, index+1)
	for _, takers := range b.takers {
		takers.Remove(event)
	}
	b.scratch = grid.AppendCommon(b.scratch[:0], b.takers[slot], g.Clashes[event])
	for _, other := range b.scratch {
		b.ruleOut(other, slot)
	}
	b.ruleOutRoomless(slot)
}

// ruleOutRoomless makes saturation count rooms as well as clashes. Where an event
// suits only one or two rooms, they run out first.
func (b *builder) ruleOutRoomless(slot int) {
	b.scratch = b.grid.AppendRoomless(b.scratch[:0], b.takers[slot], slot)
	for _, event := range b.scratch {
		b.ruleOut(event, slot)
	}
}

func (b *builder) ruleOut(event, slot int) {
	b.takers[slot].Remove(event)
	b.options[event]--
}
