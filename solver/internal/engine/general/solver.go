// Package general is the engine of "auto" for every problem beyond the periods
// of one repeating week: classes with their own times and rooms, sections, and rules.
//
// A board holds a timetable and a sectioning with their cost. A placer fills it by
// force, and a walk anneals it, with shifts of one class, chains of several, and
// moves of students. [Solver] ties them together; [Repairer] uses the same parts
// to mend a timetable with few changes, and [Reviser] to improve one with few.
package general

import (
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

const batchSteps = 500

// Solver places every event that it can, and then lowers cost.
type Solver struct {
	*placer
	config search.Config
	pruner *pruner
	cycle  cycle
	// rounds counts the attempts to place everything.
	rounds int
	// agenda lists the cycles to come, once those are over. Each sets up s.cycle.
	agenda []func()
	// knockout is set while one is under way.
	knockout *knockout
	// floor is a cost that no complete timetable can be under.
	floor int
	// continuing is set if the search began with a complete timetable.
	continuing bool
	// nextQuench is the share of the budget before which sleepers are not woken for an incomplete timetable.
	nextQuench float64
	offered    *offer
}

// New starts a search, from config.From if there is one.
func New(p *model.Problem, config search.Config) *Solver {
	s := &Solver{placer: newPlacer(newWalk(newBoard(p, config))), config: config, nextQuench: 0.3}
	s.pruner = newPruner(s.board)
	for e := range s.events {
		s.floor += s.events[e].least
	}
	s.load(s.placesOf(config.From))
	s.keep()
	if config.From != nil {
		s.bank()
	}
	s.addLeeways()
	s.continuing = s.complete()
	s.startPlacing(0)
	return s
}

func (w *walk) complete() bool { return w.bestMissing == 0 && w.bestCost < strictCost }

// Advance implements [search.Algorithm].
func (s *Solver) Advance(limit int64, spent float64) int64 {
	start := s.steps
	end := start + min(limit, batchSteps)
	switch {
	case len(s.pruner.queue) > 0:
		for s.steps < end && len(s.pruner.queue) > 0 {
			s.pruner.next()
		}
		s.cycle.start = s.steps
	case s.work(&s.cycle, end, spent) || s.asleep && s.cycle.stage == improving && s.bestCost <= s.floor:
		s.nextCycle(spent)
	case s.cycle.standby != nil && s.steps-s.cycle.start >= trialLength(s.board):
		s.decideOnKnockout(spent)
	}
	// Every call counts for something, so that a budget of steps always runs out.
	return min(limit, max(1, s.steps-start))
}

// Finished implements [search.Algorithm].
func (s *Solver) Finished() bool {
	return s.complete() && (s.config.FeasibleOnly || s.bestCost <= s.floor && !s.asleep || len(s.mobile)+len(s.movable) == 0)
}
