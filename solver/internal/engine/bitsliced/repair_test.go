package bitsliced

import (
	"slices"
	"testing"

	"slotwise/solver/generate"
	"slotwise/solver/internal/bound"
	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func repairer(p *model.Problem, from model.Timetable, seed uint64) *Repairer {
	return NewRepairer(compiled.New(p, from), search.Config{Seed: seed, From: from})
}

func faculty(t *testing.T, seed uint64) (*model.Problem, model.Timetable) {
	t.Helper()
	p, planted, err := generate.University(generate.UniversityOptions{Meetings: 200, Rooms: 10, Students: 600, Seed: seed})
	if err != nil {
		t.Fatal(err)
	}
	return p, planted
}

func TestRepairCountsItsMovesAndBreaksNothing(t *testing.T) {
	for seed := range uint64(60) {
		p := randomProblem(seed)
		from := testproblem.Scatter(p, seed)
		r := repairer(p, from, seed)
		run(r, 60_000, func() {
			if hard := p.Score(r.Current()).Hard + p.Score(r.Best()).Hard; hard != 0 {
				t.Fatalf("seed %d: %d violations", seed, hard)
			}
			if moved := len(r.Best().Moved(from)); moved > r.bestCost {
				t.Fatalf("seed %d: moved %d events but counted %d", seed, moved, r.bestCost)
			}
		})
	}
}

func TestRepairOfAFeasibleTimetableMovesNothing(t *testing.T) {
	p, from := faculty(t, 1)
	if r := repairer(p, from, 1); !r.Finished() || !slices.Equal(r.Best(), from) {
		t.Errorf("finished %v, moved %v", r.Finished(), r.Best().Moved(from))
	}
}

func TestRepairAfterATeacherIsAwayMovesFewEvents(t *testing.T) {
	for seed := range uint64(6) {
		p, from := faculty(t, seed)
		away := &p.Teachers[p.CourseOf(0).Teachers[0]]
		for slot, period := range p.Week {
			if period.Day == p.Week[from[0].Slot].Day {
				away.Unavailable.Add(slot)
			}
		}
		if bound.Of(compiled.New(p, from)).Events > 0 {
			continue
		}
		displaced := p.Score(from).UnsuitableSlots
		r := repairer(p, from, seed)
		run(r, 20_000_000, func() {})
		if score, moved := p.Score(r.Best()), len(r.Best().Moved(from)); !r.Finished() || !score.Feasible() || moved > displaced+3 {
			t.Errorf("seed %d: finished %v with %+v; moved %d for %d displaced", seed, r.Finished(), score, moved, displaced)
		}
	}
}
