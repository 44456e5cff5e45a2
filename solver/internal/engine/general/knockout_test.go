package general

import (
	"slices"
	"testing"

	"slotwise/solver/generate"
	"slotwise/solver/internal/search"
)

// annealsByRound runs a search of so many steps for each event, and counts the anneals in each
// round of its knockout. Each round must start from its entrants, at the cost that they had.
// The machine stalls during the quench, which must not sway the choice.
func annealsByRound(t *testing.T, s *Solver, stepsPerEvent int) (anneals []int) {
	t.Helper()
	for budget := float64(stepsPerEvent * len(s.events)); float64(s.steps) < budget; {
		// Most steps are only counted, which keeps the test quick.
		if s.complete() {
			s.steps += int64(50 * len(s.events))
		}
		began, spent := s.cycle.start, float64(s.steps)/budget
		if s.agenda != nil {
			spent += trialShare / 3
		}
		s.Advance(5, spent)
		k := s.knockout
		if k == nil || s.cycle.start == began {
			continue
		}
		if k.round == len(anneals) {
			anneals = append(anneals, 0)
		}
		anneals[k.round]++
		if k.round > 0 && s.cost != k.field[k.turn].cost {
			t.Fatalf("round %d starts at a cost of %d, from an entrant of %d", k.round, s.cost, k.field[k.turn].cost)
		}
	}
	return anneals
}

func TestOnlyAHotWorkerWithTimeToSpareHoldsAKnockout(t *testing.T) {
	p, _, _, err := generate.Term(generate.TermOptions{Classes: 100, Students: 600, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	const short, long = 100_000, 500_000
	for worker, stepsPerEvent := range []int{short, long} {
		if anneals := annealsByRound(t, New(p, search.Config{Seed: 1, Worker: worker}), stepsPerEvent); anneals != nil {
			t.Errorf("worker %d, with %d steps an event, held a knockout of %v", worker, stepsPerEvent, anneals)
		}
	}
	s := New(p, search.Config{Seed: 1})
	anneals := annealsByRound(t, s, long)
	if len(anneals) == 0 || anneals[0] < 70 || !slices.Equal(anneals[1:], []int{8, 4, 2, 1}) || s.knockout != nil {
		t.Errorf("the rounds have %v anneals, want about 80 trials, then 8, 4, 2 and 1, and then no knockout", anneals)
	}
	if score := p.WithSections(s.Sections()).Score(s.Best()); !score.Feasible() || score.Soft != s.bestCost {
		t.Errorf("the search has a cost of %d, and the scorer %+v", s.bestCost, score)
	}
}

func TestAKnockoutKeepsTheCheapestOfEachEntrant(t *testing.T) {
	var k knockout
	costs := func() (all []int) {
		for _, e := range k.field {
			all = append(all, e.cost)
		}
		return all
	}
	for _, cost := range []int{9, 3, 12, 7, 1, 8, 11, 5, 2, 6} {
		k.judge(&board{cost: cost})
	}
	k.judge(&board{cost: 0, missing: 1})
	k.round, k.turn = 1, 2
	k.judge(&board{cost: 4})
	k.turn = 7
	k.judge(&board{cost: 2})
	if k.narrow(5); !slices.Equal(costs(), []int{1, 2, 2, 3, 5}) {
		t.Errorf("the field costs %v, want 1, 2, 2, 3 and 5", costs())
	}
}

func TestTrialsStartHotterWhileHalfTheFieldTiesForTheLead(t *testing.T) {
	k := knockout{heat: heat{hot: 10, cold: 1}}
	var starts []float64
	for _, cost := range []int{7, 7, 9, 7, 7, 8, 5} {
		b, c := &board{cost: cost}, &cycle{}
		k.judge(b)
		k.next(c, b)
		starts = append(starts, c.hot)
	}
	if want := []float64{10, 10, 10, 10, 30, 30, 10}; !slices.Equal(starts, want) {
		t.Errorf("the trials start at %v, want %v", starts, want)
	}
}
