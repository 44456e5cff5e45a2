package baseline

import (
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

const (
	// movesPerRound bounds the local search that packs an emptied slot's events.
	movesPerRound = 4000
	// tolerance is how many more events than the best a round may leave out and
	// still be kept. With none the search sticks; with no bound it wanders off.
	tolerance = 5
	// Once no more than endgame events are left out, a walk that free hovers just
	// above zero, so only one worse round in worseOdds is kept.
	endgame, worseOdds = 2 * tolerance, 50
)

// Heuristic is the paper's H: one timetable, whose slots are emptied and packed
// into the others again and again. A step is one such round, or part of a rebuild.
type Heuristic struct {
	*grid.Record
	// kept is the timetable; a round works on trial, which replaces it if it is good enough.
	kept, trial *grid.Grid
	builder     *builder
	packer      packer
	building    bool
	// fewest is the fewest events that any kept timetable has left out.
	fewest int
}

// NewHeuristic prepares a run.
func NewHeuristic(rules *grid.Rules, config search.Config) *Heuristic {
	random, start := search.NewRandom(config.Seed, config.Worker), grid.Start(rules, config.From)
	h := &Heuristic{
		Record: grid.NewRecord(start, config), kept: start, trial: start.Clone(),
		builder: newBuilder(rules, &random), packer: packer{random: &random}, building: true, fewest: start.LeftOut(),
	}
	h.builder.begin(h.trial, true)
	return h
}

// Advance takes one step.
func (h *Heuristic) Advance(int64, float64) int64 {
	if !h.building {
		h.trial.CopyFrom(h.kept)
		h.packer.mutate(h.trial, 1, movesPerRound)
		h.builder.begin(h.trial, true)
	}
	h.building = !h.builder.step()
	h.Consider(h.trial)
	if !h.building && h.keeps(h.trial.LeftOut()) {
		h.kept, h.trial = h.trial, h.kept
		h.fewest = min(h.fewest, h.kept.LeftOut())
	}
	return 1
}

// keeps decides on a round that leaves out so many events.
func (h *Heuristic) keeps(leftOut int) bool {
	if leftOut > h.fewest+tolerance {
		return false
	}
	return h.fewest > endgame || leftOut <= h.kept.LeftOut() || h.packer.random.Below(worseOdds) == 0
}

// Current returns the timetable being worked on.
func (h *Heuristic) Current() model.Timetable {
	if h.building {
		return h.trial.Timetable()
	}
	return h.kept.Timetable()
}
