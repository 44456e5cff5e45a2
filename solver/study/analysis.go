package study

import (
	"slices"
	"time"

	"slotwise/solver"
	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/paper/baseline"
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/paper/memetic"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// analysis is a run of Figure 5. It goes on after every event is placed.
type analysis struct {
	problem   *model.Problem
	job       Job
	started   time.Time
	algorithm interface {
		search.Algorithm
		Lineage() (generation int, population grid.Population, repairs grid.Repairs)
	}
	trace []Generation
	// before is the tally at the end of the last generation.
	before grid.Repairs
}

func startAnalysis(p *model.Problem, job Job) Run {
	const population = 40
	a := &analysis{problem: p, job: job, started: time.Now()}
	rules, config := grid.NewRules(compiled.New(p, nil)), search.Config{Seed: job.Seed, FeasibleOnly: true}
	if job.Algorithm == solver.Memetic {
		a.algorithm = memetic.New(rules, config, memetic.Parameters{Population: population, RecombinationRate: 1, MutationSlots: 1, NoCliques: true})
	} else {
		a.algorithm = baseline.NewGrouping(rules, config, baseline.GroupingParameters{Population: population, RecombinationRate: 1, MutationSlots: 1, Generational: true})
	}
	return a
}

func (a *analysis) Advance(slice time.Duration) bool {
	for pause := time.Now().Add(slice); len(a.trace) < a.job.Generations; {
		a.algorithm.Advance(1, 0)
		if generation, population, repairs := a.algorithm.Lineage(); generation > len(a.trace) {
			a.trace = append(a.trace, Generation{
				Repair:              float64(repairs.Events-a.before.Events) / float64(repairs.Offspring-a.before.Offspring),
				DistanceToDiversity: population.DistanceToDiversity(),
			})
			a.before = repairs
		}
		if !time.Now().Before(pause) {
			break
		}
	}
	return len(a.trace) < a.job.Generations
}

func (a *analysis) Result() Result {
	return Result{Job: a.job, Score: a.problem.Score(a.algorithm.Best()), Elapsed: time.Since(a.started), Trace: slices.Clone(a.trace)}
}
