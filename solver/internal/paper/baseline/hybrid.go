package baseline

import (
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

const (
	// meanWeight is the cost of an average event in an extra slot; temperatures are on the same scale.
	meanWeight = 100
	hot, cold  = 25, 8
	// firstCooling is the length of the first cooling, in moves for each event.
	firstCooling = 2000
	// longestChain cuts off the Kempe chains that would only exchange most of two slots.
	longestChain = 8
	// movesPerBatch is the most steps that one call to Advance takes.
	movesPerBatch = 1024
)

// HybridSA builds a timetable for a relaxed problem, one with extra slots, and
// then anneals the events out of those. A step is one move tried.
type HybridSA struct {
	*grid.Record
	grid   *grid.Grid
	random search.Random
	// builder is nil once the construction is over.
	builder *builder
	// weights are the costs of events in extra slots, and outside lists those events.
	weights, outside []int
	// moves have been tried of the cooling, which lasts for length.
	moves, length int64
	chain         chain
}

// NewHybridSA prepares a run.
func NewHybridSA(rules *grid.Rules, config search.Config) *HybridSA {
	g := grid.Start(rules, config.From)
	s := &HybridSA{
		Record: grid.NewRecord(g, config), grid: g, random: search.NewRandom(config.Seed, config.Worker),
		weights: weigh(rules), length: firstCooling * int64(len(rules.Events)), chain: newChain(g),
	}
	s.builder = newBuilder(rules, &s.random)
	s.builder.begin(g, true)
	return s
}

// weigh makes an event cost more the more it clashes, so that the easy ones are left to the end.
func weigh(rules *grid.Rules) []int {
	total := 0
	for _, degree := range rules.Degrees {
		total += degree + 1
	}
	weights := make([]int, len(rules.Degrees))
	for event, degree := range rules.Degrees {
		weights[event] = 1 + meanWeight*(degree+1)*len(weights)/total
	}
	return weights
}

// Advance takes a step of the construction, or a batch of moves.
func (s *HybridSA) Advance(limit int64, _ float64) int64 {
	if s.builder != nil {
		s.construct()
		return 1
	}
	steps := int64(0)
	for steps < min(limit, movesPerBatch) {
		steps++
		s.tryMove()
		// Each cooling is followed by one twice as long, so that any budget sees one through.
		if s.moves++; s.moves == s.length {
			s.moves, s.length = 0, 2*s.length
		}
	}
	s.Consider(s.grid)
	return steps
}

func (s *HybridSA) construct() {
	if s.builder.step() {
		s.builder = nil
		// Spare extra slots keep the chains through them short.
		for range s.grid.Slots {
			s.grid.AddSlot()
		}
	}
	s.takeStock()
}

func (s *HybridSA) takeStock() {
	g := s.grid
	s.Consider(g)
	s.outside = g.AppendUnplaced(s.outside[:0])
	for slot := g.Slots; slot < g.Width(); slot++ {
		if g.Size(slot) > 0 {
			s.outside = g.AppendMembers(s.outside, slot)
		}
	}
}

// tryMove proposes a move, a swap or a Kempe chain, half of the time for an
// event outside the week, and takes it by the Metropolis rule.
func (s *HybridSA) tryMove() {
	g := s.grid
	event, to := s.random.Below(len(g.Events)), s.random.Below(g.Slots)
	if len(s.outside) > 0 && s.random.Below(2) == 0 {
		event = s.outside[s.random.Below(len(s.outside))]
	}
	if s.random.Below(8) == 0 {
		to = s.random.Below(g.Width())
	}
	from := g.SlotOf(event)
	if from == to || !g.MayStart(event, to) {
		return
	}
	if from == model.None {
		// Only a grid at its widest, or an exchange that could not be undone, leaves an event unplaced.
		if g.Insert(event, to) {
			s.takeStock()
		}
		return
	}
	if s.propose(event, from, to) && s.chain.exchange() && max(from, to) >= g.Slots {
		s.takeStock()
	}
}

// propose sets up the chain for one of the three kinds of move, and reports whether to take it.
func (s *HybridSA) propose(event, from, to int) bool {
	g, c := s.grid, &s.chain
	c.begin(from, to, event)
	swap, kempe := s.random.Below(2) == 0, s.random.Below(2) == 0
	if swap {
		rooms := g.Events[event].Rooms
		if partner := g.At(to, int(rooms[s.random.Below(len(rooms))])); partner != grid.Vacant && partner != event {
			c.add(partner, to)
		}
	}
	longest := len(c.links)
	if kempe {
		longest = longestChain
	}
	return c.grow(longest) && s.accepts(c.cost(s.weights))
}

func (s *HybridSA) accepts(rise int) bool {
	if rise <= 0 {
		return true
	}
	temperature := hot - float64((hot-cold)*s.moves)/float64(s.length)
	return s.random.Float() < decay(float64(rise)/temperature)
}

// decay approximates exp(-x) as (1 + x/256)^-256. Unlike math.Exp, it gives the
// same bits on every platform.
func decay(x float64) float64 {
	y := 256 / (256 + x)
	for range 8 {
		y *= y
	}
	return y
}

// Current returns the timetable being worked on.
func (s *HybridSA) Current() model.Timetable { return s.grid.Timetable() }
