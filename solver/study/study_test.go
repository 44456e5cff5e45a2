package study_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"slices"
	"strings"
	"testing"
	"time"

	"slotwise/solver"
	"slotwise/solver/generate"
	"slotwise/solver/model"
	"slotwise/solver/study"
)

func sample(id string) *model.Problem {
	p, err := generate.FromSample(id)
	if err != nil {
		log.Fatal(err)
	}
	return p
}

func Example() {
	problems := []*model.Problem{sample("small")}
	plan := study.Plan{Algorithms: []solver.Algorithm{solver.Memetic, solver.HybridSA}, Runs: 3, Budget: study.Budget{Time: time.Minute}}
	jobs, err := plan.Jobs(problems)
	if err != nil {
		log.Fatal(err)
	}
	var results []study.Result
	keep := func(result study.Result) error { results = append(results, result); return nil }
	if err := study.Execute(context.Background(), problems, jobs, 2, study.RunHere, keep); err != nil {
		log.Fatal(err)
	}
	table := study.NewReport(results).Tables()[0]
	fmt.Println(table.Header[1], table.Rows[0][1].Text)
	// Output: memetic 0 (0)
}

func TestJobsCoverEachInstanceAlgorithmAndSeedOnce(t *testing.T) {
	p := sample("small")
	p.Name = "a"
	jobs, err := study.Plan{Algorithms: []solver.Algorithm{solver.Auto, solver.Memetic, solver.Auto}, Runs: 2, Seed: 7}.Jobs([]*model.Problem{p, p})
	var got []string
	for _, job := range jobs {
		got = append(got, fmt.Sprintf("%s %s %d", job.Instance, job.Algorithm, job.Seed))
	}
	want := []string{"a auto 7", "a memetic 7", "a (2) auto 7", "a (2) memetic 7", "a auto 8", "a memetic 8", "a (2) auto 8", "a (2) memetic 8"}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestAPlanThatCannotRunIsRefusedBeforeItStarts(t *testing.T) {
	analysis := study.Budget{Generations: 5}
	for want, plan := range map[string]study.Plan{
		"one algorithm":        {Runs: 1},
		"number of runs":       {Algorithms: solver.Algorithms()},
		"no algorithm \"ants":  {Algorithms: []solver.Algorithm{"ants"}, Runs: 1},
		"no recombination":     {Algorithms: []solver.Algorithm{solver.Heuristic}, Runs: 1, Budget: analysis},
		"nothing to recombine": {Algorithms: []solver.Algorithm{solver.Memetic}, Runs: 1, Budget: analysis},
	} {
		if _, err := plan.Jobs([]*model.Problem{{Week: model.DefaultWeek()}}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestARunGivesWhatSolveDoesAndACurveDownToIt(t *testing.T) {
	p := sample("big")
	job := study.Job{Algorithm: solver.Memetic, Seed: 3, Budget: study.Budget{Steps: 150}}
	result, err := study.RunHere(t.Context(), p, job)
	if err != nil {
		t.Fatal(err)
	}
	solved, err := solver.Solve(t.Context(), p, solver.Options{Algorithm: solver.Memetic, Goal: solver.GoalFeasible, Seed: 3, Steps: 150, Workers: 1})
	if err != nil || solved.Score != result.Score {
		t.Errorf("the run found %+v, and Solve %+v, %v", result.Score, solved.Score, err)
	}
	falling := slices.IsSortedFunc(result.Curve, func(a, b study.Point) int { return b.Unplaced - a.Unplaced })
	if last := result.Curve[len(result.Curve)-1]; !falling || len(result.Curve) < 2 || last.Unplaced != result.Score.Unplaced {
		t.Errorf("the curve is %v", result.Curve)
	}
}

func TestAnAnalysisGoesOnPastFeasibility(t *testing.T) {
	for _, algorithm := range []solver.Algorithm{solver.Memetic, solver.Grouping} {
		result, err := study.RunHere(t.Context(), sample("university"), study.Job{Algorithm: algorithm, Budget: study.Budget{Generations: 12}})
		if err != nil || len(result.Trace) != 12 || !result.Score.Feasible() {
			t.Fatalf("%s: %+v, %v", algorithm, result, err)
		}
		if first, last := result.Trace[0], result.Trace[11]; first.Repair <= 0 || last.DistanceToDiversity <= 0 || first == last {
			t.Errorf("%s: %v", algorithm, result.Trace)
		}
	}
}

func TestExecuteKeepsWhatWasDoneBeforeAStopOrAFailure(t *testing.T) {
	crash := errors.New("crash")
	for _, want := range []error{nil, crash} {
		ctx, stop := context.WithCancel(t.Context())
		runner := func(ctx context.Context, _ *model.Problem, job study.Job) (study.Result, error) {
			if job.Seed == 2 && want == nil {
				stop()
			} else if job.Seed == 2 {
				return study.Result{}, crash
			}
			return study.Result{Job: job}, ctx.Err()
		}
		done := 0
		jobs := []study.Job{{Seed: 0}, {Seed: 1}, {Seed: 2}, {Seed: 3}}
		err := study.Execute(ctx, []*model.Problem{nil}, jobs, 1, runner, func(study.Result) error { done++; return nil })
		if stop(); !errors.Is(err, want) || done != 2 {
			t.Errorf("%d done and %v; want 2 and %v", done, err, want)
		}
	}
}
