package solver_test

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"

	"slotwise/solver"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

func sampleFaculty(t *testing.T) (*model.Problem, model.Timetable) {
	t.Helper()
	p, planted, err := generate.University(generate.UniversityOptions{Meetings: 200, Rooms: 10, Students: 600, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return p, planted
}

func mustSolve(ctx context.Context, t *testing.T, p *model.Problem, options solver.Options) solver.Snapshot {
	t.Helper()
	result, err := solver.Solve(ctx, p, options)
	if err != nil {
		t.Fatal(err)
	}
	if score := p.WithSections(result.Sections).Score(result.Best); score != result.Score || score.Hard > 0 {
		t.Fatalf("reported %+v, but scores %+v", result.Score, score)
	}
	return result
}

func TestOneSeedGivesOneSearchHoweverItIsSliced(t *testing.T) {
	p, _ := sampleFaculty(t)
	options := solver.Options{Steps: 4_000_000, Seed: 7, Workers: 1}
	whole := mustSolve(t.Context(), t, p, options)
	sliced, err := solver.NewSearch(p, options, 0)
	if err != nil {
		t.Fatal(err)
	}
	for sliced.Advance(0) {
		sliced.Snapshot()
	}
	if got := sliced.Snapshot(); !slices.Equal(got.Best, whole.Best) || got.Steps != options.Steps {
		t.Errorf("sliced: %+v after %d steps; whole: %+v", got.Score, got.Steps, whole.Score)
	}
	options.Seed++
	if slices.Equal(mustSolve(t.Context(), t, p, options).Best, whole.Best) {
		t.Error("another seed gave the same timetable")
	}
}

func TestTheBestGoalLowersSoftCostBelowTheFirstTimetables(t *testing.T) {
	p, _ := sampleFaculty(t)
	first := mustSolve(t.Context(), t, p, solver.Options{Goal: solver.GoalFeasible, Time: time.Minute, Workers: 2})
	best := mustSolve(t.Context(), t, p, solver.Options{Steps: 4_000_000, Workers: 2, From: first.Best})
	if !first.Finished || !first.Score.Feasible() || !best.Score.Feasible() || best.Score.Soft > first.Score.Soft/2 {
		t.Errorf("first %+v, then %+v", first.Score, best.Score)
	}
}

func TestCancellingKeepsTheBestTimetableReported(t *testing.T) {
	p, _, err := generate.Instance(generate.InstanceOptions{Events: 400, Rooms: 10, Students: 400, EventsPerStudent: 30, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var reported solver.Snapshot
	result := mustSolve(ctx, t, p, solver.Options{Time: time.Hour, Workers: 2, Progress: func(s solver.Snapshot) { reported = s; cancel() }})
	if reported.Best == nil || p.Compare(result.Score, reported.Score) > 0 {
		t.Errorf("reported %+v, returned %+v", reported.Score, result.Score)
	}
}

func TestPinningEverythingReturnsTheSameTimetableAtOnce(t *testing.T) {
	p, planted := sampleFaculty(t)
	for event, place := range planted {
		p.Pins = append(p.Pins, model.Pin{Event: event, Slot: place.Slot, Room: place.Room})
	}
	if result := mustSolve(t.Context(), t, p, solver.Options{Time: time.Minute}); !result.Finished || !slices.Equal(result.Best, planted) {
		t.Errorf("finished %v, moved %v", result.Finished, result.Best.Moved(planted))
	}
}

func TestProblemsWithNothingToPlaceOrNowhereToPlaceItFinish(t *testing.T) {
	course := []model.Course{{Name: "Alone", Meetings: 1, Length: 1}}
	for name, p := range map[string]*model.Problem{
		"no events":   {Rooms: []model.Room{{}}},
		"no rooms":    {Courses: course},
		"no students": {Rooms: []model.Room{{}}, Courses: course},
	} {
		p.Week, p.Weights, p.Events = model.DefaultWeek(), model.DefaultWeights(), model.EventsOf(p.Courses)
		for _, repair := range []bool{false, true} {
			result := mustSolve(t.Context(), t, p, solver.Options{Time: time.Minute, From: append(model.Timetable{}, model.NewTimetable(len(p.Events))...), Repair: repair})
			if !result.Finished || result.Score.Unplaced != max(0, len(p.Events)-len(p.Rooms)) {
				t.Errorf("%s, repair %v: finished %v with %+v", name, repair, result.Finished, result.Score)
			}
		}
	}
}

func TestBadOptionsAreRefusedBeforeSearching(t *testing.T) {
	p, planted := sampleFaculty(t)
	for want, options := range map[string]solver.Options{
		"no algorithm":           {Algorithm: "tabu"},
		"no goal":                {Goal: "perfect"},
		"must not be negative":   {Time: -time.Second},
		"number of workers":      {Workers: -1},
		"no timetable to repair": {Repair: true},
		"cannot repair":          {Repair: true, From: planted, Algorithm: solver.Memetic},
		"the timetable has 3":    {From: planted[:3]},
		"the population is 1":    {Algorithm: solver.Memetic, Memetic: &solver.MemeticParameters{Population: 1}},
	} {
		if _, err := solver.Solve(t.Context(), p, options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestOverfullProblemHasADecentSoftCostLongBeforeItsTimeIsUp(t *testing.T) {
	p, _ := sampleFaculty(t)
	p.Rooms = p.Rooms[:5]
	stopAfter := func(goal solver.Goal) model.Score {
		s, err := solver.NewSearch(p, solver.Options{Goal: goal, Steps: 1 << 40}, 0)
		if err != nil {
			t.Fatal(err)
		}
		// This is before any lower bound is sought, so the search still hopes to place everything.
		for s.Snapshot().Steps < 1_900_000 {
			s.Advance(0)
		}
		return s.Snapshot().Score
	}
	if raw, polished := stopAfter(solver.GoalFeasible), stopAfter(solver.GoalBest); polished.Unplaced == 0 || polished.Hard > 0 || 4*polished.Soft > 3*raw.Soft {
		t.Errorf("stopped early, the score is %+v; with no care for soft cost, %+v", polished, raw)
	}
}
