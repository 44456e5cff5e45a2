package baseline

import (
	"math"
	"slices"
	"testing"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// graph makes a problem of events A, B, … that clash in the given pairs.
func graph(slots, rooms, events int, clashes ...string) *grid.Rules {
	p := &model.Problem{
		Week: model.DefaultWeek()[:slots], Rooms: slices.Repeat([]model.Room{{Capacity: 99}}, rooms),
		Courses: slices.Repeat([]model.Course{{Meetings: 1, Length: 1}}, events),
	}
	for student, pair := range clashes {
		p.Students = append(p.Students, model.Student{Count: 1})
		for _, letter := range pair {
			p.Courses[letter-'A'].Students = append(p.Courses[letter-'A'].Students, student)
		}
	}
	p.Events = model.EventsOf(p.Courses)
	return grid.NewRules(compiled.New(p, nil))
}

func drawn(rules *grid.Rules, slots ...string) *grid.Grid {
	g := grid.New(rules)
	for slot, letters := range slots {
		if slot == g.Width() {
			g.AddSlot()
		}
		for room, letter := range letters {
			g.Put(int(letter-'A'), slot, room)
		}
	}
	return g
}

func groups(g *grid.Grid) []string {
	slots := make([]string, g.Width())
	for event := range g.Events {
		if g.Placed(event) {
			slots[g.SlotOf(event)] += string(rune('A' + event))
		}
	}
	return slots
}

func build(g *grid.Grid, seed uint64) {
	random := search.NewRandom(seed, 0)
	b := newBuilder(g.Rules, &random)
	b.begin(g, false)
	for done := false; !done; {
		done = b.step()
	}
}

func TestSaturationOrderColoursACrownWithTwoSlots(t *testing.T) {
	// A greedy order can take four slots here; saturation degree never takes more than two.
	rules := graph(2, 8, 8, "AF", "AG", "AH", "BE", "BG", "BH", "CE", "CF", "CH", "DE", "DF", "DG")
	for seed := range uint64(30) {
		g := grid.New(rules)
		if build(g, seed); g.LeftOut() != 0 {
			t.Fatalf("seed %d: %v", seed, groups(g))
		}
	}
}

func TestTheLeastConstrainingSlotIsChosen(t *testing.T) {
	// C could go with A or B, but only beside A does it shut out nothing that D still has.
	g, random := drawn(graph(2, 3, 4, "AD", "CD"), "A", "B"), search.NewRandom(1, 0)
	b := newBuilder(g.Rules, &random)
	b.begin(g, true)
	if slot, next := b.leastConstraining(2), b.pending[b.mostSaturated()]; slot != 0 || next != 3 {
		t.Errorf("C would go to slot %d and event %d be next; want 0 and D", slot, next)
	}
}

func TestSaturationCountsRoomsAsWellAsClashes(t *testing.T) {
	// A, B and C need one of the two large rooms, D can have any, and no two of them clash.
	p := graph(2, 3, 4, "A", "A", "B", "B", "C", "C").Problem
	p.Rooms[2].Capacity = 1
	g, random := grid.New(grid.NewRules(compiled.New(p, nil))), search.NewRandom(1, 0)
	g.Put(0, 0, 0)
	g.Put(1, 0, 1)
	b := newBuilder(g.Rules, &random)
	if b.begin(g, true); b.options[2] != 1 || b.options[3] != 2 {
		t.Errorf("C has %d slots left and D %d; want 1 and 2", b.options[2], b.options[3])
	}
}

func TestTheBuilderOpensSlotsUntilAllArePlaced(t *testing.T) {
	g := grid.New(graph(2, 2, 4, "ABCD"))
	if build(g, 1); !g.AllPlaced() || g.Width() != 4 || g.LeftOut() != 2 {
		t.Errorf("got %v with %d left out", groups(g), g.LeftOut())
	}
}

func TestGroupingRecombinationWorksOnWholeSlots(t *testing.T) {
	rules := graph(3, 2, 6)
	child, s := drawn(rules, "AB", "CD", "EF"), &Grouping{}
	repair := s.inject(child, drawn(rules, "BE", "AC", "DF"), 1, 1)
	if want := []string{"AC", "", "EF"}; repair != 2 || !slices.Equal(groups(child), want) {
		t.Errorf("got %v and a repair of %d; want %v and 2", groups(child), repair, want)
	}
}

func TestAnInjectedSlotKeepsItsTimeWhereTimeMatters(t *testing.T) {
	rules := graph(3, 2, 6)
	rules.Interchangeable = false
	child, s := drawn(rules, "AB", "CD", "EF"), &Grouping{}
	s.inject(child, drawn(rules, "DE", "CF", "AB"), 2, 2)
	if want := []string{"", "CD", "AB"}; !slices.Equal(groups(child), want) {
		t.Errorf("got %v, want %v", groups(child), want)
	}
}

func TestLocalSearchMovesEventsToMakeRoom(t *testing.T) {
	rules, random := graph(2, 2, 3, "AC", "BC"), search.NewRandom(1, 0)
	for moves, want := range map[int]int{0: 1, 100: 0} {
		g := drawn(rules, "A", "B")
		if (&packer{random: &random}).pack(g, moves); g.LeftOut() != want {
			t.Errorf("%d moves gave %v", moves, groups(g))
		}
	}
}

func TestAMutationWithoutLocalSearchLeavesItsEventsToTheBuilder(t *testing.T) {
	g, random := drawn(graph(2, 2, 2), "A", "B"), search.NewRandom(1, 0)
	if (&packer{random: &random}).mutate(g, 1, 0); g.LeftOut() != 1 {
		t.Errorf("got %v, want one event waiting", groups(g))
	}
}

func TestHeuristicSeldomKeepsAWorseRoundNearTheEnd(t *testing.T) {
	const rounds = 5000
	for _, c := range []struct{ fewest, leftOut, least, most int }{
		{40, 45, rounds, rounds}, {40, 46, 0, 0}, {3, 3, rounds, rounds}, {3, 4, 50, 150}, {3, 9, 0, 0},
	} {
		h, kept := NewHeuristic(graph(1, 1, c.fewest), search.Config{Seed: 1}), 0
		for range rounds {
			if h.keeps(c.leftOut) {
				kept++
			}
		}
		if kept < c.least || kept > c.most {
			t.Errorf("%+v: %d rounds were kept", c, kept)
		}
	}
}

func TestAKempeChainExchangesAConnectedGroup(t *testing.T) {
	g := drawn(graph(1, 3, 5, "AD", "BD"), "ABC", "DE")
	c := newChain(g)
	if c.begin(0, 1, 0); c.grow(2) {
		t.Error("a chain of three passed for a swap")
	}
	c.begin(0, 1, 0)
	if !c.grow(longestChain) || c.cost([]int{1, 2, 4, 8, 16}) != 1+2-8 || !c.exchange() || !slices.Equal(groups(g), []string{"CD", "ABE"}) {
		t.Errorf("got %v from %+v", groups(g), c.links)
	}
}

func TestDecayIsCloseToExp(t *testing.T) {
	for x := 0.0; x < 20; x += 0.25 {
		if math.Abs(decay(x)-math.Exp(-x)) > 0.002 {
			t.Errorf("decay(%v) = %v", x, decay(x))
		}
	}
}

func TestGroupingTakesTheSettingsOfFigureFour(t *testing.T) {
	for events, want := range map[int]GroupingParameters{225: {5, 0.1, 1, 100, false}, 390: {10, 0.7, 1, 2, false}, 1000: {50, 0.25, 1, 0, false}} {
		if got := GroupingDefaults(events); got != want {
			t.Errorf("%d events: got %+v, want %+v", events, got, want)
		}
	}
}

func TestEachBaselineSolvesAnInstanceThatConstructionDoesNot(t *testing.T) {
	p := sharedtest.Instance(t, "benchmarks/lewis-paechter/small_19.tim.gz")
	rules, config := grid.NewRules(compiled.New(p, nil)), search.Config{Seed: 1}
	g := grid.New(rules)
	if build(g, 1); g.LeftOut() == 0 {
		t.Fatal("the instance is too easy")
	}
	for _, s := range []search.Algorithm{NewGrouping(rules, config, GroupingDefaults(len(p.Events))), NewHeuristic(rules, config), NewHybridSA(rules, config)} {
		for calls := 0; !s.Finished() && calls < 50_000; calls++ {
			s.Advance(math.MaxInt64, 0)
		}
		if score := p.Score(s.Best()); !score.Feasible() {
			t.Errorf("%T ended at %+v", s, score)
		}
	}
}
