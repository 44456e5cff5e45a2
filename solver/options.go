package solver

import (
	"fmt"
	"slices"
	"time"

	"slotwise/solver/model"
)

// Algorithm names a way of searching.
type Algorithm string

// The algorithms. Only Auto lowers soft cost; the others, from the paper, stop
// once every event is placed.
const (
	Auto      Algorithm = "auto"
	Memetic   Algorithm = "memetic"
	Grouping  Algorithm = "grouping"
	Heuristic Algorithm = "heuristic"
	HybridSA  Algorithm = "hybrid-sa"
)

// Algorithms lists every algorithm, the default first.
func Algorithms() []Algorithm { return []Algorithm{Auto, Memetic, Grouping, Heuristic, HybridSA} }

// Goal says when a search has done enough.
type Goal string

// The goals.
const (
	// GoalBest goes on lowering soft cost until it is 0 or the budget is gone.
	GoalBest Goal = "best"
	// GoalFeasible stops once every event that can be placed is.
	GoalFeasible Goal = "feasible"
)

// DefaultTime is the budget of a run that sets neither a time nor a number of steps.
const DefaultTime = 30 * time.Second

// Options steer a run. The zero value runs [Auto] on every core for [DefaultTime].
type Options struct {
	Algorithm Algorithm
	Goal      Goal
	// Time limits the run. With Steps alone there is no limit on time.
	Time time.Duration
	// Steps limits each worker's steps. The same Seed and Steps with one worker
	// give the same timetable on every platform.
	Steps int64
	Seed  uint64
	// Workers is the number of searches that run side by side; 0 is one a core.
	Workers int
	// From is a timetable to continue from, with the students that the problem's
	// sections have now. It may break constraints.
	From model.Timetable
	// Repair makes From feasible with as few moves as possible, instead of
	// lowering its soft cost. A student who changes section counts as a move.
	Repair bool
	// Revise, if set, keeps close to From.
	Revise *Revision
	// Memetic holds the parameters of [Memetic]; nil takes the paper's defaults.
	Memetic *MemeticParameters
	// Progress, if set, is called by [Solve] about ten times a second, from the
	// calling goroutine.
	Progress func(Snapshot)
}

// MemeticParameters are the paper's p, rr, mr and lr.
type MemeticParameters struct {
	// Population (p) is the number of timetables in a generation.
	Population int
	// RecombinationRate (rr) is the share of a generation made by recombination.
	RecombinationRate float64
	// MutationSlots (mr) is the number of slots that a mutation empties.
	MutationSlots int
	// LocalSearchRate (lr) is the share of a generation that is shoved.
	LocalSearchRate float64
}

// DefaultMemeticParameters returns the setting that the paper runs on all three of its sets.
func DefaultMemeticParameters() MemeticParameters {
	return MemeticParameters{Population: 40, RecombinationRate: 0.5, MutationSlots: 1, LocalSearchRate: 0.5}
}

const (
	maxWorkers    = 256
	maxPopulation = 1000
)

func (o Options) withDefaults() Options {
	if o.Algorithm == "" {
		o.Algorithm = Auto
	}
	if o.Goal == "" {
		o.Goal = GoalBest
	}
	if o.Time == 0 && o.Steps == 0 {
		o.Time = DefaultTime
	}
	if o.Memetic == nil {
		defaults := DefaultMemeticParameters()
		o.Memetic = &defaults
	}
	return o
}

// Check reports, without searching, why the options cannot be run on a valid
// problem: a value out of range, or a feature that the algorithm cannot handle.
func (o Options) Check(p *model.Problem) error {
	o = o.withDefaults()
	switch {
	case !slices.Contains(Algorithms(), o.Algorithm):
		return fmt.Errorf("there is no algorithm %q; expected one of %v", o.Algorithm, Algorithms())
	case o.Goal != GoalBest && o.Goal != GoalFeasible:
		return fmt.Errorf("there is no goal %q; expected %s or %s", o.Goal, GoalBest, GoalFeasible)
	case o.Time < 0 || o.Steps < 0:
		return fmt.Errorf("the time (%v) and the steps (%d) must not be negative", o.Time, o.Steps)
	case o.Workers < 0 || o.Workers > maxWorkers:
		return fmt.Errorf("the number of workers is %d; expected 1 to %d", o.Workers, maxWorkers)
	case o.Repair && o.From == nil:
		return fmt.Errorf("there is no timetable to repair; solve or load one first")
	case o.Revise != nil && o.From == nil:
		return fmt.Errorf("there is no timetable to revise; solve or load one first")
	case o.Revise != nil && o.Revise.MaxMoves < 0:
		return fmt.Errorf("the limit on moves is %d; expected 1 or more, or 0 for none", o.Revise.MaxMoves)
	case (o.Repair || o.Revise != nil) && o.Algorithm != Auto:
		return fmt.Errorf("%s cannot repair a timetable; use %s", o.Algorithm, Auto)
	}
	if o.From != nil {
		if err := p.ValidateTimetable(o.From); err != nil {
			return err
		}
	}
	if o.Algorithm == Auto {
		return nil
	}
	if err := o.Memetic.check(); err != nil {
		return err
	}
	return checkPaperAlgorithm(o, p)
}

func (m MemeticParameters) check() error {
	isShare := func(x float64) bool { return x >= 0 && x <= 1 }
	switch {
	case m.Population < 2 || m.Population > maxPopulation:
		return fmt.Errorf("the population is %d; expected 2 to %d", m.Population, maxPopulation)
	case !isShare(m.RecombinationRate) || !isShare(m.LocalSearchRate):
		return fmt.Errorf("the recombination and local search rates are %v and %v; expected 0 to 1", m.RecombinationRate, m.LocalSearchRate)
	case m.MutationSlots < 0 || m.MutationSlots > model.MaxSlots:
		return fmt.Errorf("the mutation empties %d slots; expected 0 to %d", m.MutationSlots, model.MaxSlots)
	}
	return nil
}
