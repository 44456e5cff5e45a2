package general

import (
	"slices"

	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

const (
	// A round places what has lost its place, and then anneals the moves through these temperatures.
	repairHot, repairCold = 0.35 * moveCost, 0.1 * moveCost
	firstRoundSteps       = 4000
	// patientRounds is how many rounds without fewer moves end a repair that has placed everything.
	patientRounds = 12
	// Rounds double while something is left over, so fewer of them end a repair that has not.
	hopelessRounds = 8
)

// Repairer makes a timetable feasible while moving as few events and students as it can.
type Repairer struct {
	*placer
	homes      []place
	firstSeats [][]*section
	cycle      cycle
	roundSteps int64
	// fewest is the least missing and the fewest moves when a round last ended.
	fewest     [2]int
	idleRounds int
	// polishing is set in the last cycle, which lowers the cost of the events that had to move.
	polishing, finished bool
}

// NewRepairer starts a repair of config.From and of the problem's own sectioning.
func NewRepairer(p *model.Problem, config search.Config) *Repairer {
	b := newBoard(p, config)
	for _, request := range b.movable {
		if request.stayed {
			request.home = slices.Clone(request.seats)
		}
	}
	return newRepairer(b, config.From)
}

func newRepairer(b *board, from model.Timetable) *Repairer {
	r := &Repairer{homes: b.placesOf(from), roundSteps: firstRoundSteps, fewest: [2]int{endless}}
	b.settleIn(r.homes, moveCost)
	r.firstSeats = make([][]*section, len(b.requests))
	for _, request := range b.movable {
		r.firstSeats[request.index] = slices.Clone(request.seats)
	}
	r.placer = newPlacer(newWalk(b))
	r.repairing = true
	r.startRound()
	r.bank()
	return r
}

func (r *Repairer) startRound() {
	r.load(r.homes)
	r.loadSeats(func(request *request) []*section { return r.firstSeats[request.index] })
	r.keep()
	// A failed round leaves its prices to the next, which then does not go the same way.
	if r.complete() {
		r.forgive()
	}
	r.begin()
	r.startCycle(placing, 1, 1)
}

func (r *Repairer) startCycle(stage stage, hot, cold float64) {
	r.cycle = cycle{stage: stage, hot: hot, cold: cold, start: r.steps, length: r.roundSteps, until: 1}
}

// Advance implements [search.Algorithm].
func (r *Repairer) Advance(limit int64, _ float64) int64 {
	start := r.steps
	if r.cycle.stage == improving {
		r.focusOnAway()
	}
	if r.cycle.stage == improving && len(r.focus)+len(r.strays) == 0 || r.work(&r.cycle, start+min(limit, batchSteps/4), 0) {
		r.nextCycle()
	}
	return min(limit, max(1, r.steps-start))
}

// focusOnAway makes the walk dwell on the events and the students that are not at home.
func (r *Repairer) focusOnAway() {
	r.focus, r.strays = r.focus[:0], r.strays[:0]
	for e, home := range r.homes {
		if at := &r.at[e]; (home == nowhere || !at.placed() || r.events[e].awayAt(at.place)) && len(r.events[e].options) > 0 {
			r.focus = append(r.focus, int32(e))
		}
	}
	for _, request := range r.movable {
		if request.home != nil && !slices.Equal(request.home, request.seats) {
			r.strays = append(r.strays, request)
		}
	}
}

func (r *Repairer) nextCycle() {
	r.end()
	r.acquitAll()
	r.focus, r.strays = r.focus[:0], r.strays[:0]
	switch {
	case r.polishing:
		r.finished = true
	case r.cycle.stage == placing && r.cost >= strictCost:
		r.startCycle(settling, repairHot, strictCost/10)
		r.suspectAll()
	case r.cycle.stage != improving:
		r.startCycle(improving, repairHot, repairCold)
	default:
		r.endRound()
	}
}

func (r *Repairer) endRound() {
	r.bank()
	r.idleRounds++
	if now := [2]int{r.bestMissing, r.bestCost / moveCost}; slices.Compare(now[:], r.fewest[:]) < 0 {
		r.fewest, r.idleRounds = now, 0
	}
	switch {
	case !r.complete() && r.idleRounds < hopelessRounds:
		r.roundSteps *= 2
		r.startRound()
	case r.complete() && r.bestCost >= moveCost && r.idleRounds < patientRounds:
		r.roundSteps += r.roundSteps / 8
		r.startRound()
	default:
		r.restore()
		r.polishing = true
		r.focusOnAway()
		r.roundSteps = int64(quenchSteps*len(r.focus) + 1)
		r.startCycle(improving, 1, 0.1)
	}
}

// Finished implements [search.Algorithm].
func (r *Repairer) Finished() bool { return r.finished }
