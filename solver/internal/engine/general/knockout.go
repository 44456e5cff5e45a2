package general

import (
	"cmp"
	"slices"
)

const (
	// A trial is an anneal of trialSteps for each event. A run has time to spare if that takes under trialShare.
	trialSteps, trialShare = 2500, 0.015
	// Trials go on up to trialsUntil, and the rounds share the rest of the long anneal's time.
	trialsUntil = 0.4
	// Trials that keep ending alike start so many times hotter.
	meltingFactor = 3
	// Each round has half the entrants of the one before, and the last has one.
	knockoutRounds = 4
	fieldSize      = 1 << (knockoutRounds - 1)
)

// knockout takes the place of the long anneal in a run with time to spare. The
// classes that shape a timetable freeze early and by chance, however slowly they
// cool. So many trials each find a shape, and rounds of cooler anneals refine the best.
type knockout struct {
	heat  heat
	field []entrant
	// round is 0 during the trials. After them, turn is the entrant that is being annealed.
	round, turn int
}

func trialLength(b *board) int64 { return int64(trialSteps*len(b.events) + 1) }

// decideOnKnockout is for when the long anneal has taken the steps of one trial. Anything
// shorter is too noisy a clock, and an anneal that goes on has lost nothing by the timing.
func (s *Solver) decideOnKnockout(spent float64) {
	standby := s.cycle.standby
	s.cycle.standby = nil
	if spent-s.cycle.from < trialShare {
		s.knockout = standby
		s.nextCycle(spent)
	}
}

// entrant is the best complete timetable that has come of one trial.
type entrant struct {
	places []place
	seats  [][]*section
	cost   int
}

func (b *board) entrant() entrant {
	now := entrant{places: make([]place, len(b.events)), seats: make([][]*section, len(b.requests)), cost: b.cost}
	for e := range now.places {
		now.places[e] = b.at[e].place
	}
	for _, r := range b.movable {
		now.seats[r.index] = slices.Clone(r.seats)
	}
	return now
}

// judge takes note of what an anneal has left on the board.
func (k *knockout) judge(b *board) {
	switch {
	case b.missing > 0:
	case k.round == 0:
		k.field = append(k.field, b.entrant())
		k.narrow(fieldSize)
	case b.cost <= k.field[k.turn].cost:
		k.field[k.turn] = b.entrant()
	}
}

// narrow leaves the cheapest entrants in the field.
func (k *knockout) narrow(size int) {
	slices.SortStableFunc(k.field, func(a, b entrant) int { return cmp.Compare(a.cost, b.cost) })
	k.field = k.field[:min(size, len(k.field))]
}

// trialHeat is where the next trial starts. Each begins from the best timetable,
// so when half the field ties for the lead, the usual heat is failing to melt its shape.
func (k *knockout) trialHeat() float64 {
	if half := fieldSize / 2; len(k.field) >= half && k.field[half-1].cost == k.field[0].cost {
		return meltingFactor * k.heat.hot
	}
	return k.heat.hot
}

// next sets up a cycle and the board that it starts from, or reports that the knockout is over.
func (k *knockout) next(c *cycle, b *board) bool {
	if k.round == 0 && c.from < trialsUntil {
		c.hot, c.cold = k.trialHeat(), k.heat.cold
		c.length, c.until = trialLength(b), c.from+trialShare
		return true
	}
	if k.turn++; k.round == 0 || k.turn == len(k.field) {
		k.narrow(fieldSize >> k.round)
		k.round, k.turn = k.round+1, 0
	}
	if len(k.field) == 0 {
		return false
	}
	entrant := k.field[k.turn]
	b.load(entrant.places)
	b.loadSeats(func(r *request) []*section { return entrant.seats[r.index] })
	roundsLeft := knockoutRounds - k.round + 1
	c.hot, c.cold = k.heat.mild(), k.heat.cold
	c.until = c.from + (annealUntil-c.from)/float64(roundsLeft*len(k.field)-k.turn)
	return true
}
