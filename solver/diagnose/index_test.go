package diagnose_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/diagnose"
	"slotwise/solver/generate"
	"slotwise/solver/internal/search"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func randomPlace(p *model.Problem, random *search.Random) model.Place {
	return model.Place{Slot: random.Below(len(p.Week)), Room: random.Below(len(p.Rooms))}
}

// crowded returns a random problem with pins and circles, and a valid timetable
// that holds as much as a few tries for each event could place.
func crowded(seed uint64) (*model.Problem, model.Timetable, *search.Random) {
	p, random := testproblem.General(seed), search.NewRandom(seed, 2)
	for range 3 {
		if c, other := &p.Courses[random.Below(len(p.Courses))], random.Below(len(p.Courses)); !slices.Contains(c.After, other) {
			c.After = append(c.After, other)
		}
	}
	for event := range p.Events {
		if place := randomPlace(p, &random); random.Below(10) == 0 {
			p.Pins = append(p.Pins, []model.Pin{pin(event, place.Slot, model.None), pin(event, model.None, place.Room)}[random.Below(2)])
		}
	}
	return p, fill(p, &random), &random
}

// fill gives each event in turn a random free place, if it has one.
func fill(p *model.Problem, random *search.Random) model.Timetable {
	t := model.NewTimetable(len(p.Events))
	x := diagnose.NewIndex(p, t)
	for event := range t {
		if free := x.Hold(event).FreePlaces(); len(free) > 0 {
			t[event] = free[random.Below(len(free))]
			x.Move(event, t[event])
		}
	}
	return t
}

func with(t model.Timetable, moves ...diagnose.Move) model.Timetable {
	t = slices.Clone(t)
	for _, move := range moves {
		t[move.Event] = move.To
	}
	return t
}

func TestWhatBlocksAPlaceAgreesWithTheReferenceScorer(t *testing.T) {
	seen := map[diagnose.Obstacle]bool{}
	for seed := range uint64(120) {
		p, timetable, random := crowded(seed)
		x := diagnose.NewIndex(p, timetable)
		for range 60 {
			event, place := random.Below(len(timetable)), randomPlace(p, random)
			h, moved := x.Hold(event), with(timetable, diagnose.Move{Event: event, To: place})
			valid, obstacle := p.Score(moved).Hard == 0, h.Obstacle(place)
			blockers, possible := h.Blockers(place)
			seen[obstacle] = true
			if h.Free(place) != valid || (len(h.Reasons(place)) == 0) != valid || (obstacle == diagnose.NoObstacle) != valid || (possible && len(blockers) == 0) != valid {
				t.Fatalf("seed %d, event %d at %v: valid is %v, but got %v, %v, %q", seed, event, place, valid, obstacle, blockers, h.Reasons(place))
			}
			if valid {
				timetable = moved
				x.Move(event, place)
				continue
			}
			for _, blocker := range blockers {
				moved[blocker] = model.Nowhere()
			}
			if possible != (p.Score(moved).Hard == 0) && !slices.Contains(p.CourseOf(event).After, p.Events[event].Course) {
				t.Fatalf("seed %d, event %d at %v: without %v, possible must not be %v", seed, event, place, blockers, possible)
			}
		}
	}
	if len(seen) != int(diagnose.RoomTaken)+1 {
		t.Errorf("only these obstacles came up: %v", seen)
	}
}

func TestSuggestedMovesLetTheEventInAndBreakNothing(t *testing.T) {
	lengths := map[int]int{}
	for seed := range uint64(60) {
		p, timetable, _ := crowded(seed)
		x := diagnose.NewIndex(p, timetable)
		unplaced := timetable.Unplaced()
		for _, event := range unplaced[:min(len(unplaced), 8)] {
			e := x.Explain(event)
			if e.Summary == "" || len(e.Slots) != len(p.Week) || slices.ContainsFunc(e.Slots, func(s diagnose.SlotReason) bool { return s.Message == "" }) {
				t.Fatalf("seed %d: incomplete explanation %+v", seed, e)
			}
			for _, change := range e.Changes {
				after := with(timetable, change.Moves...)
				score, trade := p.Score(after), strings.Contains(change.Message, "unplaced instead")
				if change.Moves != nil && (!after[event].Placed() || score.Hard > 0 || !trade && score.Unplaced != len(unplaced)-1) {
					t.Fatalf("seed %d: %+v gives %+v", seed, change, score)
				}
				if !trade {
					lengths[len(change.Moves)]++
				}
			}
			if !reflect.DeepEqual(e.Slots, x.Explain(event).Slots) {
				t.Fatalf("seed %d: explaining event %d changed the index", seed, event)
			}
		}
	}
	if lengths[0] == 0 || lengths[2] == 0 || lengths[3] == 0 {
		t.Errorf("suggestions by number of moves: %v", lengths)
	}
}

