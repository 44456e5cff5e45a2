package general

import (
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

const (
	// A round takes revisingSteps for each event at first, and half as many again each time.
	revisingSteps = 100
	// A revision ends after idleRevisions rounds that gain less than one part in worthwhile.
	idleRevisions, worthwhile = 3, 200
	// A move costs at least leastToll temperatures, or classes would wander off for nothing.
	leastToll = 3
	// tollDrift is how far the price of a move changes, as a share, while each event is visited once.
	tollDrift = 0.2
)

// Reviser lowers the cost of a timetable in use, with a price on each move and a
// limit on their number. It repairs first. Then it anneals while the price rises
// whenever too many events are away, and falls otherwise.
type Reviser struct {
	*Repairer
	revising bool
	toll     float64
	// rounds counts the anneals, idle those that have gained little since the one that ended at level.
	rounds, idle, level int
}

// NewReviser starts a revision of config.From, as config.Revision asks.
func NewReviser(p *model.Problem, config search.Config) *Reviser {
	return &Reviser{Repairer: newRepairer(newBoard(p, config), config.From)}
}

// Advance implements [search.Algorithm].
func (r *Reviser) Advance(limit int64, spent float64) int64 {
	if !r.revising {
		steps := r.Repairer.Advance(limit, spent)
		if r.finished {
			r.beginRevising(spent)
		}
		return steps
	}
	start := r.steps
	if r.work(&r.cycle, start+min(limit, batchSteps/4), spent) {
		r.nextRound(spent)
	} else {
		r.steer(r.steps - start)
	}
	return min(limit, max(1, r.steps-start))
}

func (r *Reviser) beginRevising(spent float64) {
	r.restore()
	r.revising, r.repairing, r.fairPrice = true, false, r.tenure.MovePrice
	if r.tenure.MaxMoves > 0 {
		r.mostAway = max(r.away, r.tenure.MaxMoves-r.homeless())
	}
	r.reprice(r.fairPrice)
	r.bestCost, r.level = r.merit(), endless
	r.roundSteps = int64(revisingSteps * max(len(r.events), 50))
	r.nextRound(spent)
}

func (r *Reviser) nextRound(spent float64) {
	r.restore()
	if r.idle++; r.level-r.bestCost > r.bestCost/worthwhile {
		r.level, r.idle = r.bestCost, 0
	}
	r.finished = r.idle >= idleRevisions || r.bestCost == 0 && r.bestMissing == 0
	r.reprice(r.fairPrice)
	heat := r.measureHeat()
	r.cycle = cycle{stage: improving, hot: heat.warm(), cold: heat.cold, start: r.steps, length: r.roundSteps, from: spent, until: 1}
	// Where the costs are far apart, the decisions that matter are made at the hot end.
	if r.rounds++; r.rounds%2 == 0 {
		r.cycle.hot = heat.hot / leastToll
	}
	r.roundSteps += r.roundSteps / 2
	r.toll = heat.hot
	r.steer(0)
}

// steer sets the price of a move after some steps.
func (r *Reviser) steer(steps int64) {
	change := 1 + float64(tollDrift*min(1, float64(steps)/float64(len(r.events))))
	if r.away > r.mostAway {
		r.toll = min(r.toll*change, moveCost)
	} else {
		r.toll /= change
	}
	r.toll = max(r.toll, leastToll*r.temperature, float64(r.fairPrice))
	r.reprice(int(r.toll))
}
