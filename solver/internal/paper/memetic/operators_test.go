package memetic

import (
	"slices"
	"testing"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

// tiny has rooms of ten seats, and an event for each list of students.
func tiny(slots, rooms int, attendance ...[]int) *model.Problem {
	p := &model.Problem{
		Week: model.DefaultWeek()[:slots], Rooms: slices.Repeat([]model.Room{{Capacity: 10}}, rooms),
		Students: slices.Repeat([]model.Student{{Count: 1}}, 10),
	}
	for _, students := range attendance {
		p.Courses = append(p.Courses, model.Course{Students: students, Meetings: 1, Length: 1})
	}
	p.Events = model.EventsOf(p.Courses)
	return p
}

func setUp(p *model.Problem, seed uint64) (*operators, *grid.Rules) {
	rules := grid.NewRules(compiled.New(p, nil))
	return newOperators(rules, search.NewRandom(seed, 0)), rules
}

// drawn reads a matrix slot by slot: a letter is an event, from A, and a dot a vacancy.
func drawn(rules *grid.Rules, slots ...string) *grid.Grid {
	g := grid.Start(rules, nil)
	for slot, rooms := range slots {
		for room, letter := range rooms {
			if event := int(letter - 'A'); letter != '.' && !g.Placed(event) {
				g.Put(event, slot, room)
			}
		}
	}
	return g
}

func expect(t *testing.T, g *grid.Grid, slots ...string) {
	t.Helper()
	if want := drawn(g.Rules, slots...).Timetable(); !slices.Equal(g.Timetable(), want) {
		t.Errorf("got %v, want %v", g.Timetable(), want)
	}
}

func TestInitialisationTriesEachEventOnce(t *testing.T) {
	o, rules := setUp(tiny(45, 4, make([][]int, 180)...), 1)
	a, b := grid.New(rules), grid.New(rules)
	o.initialise(a)
	o.initialise(b)
	// With as many events as cells and one try each, 1/e of them find theirs taken.
	if left := a.LeftOut(); left < 50 || left > 82 || slices.Equal(a.Timetable(), b.Timetable()) {
		t.Errorf("%d of 180 left out, want about 66, in timetables that differ", left)
	}
}

func TestRecombinationInjectsARangeAndRemovesDuplicates(t *testing.T) {
	o, rules := setUp(tiny(3, 2, make([][]int, 6)...), 1)
	m := mating{host: drawn(rules, "AB", "CD", "EF"), donor: drawn(rules, "CF", "EA", "BD"), first: 1, last: 2}
	child := m.host.Clone()
	o.inject(child, m)
	expect(t, child, "AF", "ED", "..")

	if repair := o.recombine(child, m); repair != 2 || child.SlotOf(1) != 2 || child.SlotOf(2) != 2 {
		t.Errorf("a repair of %d gave %v; want B and C reinserted in the last slot", repair, child.Timetable())
	}
	expect(t, m.host, "AB", "CD", "EF")
	expect(t, m.donor, "CF", "EA", "BD")
}

func TestTheHostGivesWayWhereARangeEndsWithinASlot(t *testing.T) {
	o, rules := setUp(tiny(2, 2, []int{0}, nil, []int{0}), 1)
	child := drawn(rules, "AB", "C.")
	o.inject(child, mating{donor: drawn(rules, "BC", "A."), first: 1, last: 1})
	expect(t, child, ".C", "..")
}

func TestMutationEmptiesAsManySlotsAsAsked(t *testing.T) {
	// All events clash, so a slot holds one, and only emptied slots can trade theirs.
	p := tiny(6, 1, slices.Repeat([][]int{{0}}, 6)...)
	for slots, want := range []int{0, 0, 2, 3} {
		most := 0
		for seed := range uint64(50) {
			o, rules := setUp(p, seed)
			g := drawn(rules, "A", "B", "C", "D", "E", "F")
			before := g.Timetable()
			o.mutate(g, slots)
			most = max(most, len(g.Timetable().Moved(before)))
		}
		if most != want {
			t.Errorf("emptying %d slots moved up to %d events, want %d", slots, most, want)
		}
	}
}

func TestACliqueGrowsAtTheExpenseOfOthers(t *testing.T) {
	// D clashes with A and B, so it fits only once those two share a slot.
	o, rules := setUp(tiny(2, 3, []int{0}, []int{1}, []int{0, 2}, []int{0, 1}), 1)
	g := drawn(rules, "A..", "BC.")
	o.growClique(g, 0)
	expect(t, g, "AB.", ".C.")

	o, rules = setUp(tiny(2, 3, []int{0}, []int{1}, []int{0, 1}), 1)
	g = drawn(rules, "A..", "B..")
	if o.growCliques(g); g.LeftOut() != 0 {
		t.Errorf("the freed slot was not used: %v", g.Timetable())
	}
}

func TestShovingCountsStudentsAndNotEvents(t *testing.T) {
	// D clashes with A, of five students, and with B and C, of one each.
	p := tiny(2, 2, []int{0, 3, 4, 5, 6}, []int{1}, []int{2}, []int{0, 1, 2})
	o, rules := setUp(p, 1)
	g, before := drawn(rules, "A.", "BC"), slices.Clone(o.shoved)
	o.shove(g)
	if g.SlotOf(3) != 1 || g.SlotOf(0) != 0 || g.Size(0) != 2 {
		t.Errorf("got %v; want D in the second slot, and B or C reinserted beside A", g.Timetable())
	}
	before[1]++
	before[2]++
	if !slices.Equal(o.shoved, before) {
		t.Errorf("the shoved index is %v, want %v", o.shoved, before)
	}
}

func TestShovingTakesAnOccupiedRoomButNeverAPinnedEvents(t *testing.T) {
	p := tiny(2, 1, []int{0}, []int{1, 2}, []int{3})
	o, rules := setUp(p, 1)
	g := drawn(rules, "A", "B")
	o.shove(g)
	expect(t, g, "C", "B")

	p.Pins = []model.Pin{{Event: 0, Slot: 0, Room: model.None}}
	o, rules = setUp(p, 1)
	g = drawn(rules, "A", "B")
	o.shove(g)
	expect(t, g, "A", "C")
}

func TestFitnessIsEquationOne(t *testing.T) {
	p := tiny(1, 1, []int{0, 1, 2}, []int{0, 3})
	p.Features, p.Rooms[0].Features, p.Courses[0].Features = []string{"a", "b", "c"}, []int{0, 1, 2}, []int{1}
	o, rules := setUp(p, 1)
	const unusedFeatures, spareSeats, studentsInConflict, attendance = 2, 7, 3, 2
	g, want := drawn(rules, "A"), unusedFeatures+spareSeats+studentsInConflict+attendance
	if got := o.fitness(g); got != want {
		t.Errorf("got %d, want %d", got, want)
	}
	// Shoving B in another timetable makes this one, which lacks it, less fit.
	o.shove(drawn(rules, "B"))
	if got := o.fitness(g); got != want+1 {
		t.Errorf("after a shove elsewhere got %d, want %d", got, want+1)
	}
}

func TestEveryOperatorLeavesTheTimetableValidAndPinsInPlace(t *testing.T) {
	for seed := range uint64(150) {
		p := testproblem.General(seed)
		for event, at := range testproblem.Scatter(p, seed) {
			if event%4 == 0 && at.Placed() {
				p.Pins = append(p.Pins, model.Pin{Event: event, Slot: at.Slot, Room: []int{model.None, at.Room}[event/4%2]})
			}
		}
		o, rules := setUp(p, seed)
		start := grid.Start(rules, nil)
		g, other := start.Clone(), start.Clone()
		operators := []func(){
			func() { o.initialise(g) }, func() { o.recombine(g, o.selectRange(g.Clone(), other)) },
			func() { o.mutate(g, 2) }, func() { o.growCliques(g) },
			func() {
				for done := false; !done; {
					done = o.shove(g)
				}
			},
		}
		for step := range 4 * len(operators) {
			g, other = other, g
			operators[step%len(operators)]()
			if score := p.Score(g.Timetable()); score.Hard > 0 {
				t.Fatalf("seed %d, operator %d: %+v", seed, step%len(operators), score.HardCounts)
			}
			for _, pin := range p.Pins {
				if start.Placed(pin.Event) && !g.Placed(pin.Event) {
					t.Fatalf("seed %d, operator %d: pinned event %d was taken out", seed, step%len(operators), pin.Event)
				}
			}
		}
	}
}
