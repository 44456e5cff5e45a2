package bitsliced

import "slotwise/solver/internal/search"

// Lengths of cycles, in steps for each event.
const (
	greedySteps       = 16_000
	firstPlacingSteps = 50_000
	quenchSteps       = 10_000
	firstBuildSteps   = 150_000
)

// planner chooses each cycle's recipe and length. Cycles grow longer, so a run
// is good whenever it stops; workers start at different recipes; and the
// recipes that have done best on this problem are chosen most.
type planner struct {
	events int64
	worker int
	// placed and improved count the cycles of the two stages.
	placed, improved int
	length           int64
	// merits holds how each recipe that has been tried did; lower is better.
	merits map[*recipe]float64
	// bestBefore is the best soft cost when the running cycle began.
	bestBefore int
}

func newPlanner(events, worker int) planner {
	return planner{events: int64(events), worker: worker, merits: make(map[*recipe]float64, len(builders)+len(refiners))}
}

func (p *planner) nextPlacing(recipes []recipe) (*recipe, int64) {
	if p.placed++; p.placed == 1 {
		p.length = firstPlacingSteps * p.events
	} else {
		p.length += p.length * 2 / 5
	}
	return &recipes[(p.placed-1+p.worker)%len(recipes)], p.length
}

// nextImproving tries every builder once, then takes refiners and builders in
// turn, and fits the last cycle to the steps that are left.
func (p *planner) nextImproving(last cycle, best int, left int64, random *search.Random) (*recipe, int64) {
	p.judge(last)
	p.bestBefore = best
	turn := p.improved
	if p.improved++; turn == 0 {
		p.length = firstBuildSteps * p.events
	}
	var next *recipe
	length := p.length
	switch {
	case turn < len(builders) && (turn == 0 || left > length):
		next = &builders[(turn+p.worker)%len(builders)]
	case turn%3 == 2 && left > length:
		p.length += p.length * 3 / 10
		next, length = p.choose(builders, random), 2*p.length
	default:
		next = p.choose(refiners, random)
	}
	// A little is kept back, since the steps left are only an estimate.
	return next, max(1, min(length, left-left/16))
}

// judge rates a builder by its best result, and a refiner by how its latest
// compared with the timetable it started from.
func (p *planner) judge(c cycle) {
	merit, tried := p.merits[c.recipe]
	result := float64(c.lowest)
	if c.recipe.origin != fromNothing {
		result /= float64(p.bestBefore + 1)
	} else if tried {
		result = min(result, merit)
	}
	p.merits[c.recipe] = result
}

// choose holds a tournament of three, which an untried recipe always wins.
func (p *planner) choose(recipes []recipe, random *search.Random) *recipe {
	winner := &recipes[random.Below(len(recipes))]
	for range 2 {
		if rival := &recipes[random.Below(len(recipes))]; p.merits[rival] < p.merits[winner] {
			winner = rival
		}
	}
	return winner
}
