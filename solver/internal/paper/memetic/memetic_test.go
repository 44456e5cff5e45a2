package memetic

import (
	"slices"
	"testing"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/generate"
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
)

var defaults = Parameters{Population: 40, RecombinationRate: 0.5, MutationSlots: 1, LocalSearchRate: 0.5}

func populated(t testing.TB, parameters Parameters) *Search {
	p, err := generate.FromSample("big")
	if err != nil {
		t.Fatal(err)
	}
	_, rules := setUp(p, 0)
	s := New(rules, search.Config{Seed: 1, FeasibleOnly: true}, parameters)
	for len(s.population) < parameters.Population {
		s.Advance(1, 0)
	}
	return s
}

func TestAGenerationIsOffspringAndCopiesOfTheBest(t *testing.T) {
	s := populated(t, Parameters{Population: 10, RecombinationRate: 0.7, MutationSlots: 1})
	var parents []*grid.Grid
	for _, individual := range s.population {
		parents = append(parents, individual.Clone())
	}
	for s.generation == 0 {
		s.Advance(1, 0)
	}
	for rank, parent := range parents {
		survives := slices.ContainsFunc(s.population, func(i grid.Individual) bool { return slices.Equal(i.Timetable(), parent.Timetable()) })
		if survives != (rank < 3) {
			t.Errorf("rank %d survives: %v", rank, survives)
		}
	}
	if len(s.population) != 10 || s.repairs.Offspring != 7 {
		t.Errorf("%d timetables, %d of them offspring", len(s.population), s.repairs.Offspring)
	}
}

func TestParentsReverseRolesForTheSecondOffspring(t *testing.T) {
	s := populated(t, defaults)
	s.Advance(1, 0)
	first := s.mating
	s.Advance(1, 0)
	if want := (mating{host: first.donor, donor: first.host, first: first.first, last: first.last}); s.mating != want || first.host == first.donor {
		t.Errorf("after %+v came %+v", first, s.mating)
	}
}

func TestTheLocalSearchRateSetsHowManyAreShoved(t *testing.T) {
	s := populated(t, Parameters{Population: 10, RecombinationRate: 0.2, LocalSearchRate: 0.4})
	for len(s.toShove) == 0 {
		s.Advance(1, 0)
	}
	if len(s.toShove) != 4 {
		t.Errorf("%d are to be shoved, want 4", len(s.toShove))
	}
}

func TestItSolvesAnInstanceOfThePaper(t *testing.T) {
	p := sharedtest.Instance(t, "benchmarks/lewis-paechter/med_19.tim.gz")
	_, rules := setUp(p, 0)
	s := New(rules, search.Config{Seed: 1}, defaults)
	for !s.Finished() && s.generation < 2000 {
		s.Advance(1, 0)
	}
	if score := p.Score(s.Best()); !score.Feasible() {
		t.Errorf("ended at %+v", score)
	}
}

func BenchmarkGeneration(b *testing.B) {
	s := populated(b, defaults)
	for b.Loop() {
		for generation := s.generation; s.generation == generation; {
			s.Advance(1, 0)
		}
	}
}