func TestARingOfFiveIsExplainedSlotBySlot(t *testing.T) {
	p := school(5)
	every(p, func(c *model.Course) { c.Unavailable = slots(2, 3, 4, 5) })
	for course := range 5 {
		enrol(p, 1, course, (course+1)%5)
	}
	timetable := model.Timetable{{Slot: 0, Room: 0}, {Slot: 1, Room: 0}, {Slot: 0, Room: 1}, {Slot: 1, Room: 1}, model.Nowhere()}
	p.Rooms = append(p.Rooms, model.Room{Name: "Annex", Capacity: 5})
	e := diagnose.NewIndex(p, timetable).Explain(4)
	got := []string{e.Summary, e.Slots[0].Message, e.Slots[1].Message, e.Slots[2].Message}
	for _, change := range e.Changes {
		got = append(got, change.Message)
	}
	want := []string{
		"E conflicts with another class in each of the 2 periods open to it.",
		"It shares student 004 with A.", "It shares student 003 with D.", "E may not be held then.",
		"E fits at Mon 09:00 in Annex if you take student 004 off E or A.",
		"Put E at Mon 09:00 in Annex, and leave A unplaced instead.",
	}
	if !slices.Equal(got, want) || e.Slots[1].Barred || !e.Slots[2].Barred || !slices.Equal(e.Slots[1].Events, []int{3}) {
		t.Errorf("got %q", got)
	}
}

func TestTheSmallestChangeMovesABlockerUnlessItIsPinned(t *testing.T) {
	p := school(2)
	p.Courses[1].Features, p.Courses[1].Unavailable = []int{0}, slots(1, 2, 3, 4, 5)
	timetable := model.Timetable{{Slot: 0, Room: 1}, model.Nowhere()}
	p.Pins = []model.Pin{pin(0, 0, model.None)}
	if got := diagnose.NewIndex(p, timetable).Explain(1).Changes; len(got) != 1 || got[0].Message != "Put B at Mon 09:00 in Lab, and move A to Mon 09:00 in Hall." {
		t.Errorf("got %+v", got)
	}
	p.Pins = []model.Pin{pin(0, 0, 1)}
	if got := diagnose.NewIndex(p, timetable).Explain(1).Changes; len(got) != 1 || got[0].Message != "B fits at Mon 10:00 in Lab if you allow B at that time." {
		t.Errorf("got %+v", got)
	}
}

func BenchmarkIndexOf10000Events(b *testing.B) {
	p, planted, err := generate.Instance(generate.InstanceOptions{Events: 10_000, Rooms: 250, Students: 10_000})
	if err != nil {
		b.Fatal(err)
	}
	x := diagnose.NewIndex(p, planted)
	for name, work := range map[string]func(){
		"build":       func() { diagnose.NewIndex(p, planted) },
		"every-place": func() { x.Hold(0).FreePlaces() },
		"explain":     func() { x.Explain(0) },
		"violations":  func() { diagnose.Violations(p, planted) },
		"examine":     func() { diagnose.Examine(p) },
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				work()
			}
		})
	}
}

func TestAMeetingLongerThanAnyDayStillGetsAChange(t *testing.T) {
	p := school(1)
	p.Week, p.Courses[0].Length = model.DefaultWeek(), 10
	if got := diagnose.NewIndex(p, model.NewTimetable(1)).Explain(0).Changes; len(got) != 1 || got[0].Message != "Shorten A to 9 periods, or give a day 10 without a break." {
		t.Errorf("got %+v", got)
	}
}
