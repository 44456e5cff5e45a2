// Package bitsliced is the engine of "auto" for problems on the periods of one
// repeating week: a Metropolis walk over timetables that are valid but may be
// partial, run in cycles of heating and cooling.
//
// A board holds the timetable and its look-up tables, a walk makes the moves, a
// recipe sets the walk's climate through one cycle, and a planner chooses the
// recipes. [Solver] ties them together; [Repairer] uses the same walk to mend a
// timetable with few changes.
package bitsliced

import (
	"math"
	"slices"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

const (
	batchSteps = 40_000
	// placingShare is how much of the budget may go on events that may not fit at all.
	placingShare = 0.85
)

// Solver first places every event that it can, then lowers soft cost.
type Solver struct {
	walk
	record
	polisher
	config  search.Config
	planner planner
	cycle   cycle
	// finder is set while the bonds are being found.
	finder                   finder
	bondsSought, sharpSought bool
	placers                  []recipe
	// plainBonds are set aside while sharp ones serve the placing.
	plainBonds [][]bond
	nextLesson int64
	// classCost is the soft cost of one penalty for each student of an average class.
	classCost float64
	// Steps and budget spent when soft cost began to matter, to tell the pace since.
	softStart int64
	softSpent float64
	// offered is another worker's timetable, kept until this cycle ends.
	offered model.Timetable
}

// New starts a search, from config.From if there is one.
func New(in *compiled.Instance, config search.Config) *Solver {
	s := &Solver{walk: newWalk(in, config), config: config, placers: placers, planner: newPlanner(len(in.Events), config.Worker)}
	s.begin(&greedy, greedySteps*int64(len(in.Events)))
	s.load(config.From)
	s.record = newRecord(&s.board, 0)
	return s
}

// Advance implements [search.Algorithm].
func (s *Solver) Advance(limit int64, spent float64) int64 {
	if s.polishing || s.soft == nil && s.polishDue() {
		return s.polish(limit)
	}
	start := s.steps
	end := start + min(limit, batchSteps)
	if s.cycle.recipe == &quench {
		// A very large problem cools faster, rather than being still hot when the budget ends.
		s.cycle.length = min(quenchSteps*int64(len(s.events)), start-s.cycle.start+s.stepsLeft(spent)+1)
	}
	switch {
	case s.finder != nil:
		s.findBonds(end)
	case s.soft == nil && (s.placedAll(&s.walk) || spent > placingShare) && !s.config.FeasibleOnly:
		s.turnToSoftCost(spent)
	case s.steps < s.cycle.start+s.cycle.length:
		s.wander(end)
	case !s.bondsSought:
		s.bondsSought = true
		if s.affords(s.bondWork(), spent) {
			s.finder = newBondFinder(&s.walk)
		}
	case s.soft == nil && s.floor == 0 && !s.sharpSought && s.steps > s.sharpWork()/2:
		// Everything may yet fit, and placing has taken half as long as better bonds would.
		s.sharpSought = true
		if s.affords(s.sharpWork(), spent) {
			s.finder, s.plainBonds, s.placers = newSharpFinder(&s.walk), s.bonds.of, sharpPlacers
		}
	case s.soft == nil:
		s.takeOffer()
		s.begin(s.planner.nextPlacing(s.placers))
	case !s.placedAll(&s.walk):
		s.takeOffer()
		s.begin(&tidy, max(1, s.stepsLeft(spent)/16*15))
	default:
		s.takeOffer()
		s.begin(s.planner.nextImproving(s.cycle, s.bestCost, s.stepsLeft(spent), &s.random))
	}
	// Every call counts for something, so that a budget of steps always runs out.
	s.steps = max(s.steps, start+1)
	return min(limit, s.steps-start)
}

// Best implements [search.Algorithm].
func (s *Solver) Best() model.Timetable {
	if s.polished() {
		return s.side.Best()
	}
	return s.record.Best()
}

// Finished implements [search.Algorithm].
func (s *Solver) Finished() bool {
	return s.bestMissing <= s.floor && (s.config.FeasibleOnly || s.soft != nil && (s.bestCost == 0 || len(s.movable) == 0))
}

// Offer takes note of another worker's timetable, to build on if it is better.
func (s *Solver) Offer(t model.Timetable) { s.offered = slices.Clone(t) }

func (s *Solver) takeOffer() {
	if s.offered == nil {
		return
	}
	own := s.Current()
	s.load(s.offered)
	s.consider(&s.board, s.softCost)
	s.load(own)
	s.offered = nil
}

// stepsLeft estimates the rest of the budget from the pace so far.
func (s *Solver) stepsLeft(spent float64) int64 {
	const plenty = math.MaxInt64 / 64
	if spent <= s.softSpent {
		return plenty
	}
	return int64(min(plenty, float64(s.steps-s.softStart)/(spent-s.softSpent)*(1-spent)))
}

// affords reports whether bonds are worth so many steps.
func (s *Solver) affords(work int64, spent float64) bool {
	return work < min(mostBondWork, s.stepsLeft(spent)/5)
}

func (s *Solver) findBonds(end int64) {
	for s.steps < end && !s.finder.done() {
		s.steps += s.finder.advance()
	}
	if s.finder.done() {
		s.setBonds(s.finder.bonds())
		s.finder = nil
	}
}

func (s *Solver) turnToSoftCost(spent float64) {
	if s.polished() {
		s.best, s.bestMissing = s.side.best, s.side.bestMissing
	}
	if s.plainBonds != nil {
		s.setBonds(s.plainBonds)
	}
	s.side, s.softStart, s.softSpent = nil, s.steps, spent
	if s.bestMissing > s.floor {
		s.begin(&tidy, polishSteps*int64(len(s.events)))
	} else {
		s.begin(&quench, quenchSteps*int64(len(s.events)))
	}
	s.trackSoftCost()
	s.bestCost = s.softCost
	people, weights := 0, s.in.Problem.Weights
	for _, n := range s.soft.people {
		people += n
	}
	// The last period's cost is left out if it can be: it is easy to avoid, so it sets no scale.
	weight := max(weights.InARow, weights.Single)
	if weight == 0 {
		weight = weights.EndOfDay
	}
	s.classCost = max(1, float64(people*weight)/float64(max(1, len(s.events))))
}
