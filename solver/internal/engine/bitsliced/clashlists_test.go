package bitsliced

import (
	"slices"
	"testing"

	"slotwise/solver/generate"
	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

func university(t *testing.T, meetings, rooms int) *model.Problem {
	t.Helper()
	p, _, err := generate.University(generate.UniversityOptions{Meetings: meetings, Rooms: rooms, Students: 2 * meetings, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// inBothForms returns the same walk with rows and with lists.
func inBothForms(p *model.Problem, seed uint64) (rows, lists *walk) {
	in := compiled.New(p, nil)
	walks := [2]walk{newWalk(in, search.Config{Seed: seed}), newWalk(in, search.Config{Seed: seed})}
	for i := range walks {
		w := &walks[i]
		w.clashes = newClashTable(in, i == 1)
		w.resetPrices()
		w.trackSoftCost()
		w.temperature, w.bondPrice, w.softPrice = meanPrice/2, meanPrice/8, meanPrice
		w.bondBy(newBondFinder(w))
	}
	return &walks[0], &walks[1]
}

func TestListsAndRowsMakeTheSameWalk(t *testing.T) {
	problems := []*model.Problem{university(t, 400, 20), university(t, 700, 70)}
	for seed := range uint64(60) {
		problems = append(problems, randomProblem(seed))
	}
	for seed, p := range problems {
		rows, lists := inBothForms(p, uint64(seed))
		if !slices.EqualFunc(rows.bonds.of, lists.bonds.of, slices.Equal) {
			t.Fatalf("problem %d: the bonds differ", seed)
		}
		for event := range p.Events {
			if got, want := lists.clashes.degree(event), rows.clashes.degree(event); got != want {
				t.Fatalf("problem %d: event %d has %d clashes, want %d", seed, event, got, want)
			}
		}
		for range 2000 {
			rows.move()
			lists.move()
		}
		if !slices.Equal(rows.Current(), lists.Current()) || !slices.Equal(rows.clashes.counts, lists.clashes.counts) ||
			!slices.EqualFunc(rows.clashes.atMost[:], lists.clashes.atMost[:], slices.Equal) {
			t.Fatalf("problem %d: the walks have parted", seed)
		}
	}
}

func TestALargeUniversityAgreesWithTheReferenceScorer(t *testing.T) {
	t.Run("with few rooms", func(t *testing.T) { checkLarge(t, university(t, 2600, 104)) })
	t.Run("with more than a window of rooms", func(t *testing.T) { checkLarge(t, university(t, 2600, 64*roomWindow+40)) })
}

func checkLarge(t *testing.T, p *model.Problem) {
	t.Helper()
	const batches = 25
	s := New(compiled.New(p, nil), search.Config{Seed: 1})
	if s.clashes.lists == nil {
		t.Fatal("its clashes should be listed")
	}
	for batch := range batches {
		s.Advance(batchSteps, float64(batch)/batches)
		current, best := p.Score(s.Current()), p.Score(s.Best())
		if current.Hard+best.Hard != 0 || int64(best.Unplaced) != s.bestMissing || s.soft != nil && (s.softCost != current.Soft || s.bestCost != best.Soft) {
			t.Fatalf("current %+v, best %+v; the search has %d, %d and %d unplaced", current, best, s.softCost, s.bestCost, s.bestMissing)
		}
	}
	if s.cycle.recipe != &quench || s.bestMissing > 0 || s.cycle.start+s.cycle.length > s.steps+2*batchSteps {
		t.Errorf("%d unplaced after %d steps, in the cycle %+v; want none, and a quench that ends with the budget", s.bestMissing, s.steps, s.cycle)
	}
}

func TestEventsTiedToOneRoomCountTowardsDensity(t *testing.T) {
	p := university(t, 2600, 104)
	p.Rooms = []model.Room{{Capacity: 1000, Features: []int{0, 1, 2}}}
	if fewClashes(compiled.New(p, nil)) {
		t.Error("every event clashes with every other, so rows are smaller")
	}
}
