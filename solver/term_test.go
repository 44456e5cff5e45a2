package solver_test

import (
	"context"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver"
	"slotwise/solver/generate"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

// sampleTerm returns a term with its students seated, and a feasible timetable for that.
func sampleTerm(t *testing.T) (*model.Problem, model.Timetable) {
	t.Helper()
	p, planted, sections, err := generate.Term(generate.TermOptions{Classes: 120, Students: 700, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return p.WithSections(sections), planted
}

func unseated(p *model.Problem) *model.Problem {
	return p.WithSections(make(model.Sectioning, len(p.Courses)))
}

func TestTermIsPlacedSectionedAndImproved(t *testing.T) {
	p, planted := sampleTerm(t)
	first := mustSolve(t.Context(), t, unseated(p), solver.Options{Goal: solver.GoalFeasible, Steps: 1_000_000, Workers: 1})
	best := mustSolve(t.Context(), t, unseated(p), solver.Options{Steps: 200_000, Workers: 2})
	if !first.Finished || !first.Score.Feasible() || !best.Score.Feasible() || best.Score.Soft >= min(first.Score.Soft, p.Score(planted).Soft) {
		t.Errorf("first %+v, best %+v, planted %+v", first.Score, best.Score, p.Score(planted))
	}
}

func TestOneSeedGivesOneTermHoweverItIsSliced(t *testing.T) {
	p, _ := sampleTerm(t)
	options := solver.Options{Steps: 60_000, Seed: 7, Workers: 1}
	whole := mustSolve(t.Context(), t, p, options)
	sliced, err := solver.NewSearch(p, options, 0)
	if err != nil {
		t.Fatal(err)
	}
	for sliced.Advance(0) {
		sliced.Snapshot()
	}
	if got := sliced.Snapshot(); !slices.Equal(got.Best, whole.Best) || !reflect.DeepEqual(got.Sections, whole.Sections) || got.Steps != options.Steps {
		t.Errorf("sliced, the search scores %+v after %d steps; whole, %+v", got.Score, got.Steps, whole.Score)
	}
	options.Seed++
	if slices.Equal(mustSolve(t.Context(), t, p, options).Best, whole.Best) {
		t.Error("another seed gave the same timetable")
	}
}

func TestTermKeepsItsPins(t *testing.T) {
	p, planted := sampleTerm(t)
	for event := 0; event < len(planted); event += 4 {
		pin := model.Pin{Event: event, Slot: planted[event].Slot, Room: planted[event].Room}
		if event%3 == 0 {
			pin.Room = model.None
		}
		p.Pins = append(p.Pins, pin)
	}
	if result := mustSolve(t.Context(), t, p, solver.Options{Steps: 100_000, Workers: 1}); !result.Score.Feasible() {
		t.Errorf("with pins, the score is %+v", result.Score)
	}
}

func TestContinuingATermNeverLosesGround(t *testing.T) {
	for seed := range uint64(25) {
		p := testproblem.Term(seed)
		first := mustSolve(t.Context(), t, p, solver.Options{Steps: 15_000, Seed: seed, Workers: 1})
		second := mustSolve(t.Context(), t, p.WithSections(first.Sections), solver.Options{Steps: 2_000, From: first.Best, Workers: 1})
		if p.Compare(second.Score, first.Score) > 0 {
			t.Errorf("seed %d: from %+v to %+v", seed, first.Score, second.Score)
		}
	}
}

func TestRepairOfRandomTermsBreaksNothing(t *testing.T) {
	events, unplaced := 0, 0
	for seed := range uint64(25) {
		p := testproblem.ScatterStudents(testproblem.Term(seed), seed)
		from := testproblem.Scatter(p, seed)
		result := mustSolve(t.Context(), t, p, solver.Options{Repair: true, From: from, Steps: 10_000, Workers: 1})
		events, unplaced = events+len(from), unplaced+result.Score.Unplaced
	}
	if 2*unplaced > events {
		t.Errorf("the repairs left %d of %d events out", unplaced, events)
	}
}

func repair(t *testing.T, p *model.Problem, from model.Timetable) (moved, regrouped int) {
	t.Helper()
	result := mustSolve(t.Context(), t, p, solver.Options{Repair: true, From: from, Steps: 5_000_000, Workers: 1})
	if !result.Finished || !result.Score.Feasible() {
		t.Fatalf("the repair ended at %+v after %d steps", result.Score, result.Steps)
	}
	return len(result.Best.Moved(from)), p.Regrouped(p.Sectioning(), result.Sections)
}

func TestRepairOfATermMovesLittle(t *testing.T) {
	p, planted := sampleTerm(t)
	if moved, regrouped := repair(t, p, planted); moved+regrouped != 0 {
		t.Errorf("a feasible timetable had %d classes and %d students moved", moved, regrouped)
	}

	at := slices.IndexFunc(planted, func(place model.Place) bool { return place.Room != model.None })
	room := planted[at].Room
	p.Rooms[room].Closed = append(p.Rooms[room].Closed, p.When(at, planted[at].Slot))
	evicted := p.Score(planted).UnsuitableSlots
	if moved, regrouped := repair(t, p, planted); moved < evicted || moved > evicted+2 || regrouped != 0 {
		t.Errorf("closing a room on %d classes moved %d, and %d students", evicted, moved, regrouped)
	}
}

// labs has a lecture at a fixed time, and two labs of which the first can only be at that time too.
func labs(limit int) (*model.Problem, model.Timetable) {
	at := func(hours ...model.Clock) (times []model.TimeOption) {
		for _, hour := range hours {
			times = append(times, model.TimeOption{Time: model.Time{Days: 1, Weeks: 1, Start: hour * 60, End: hour*60 + 50}})
		}
		return times
	}
	p := &model.Problem{Week: model.DefaultWeek(), Students: slices.Repeat([]model.Student{{Count: 1}}, 4), Courses: []model.Course{
		{Name: "Lecture", Meetings: 1, Length: 1, NoRoom: true, Times: at(9), Students: []int{0}},
		{Name: "Lab 1", Meetings: 1, Length: 1, NoRoom: true, Times: at(9), Students: []int{0, 1}},
		{Name: "Lab 2", Meetings: 1, Length: 1, NoRoom: true, Times: at(11, 12), Students: []int{2, 3}},
	}}
	p.Events = model.EventsOf(p.Courses)
	p.Offerings = []model.Offering{{Students: []int{0, 1, 2, 3}, Configurations: []model.Configuration{{Parts: []model.Part{{Sections: []model.Section{
		{Course: 1, Limit: limit, Parent: model.None}, {Course: 2, Limit: limit, Parent: model.None},
	}}}}}}}
	return p, slices.Repeat(model.Timetable{{Room: model.None}}, 3)
}

func TestRepairMovesTheFewestStudents(t *testing.T) {
	for limit, want := range map[int]int{3: 1, 2: 2} {
		p, from := labs(limit)
		if moved, regrouped := repair(t, p, from); moved != 0 || regrouped != want {
			t.Errorf("limit %d: %d classes and %d students moved, want 0 and %d", limit, moved, regrouped, want)
		}
	}
}

func TestStudentsWhoDoNotFitAreCounted(t *testing.T) {
	p, _ := labs(1)
	result, err := solver.Solve(t.Context(), p, solver.Options{Steps: 50_000, Workers: 1})
	if err != nil || result.Score.Misenrolled != 2 || result.Score.Hard != 2 {
		t.Errorf("got %+v and %v, want two students left out", result.Score, err)
	}
}

func TestSearchTakesUpABetterOffer(t *testing.T) {
	p, _ := sampleTerm(t)
	good := mustSolve(t.Context(), t, p, solver.Options{Steps: 400_000, Workers: 1})
	s, err := solver.NewSearch(unseated(p), solver.Options{Steps: 10_000}, 1)
	if err != nil {
		t.Fatal(err)
	}
	s.OfferSectioned(good.Best, good.Sections)
	s.Advance(time.Hour)
	if got := s.Snapshot().Score; got.Soft > good.Score.Soft || !got.Feasible() {
		t.Errorf("offered %+v, the search ended at %+v", good.Score, got)
	}
}

func TestTermStopsWithItsBestSoFar(t *testing.T) {
	p, _ := sampleTerm(t)
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	result := mustSolve(ctx, t, p, solver.Options{Time: time.Hour, Workers: 2, Progress: func(s solver.Snapshot) {
		if s.Score.Feasible() {
			stop()
		}
	}})
	if !result.Score.Feasible() {
		t.Errorf("stopped at %+v", result.Score)
	}
}

func TestPaperAlgorithmsRefuseATerm(t *testing.T) {
	p, _ := labs(2)
	for _, algorithm := range solver.Algorithms()[1:] {
		if _, err := solver.Solve(t.Context(), p, solver.Options{Algorithm: algorithm}); err == nil || !strings.Contains(err.Error(), "use auto") {
			t.Errorf("%s: got %v", algorithm, err)
		}
	}
}

func TestRealTermsArePlaced(t *testing.T) {
	for _, name := range []string{"itc2019/muni-fi-spr16.xml.gz", "itc2019/bet-fal17.xml.gz", "itc2019/tg-fal17.xml.gz", "curriculum/comp05.ctt.gz"} {
		p := sharedtest.Instance(t, "benchmarks/"+name)
		if result := mustSolve(t.Context(), t, p, solver.Options{Goal: solver.GoalFeasible, Steps: 3_000_000, Workers: 1}); !result.Score.Feasible() {
			t.Errorf("%s: %+v", name, result.Score)
		}
	}
}

func TestRepairOfARealTermMovesLittle(t *testing.T) {
	p, published := sharedtest.Solved(t, "pu-d5-spr17.unitime.xml.gz")
	const room = 3
	p.Rooms[room].Closed = append(p.Rooms[room].Closed, model.Time{Days: 3, Weeks: p.AllWeeks(), End: 24 * 60})
	evicted := p.Score(published).UnsuitableSlots
	moved, regrouped := repair(t, p, published)
	if evicted == 0 || moved > 2*evicted || regrouped != 0 {
		t.Errorf("closing a room on %d classes moved %d, and %d students", evicted, moved, regrouped)
	}
}
