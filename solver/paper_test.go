package solver_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"slotwise/solver"
	"slotwise/solver/generate"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

// eachPaperAlgorithm runs a test with a number of steps that takes each about the same time.
func eachPaperAlgorithm(t *testing.T, test func(*testing.T, solver.Options)) {
	for algorithm, steps := range map[solver.Algorithm]int64{solver.Memetic: 200, solver.Grouping: 30, solver.Heuristic: 20, solver.HybridSA: 5000} {
		t.Run(string(algorithm), func(t *testing.T) { test(t, solver.Options{Algorithm: algorithm, Steps: steps, Workers: 1}) })
	}
}

// watchPaperRun checks the snapshots of a run as it goes, and returns the last.
func watchPaperRun(t *testing.T, p *model.Problem, options solver.Options) solver.Snapshot {
	t.Helper()
	s, err := solver.NewSearch(p, options, 0)
	if err != nil {
		t.Fatal(err)
	}
	last := s.Snapshot()
	for calls, running := 0, true; running; calls++ {
		if running = s.Advance(0); running && calls%16 != 0 {
			continue
		}
		now := s.Snapshot()
		if now.Score.Hard > 0 || p.Score(now.Current).Hard > 0 || p.Compare(now.Score, last.Score) > 0 {
			t.Fatalf("seed %d: best went from %+v to %+v, and current is %+v", options.Seed, last.Score, now.Score, p.Score(now.Current))
		}
		last = now
	}
	return last
}

func TestPaperAlgorithmsBreakNothingOnTheWholeModel(t *testing.T) {
	eachPaperAlgorithm(t, func(t *testing.T, options solver.Options) {
		for seed := range uint64(120) {
			p := testproblem.General(seed)
			if seed%4 == 0 {
				p = testproblem.Simple(seed)
			}
			options.Seed, options.From, p.RankByDistance = seed, nil, seed%5 == 0
			if seed%2 == 0 {
				options.From = testproblem.Scatter(p, seed)
			}
			for event, at := range testproblem.Scatter(p, seed+1) {
				if seed%3 == 0 && event%5 == 0 && at.Placed() {
					p.Pins = append(p.Pins, model.Pin{Event: event, Slot: at.Slot, Room: model.None})
				}
			}
			watchPaperRun(t, p, options)
		}
	})
}

func TestPaperAlgorithmsRepeatForASeed(t *testing.T) {
	p, _, err := generate.Instance(generate.InstanceOptions{Events: 135, Rooms: 3, Students: 300, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	eachPaperAlgorithm(t, func(t *testing.T, options solver.Options) {
		first, again := watchPaperRun(t, p, options), watchPaperRun(t, p, options)
		options.Seed++
		if other := watchPaperRun(t, p, options); !slices.Equal(first.Best, again.Best) || slices.Equal(first.Best, other.Best) {
			t.Error("the timetable does not follow from the seed")
		}
	})
}

func plantedUniversity(t *testing.T) (*model.Problem, model.Timetable) {
	t.Helper()
	p, planted, err := generate.University(generate.UniversityOptions{Meetings: 120, Rooms: 8, Students: 400, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return p, planted
}

func TestPaperAlgorithmsSolveAUniversityAroundItsPins(t *testing.T) {
	p, planted := plantedUniversity(t)
	for event := 0; event < len(planted); event += 4 {
		pin := model.Pin{Event: event, Slot: planted[event].Slot, Room: planted[event].Room}
		switch event % 3 {
		case 1:
			pin.Slot = model.None
		case 2:
			pin.Room = model.None
		}
		p.Pins = append(p.Pins, pin)
	}
	eachPaperAlgorithm(t, func(t *testing.T, options solver.Options) {
		options.Steps *= 1000
		if last := watchPaperRun(t, p, options); !last.Score.Feasible() || !last.Finished {
			t.Errorf("ended at %+v", last.Score)
		}
	})
}

func TestPaperAlgorithmsKeepACompleteTimetable(t *testing.T) {
	p, planted := plantedUniversity(t)
	eachPaperAlgorithm(t, func(t *testing.T, options solver.Options) {
		options.From = planted
		if last := watchPaperRun(t, p, options); !slices.Equal(last.Best, planted) {
			t.Errorf("%d events moved", len(last.Best.Moved(planted)))
		}
	})
}

func TestPaperAlgorithmsStopAtAProvenBound(t *testing.T) {
	p := &model.Problem{Week: model.DefaultWeek(), Rooms: []model.Room{{Capacity: 1}}}
	p.Courses = slices.Repeat([]model.Course{{Meetings: 1, Length: 1}}, 400)
	p.Events = model.EventsOf(p.Courses)
	eachPaperAlgorithm(t, func(t *testing.T, options solver.Options) {
		options.Steps *= 1000
		if last := watchPaperRun(t, p, options); !last.Finished || last.Score.Unplaced != 400-45 {
			t.Errorf("finished is %v with %d unplaced", last.Finished, last.Score.Unplaced)
		}
	})
}

func TestAPopulationTooLargeForMemoryIsRefused(t *testing.T) {
	p := &model.Problem{Week: model.DefaultWeek(), Rooms: make([]model.Room, model.MaxRooms), Events: make([]model.Event, model.MaxEvents)}
	parameters := solver.DefaultMemeticParameters()
	options := solver.Options{Algorithm: solver.Memetic, Time: time.Second, Memetic: &parameters}
	if err := options.Check(p); err != nil {
		t.Errorf("the default population: %v", err)
	}
	parameters.Population = 1000
	if err := options.Check(p); err == nil || !strings.Contains(err.Error(), "smaller population") {
		t.Errorf("a population of 1000: %v", err)
	}
}
