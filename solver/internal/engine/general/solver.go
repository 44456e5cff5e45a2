// Package general is the engine of "auto" for every problem beyond the periods
// of one repeating week: classes with their own times and rooms, sections, and rules.
//
// A board holds a timetable and a sectioning with their cost. A placer fills it by
// force, and a walk anneals it, with shifts of one class, chains of several, and
// moves of students. [Solver] ties them together; [Repairer] uses the same parts
// to mend a timetable with few changes.
package general

import (
	"fmt"
	"math"

	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

const (
	batchSteps = 500
	// placingShare is how much of the budget may go on events that may not fit at all.
	placingShare = 0.8
	// A quench takes at most quenchShare, and the long anneal ends at annealUntil, or at dozeUntil if it leaves the sleepers out.
	quenchShare, annealUntil, dozeUntil = 0.08, 0.94, 0.8
	// The first cycle of each stage has so many steps for each event.
	placingSteps, quenchSteps = 200, 150
	// prunedRounds is how many rounds of placing go by before it seems that not everything fits.
	prunedRounds = 2
)

// Solver places every event that it can, and then lowers cost.
type Solver struct {
	*placer
	config search.Config
	pruner *pruner
	cycle  cycle
	heat   heat
	// rounds counts the attempts to place everything, and cycles those to improve on it.
	rounds, cycles int
	// floor is a cost that no complete timetable can be under.
	floor int
	// continuing is set if the search began with a complete timetable.
	continuing bool
	offered    *offer
	// dozing is set if the sleepers are small beside the other costs.
	dozing bool
	shown  int
}

// New starts a search, from config.From if there is one.
func New(p *model.Problem, config search.Config) *Solver {
	s := &Solver{placer: newPlacer(newWalk(newBoard(p, config))), config: config}
	s.pruner = newPruner(s.board)
	for e := range s.events {
		s.floor += s.events[e].least
	}
	s.load(s.placesOf(config.From))
	s.keep()
	if config.From != nil {
		s.bank()
	}
	s.continuing = s.complete()
	s.startPlacing(0)
	return s
}

func (w *walk) complete() bool { return w.bestMissing == 0 && w.bestCost < strictCost }

// Advance implements [search.Algorithm].
func (s *Solver) Advance(limit int64, spent float64) int64 {
	start := s.steps
	end := start + min(limit, batchSteps)
	if len(s.pruner.queue) > 0 {
		for s.steps < end && len(s.pruner.queue) > 0 {
			s.pruner.next()
		}
		s.cycle.start = s.steps
	} else {
		if s.cycle.stage == settling {
			s.focusOnStrain()
		}
		if s.work(&s.cycle, end, spent) || s.asleep && s.cycle.stage == improving && s.bestCost <= s.floor {
			s.nextCycle(spent)
		}
		if tDebug > 1 && int(spent*20) > s.shown {
			s.shown++
			fmt.Printf("T %.2f cost %d best %d\n", s.temperature, s.cost, s.bestCost)
		}
	}
	// Every call counts for something, so that a budget of steps always runs out.
	return min(limit, max(1, s.steps-start))
}

// roundLength doubles with each attempt to place everything.
func (s *Solver) roundLength(stepsPerEvent int) int64 {
	return int64(stepsPerEvent*max(len(s.events), 50)) << min(s.rounds-1, 30)
}

func (s *Solver) startPlacing(spent float64) {
	if s.rounds++; s.rounds > prunedRounds {
		s.reprieve()
	}
	s.setAsleep(true)
	s.begin()
	s.cycle = cycle{stage: placing, start: s.steps, length: s.roundLength(placingSteps), from: spent, until: 2}
	if !s.config.FeasibleOnly && spent < placingShare {
		s.cycle.until = placingShare
	}
}

// nextCycle goes round placing, settling and a quench until the timetable is
// complete, so that whenever it is stopped its cost is decent. Then it only improves.
func (s *Solver) nextCycle(spent float64) {
	ended := s.cycle
	if tDebug > 0 {
		fmt.Printf("stage %d ended at %.3f steps %d missing %d cost %d/%d best %d %v asleep %v\n", ended.stage, spent, s.steps, s.bestMissing, s.cost/strictCost, s.cost%strictCost, s.bestCost%strictCost, ended, s.asleep)
	}
	s.end()
	s.focus = nil
	s.takeOffer()
	s.restore()
	s.cycle = cycle{stage: improving, start: s.steps, length: math.MaxInt64, from: spent, until: 1}
	switch struggling := !s.complete() && (spent < placingShare || s.config.FeasibleOnly); {
	case struggling && ended.stage == placing && s.cost >= strictCost:
		s.cycle.stage, s.cycle.length, s.cycle.until = settling, s.roundLength(placingSteps), max(ended.until, placingShare)
		s.cycle.hot, s.cycle.cold = tSettleHot*strictCost, tSettleCold*strictCost
	case struggling && (ended.stage == improving || s.config.FeasibleOnly):
		s.bank()
		s.startPlacing(spent)
	case struggling:
		s.setAsleep(false)
		s.quench(s.roundLength(quenchSteps) / 4)
	case !s.config.FeasibleOnly:
		s.bank()
		s.plan()
	}
}

func (s *Solver) quench(length int64) {
	c, heat := &s.cycle, s.measureHeat()
	c.length, c.until, c.hot, c.cold = length, min(1, c.from+quenchShare), heat.warm(), heat.cold
}

// plan sets the next cycle over a timetable that is as complete as it will be: a
// quench, one long anneal, and a short one of the best that any worker has. If the
// sleepers are small beside the other costs, they wake for the ends of those only.
func (s *Solver) plan() {
	c, length := &s.cycle, int64(quenchSteps*len(s.events)+1)
	if s.cycles++; s.cycles == 1 {
		s.heat = s.measureHeat()
		if s.dozing = s.asleep && s.heat.cold > s.drowsyScale; s.dozing {
			s.quench(length)
			return
		}
		s.setAsleep(false)
		s.heat = s.measureHeat()
		s.cycles++
	}
	// Workers differ, since a cooler start suits more problems and a hotter one rescues the rest.
	hot := s.heat.hot / []float64{1, 3}[s.config.Worker%2]
	switch {
	case s.cycles == 2 && !s.dozing:
		s.quench(length)
	case s.cycles == 2 || s.dozing && s.cycles > 3:
		s.setAsleep(false)
		c.hot, c.cold = s.drowsyScale/tDrowsy, tCold
		if s.cycles == 2 {
			c.length, c.until = length, min(1, c.from+quenchShare/2)
		}
	case s.cycles == 3 && c.from < dozeUntil:
		s.setAsleep(s.dozing)
		c.hot, c.cold, c.until = max(hot, s.heat.cold), s.heat.cold, annealUntil
		if s.continuing && s.config.Worker%2 == 1 {
			c.hot = s.heat.tepid()
		}
		if s.dozing {
			c.until = dozeUntil
		}
	default:
		s.setAsleep(false)
		c.hot, c.cold = s.heat.tepid(), s.heat.cold
	}
}

func (h heat) tepid() float64 { return math.Sqrt(h.cold * math.Sqrt(h.hot*h.cold)) }

func (h heat) warm() float64 { return math.Sqrt(h.hot * math.Sqrt(h.hot*h.cold)) }

// Finished implements [search.Algorithm].
func (s *Solver) Finished() bool {
	return s.complete() && (s.config.FeasibleOnly || s.bestCost <= s.floor && !s.asleep || len(s.mobile)+len(s.movable) == 0)
}
