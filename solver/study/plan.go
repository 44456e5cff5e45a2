package study

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"slotwise/solver"
	"slotwise/solver/model"
)

const (
	maxRuns        = 1000
	maxGenerations = 100_000
)

// Budget says how long a run may last.
type Budget struct {
	// Time and Steps are as in [solver.Options].
	Time  time.Duration
	Steps int64
	// CPUTime counts Time on the processor time of the whole process, which suits
	// a busy machine that runs one job at a time. It does not apply to
	// [solver.Auto], which plans its search by the wall clock.
	CPUTime bool
	// Generations, if not 0, makes the run an analysis of recombination. That lasts
	// exactly so many generations, at rr = 1, mr = 1, lr = 0 and p = 40.
	Generations int
}

// Plan describes a study: each algorithm runs on each problem, Runs times, with
// the seeds from Seed up. Every run has one worker and the goal of feasibility.
type Plan struct {
	Algorithms []solver.Algorithm
	Runs       int
	Seed       uint64
	Budget
}

// Job is one run.
type Job struct {
	// Problem is an index into the study's problems, and Instance that problem's
	// name, made unique.
	Problem   int
	Instance  string
	Algorithm solver.Algorithm
	Seed      uint64
	Budget
}

// Jobs lists the runs, or says why one cannot be done. Their order makes a study
// that is cut short cover the algorithms evenly.
func (plan Plan) Jobs(problems []*model.Problem) ([]Job, error) {
	switch {
	case len(problems) == 0 || len(plan.Algorithms) == 0:
		return nil, errors.New("a study needs at least one instance and one algorithm")
	case plan.Runs < 1 || plan.Runs > maxRuns:
		return nil, fmt.Errorf("the number of runs is %d; expected 1 to %d", plan.Runs, maxRuns)
	}
	var round []Job
	for index, name := range uniqueNames(problems) {
		for i, algorithm := range plan.Algorithms {
			if slices.Contains(plan.Algorithms[:i], algorithm) {
				continue
			}
			job := Job{Problem: index, Instance: name, Algorithm: algorithm, Budget: plan.Budget}
			if err := job.check(problems[index]); err != nil {
				return nil, fmt.Errorf("%s: %w", name, err)
			}
			round = append(round, job)
		}
	}
	var jobs []Job
	for run := range uint64(plan.Runs) {
		for _, job := range round {
			job.Seed = plan.Seed + run
			jobs = append(jobs, job)
		}
	}
	return jobs, nil
}

func (job Job) options() solver.Options {
	return solver.Options{Algorithm: job.Algorithm, Goal: solver.GoalFeasible, Time: job.Time, Steps: job.Steps, Seed: job.Seed, Workers: 1}
}

func (job Job) check(p *model.Problem) error {
	analysis := job.Generations != 0
	switch {
	case job.Algorithm == "":
		return fmt.Errorf("an algorithm has no name; expected one of %v", solver.Algorithms())
	case job.Generations < 0 || job.Generations > maxGenerations:
		return fmt.Errorf("the number of generations is %d; expected 1 to %d", job.Generations, maxGenerations)
	case analysis && job.Algorithm != solver.Memetic && job.Algorithm != solver.Grouping:
		return fmt.Errorf("%s has no recombination to analyse; use %s or %s", job.Algorithm, solver.Memetic, solver.Grouping)
	case analysis && (len(p.Rooms) == 0 || len(p.Events) == 0):
		return errors.New("there is nothing to recombine; the analysis needs events and rooms")
	}
	return job.options().Check(p)
}

func uniqueNames(problems []*model.Problem) []string {
	names, taken := make([]string, len(problems)), map[string]bool{"": true}
	for i, p := range problems {
		names[i] = p.Name
		for n := 2; taken[names[i]]; n++ {
			names[i] = fmt.Sprintf("%s (%d)", p.Name, n)
		}
		taken[names[i]] = true
	}
	return names
}
