package grid

import (
	"slices"
	"testing"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func gridOf(p *model.Problem, from model.Timetable) *Grid {
	return Start(NewRules(compiled.New(p, from)), from)
}

// plain has rooms of the given sizes, and an event for each list of students.
func plain(capacities []int, attendance ...[]int) *model.Problem {
	p := &model.Problem{Week: model.DefaultWeek(), Students: slices.Repeat([]model.Student{{Count: 1}}, 10)}
	for _, capacity := range capacities {
		p.Rooms = append(p.Rooms, model.Room{Capacity: capacity})
	}
	for _, students := range attendance {
		p.Courses = append(p.Courses, model.Course{Students: students, Meetings: 1, Length: 1})
	}
	p.Events = model.EventsOf(p.Courses)
	return p
}

func checkAgainstScorer(t *testing.T, g *Grid) {
	t.Helper()
	p, mismatch := g.Problem, 0
	for event := range p.Events {
		if course := p.CourseOf(event); g.Placed(event) {
			room := p.Rooms[g.RoomOf(event)]
			mismatch += room.Capacity - p.Seats(course) + len(room.Features) - len(course.Features)
		}
	}
	score := p.Score(g.Timetable())
	if want := (totals{score.Unplaced, score.Distance, mismatch}); score.Hard > 0 || g.totals != want {
		t.Fatalf("the grid has %+v; the scorer has %+v and %+v", g.totals, want, score.HardCounts)
	}
}

func TestRandomEditsAgreeWithTheScorer(t *testing.T) {
	for seed := range uint64(100) {
		p, random := testproblem.General(seed), search.NewRandom(seed, 0)
		g := gridOf(p, testproblem.Scatter(p, seed))
		for range 100 {
			switch event, slot := random.Below(len(p.Events)), random.Below(g.Width()); random.Below(10) {
			case 0:
				g.EmptySlot(slot)
			case 1:
				g.AddSlot()
			case 2:
				g.KeepFullest()
			case 3:
				g.Reinsert(&random)
			case 4:
				g = g.Clone()
			default:
				g.Insert(event, slot)
			}
			checkAgainstScorer(t, g)
		}
	}
}

func TestFitsAtIsTheScorersVerdict(t *testing.T) {
	for seed := range uint64(100) {
		p, random := testproblem.Simple(seed), search.NewRandom(seed, 0)
		g := gridOf(p, testproblem.Scatter(p, seed))
		for _, event := range g.AppendUnplaced(nil) {
			trial, at := g.Timetable(), model.Place{Slot: random.Below(g.Slots), Room: random.Below(g.Rooms)}
			trial[event] = at
			if got, want := g.FitsAt(event, at.Slot, at.Room), p.Score(trial).Hard == 0; got != want {
				t.Fatalf("seed %d: event %d fits at %v: got %v, want %v", seed, event, at, got, want)
			}
		}
	}
}

func TestInsertMovesOthersBetweenRooms(t *testing.T) {
	g := gridOf(plain([]int{1, 2, 3}, []int{0}, []int{1, 2}, []int{3, 4, 5}), nil)
	g.Put(0, 0, 1)
	g.Put(1, 0, 2)
	if want := (model.Timetable{{Room: 0}, {Room: 1}, {Room: 2}}); !g.Insert(2, 0) || !slices.Equal(g.Timetable(), want) {
		t.Errorf("got %v, want %v", g.Timetable(), want)
	}
}

func TestRoomlessEventsAreThoseThatFindNoRoom(t *testing.T) {
	roomless := 0
	for seed := range uint64(60) {
		for exact, p := range map[bool]*model.Problem{true: testproblem.Simple(seed), false: testproblem.General(seed)} {
			g := gridOf(p, testproblem.Scatter(p, seed))
			for slot := range g.Slots {
				listed := g.AppendRoomless(nil, g.unplaced, slot)
				roomless += len(listed)
				for _, event := range g.AppendUnplaced(nil) {
					if !g.MayStart(event, slot) {
						continue
					}
					got, want := slices.Contains(listed, event), g.Clone().FindRoom(event, slot) == model.None
					if got != want && (exact || got) {
						t.Fatalf("seed %d: event %d has no room at slot %d: got %v, want %v", seed, event, slot, got, want)
					}
				}
			}
		}
	}
	if roomless == 0 {
		t.Error("rooms never ran out")
	}
}

func TestKeepFullestLeavesOutTheEmptiestSlot(t *testing.T) {
	p := plain([]int{1, 1}, nil, nil, nil)
	p.Week = p.Week[:1]
	g := gridOf(p, nil)
	g.AddSlot()
	g.AddSlot()
	g.Put(0, 0, 0)
	g.Put(1, 2, 0)
	g.Put(2, 2, 1)
	if g.KeepFullest(); g.LeftOut() != 1 || g.Width() != 2 || g.SlotOf(0) != 1 {
		t.Errorf("%d left out of %d slots: %v", g.LeftOut(), g.Width(), g.Timetable())
	}
}

func TestDistanceToDiversityCountsUnrealisedPairs(t *testing.T) {
	// Of the six pairs, 0 and 1 clash; 0 and 2, and 1 and 3, are realised.
	p := plain([]int{1, 1}, []int{0}, []int{0}, nil, nil)
	a := gridOf(p, model.Timetable{{}, model.Nowhere(), {Room: 1}, {Slot: 1}})
	b := gridOf(p, model.Timetable{{Slot: 3}, {Slot: 2}, {Slot: 3, Room: 1}, {Slot: 2, Room: 1}})
	if one, both := (Population{{Grid: a}}).DistanceToDiversity(), (Population{{Grid: a}, {Grid: b}}).DistanceToDiversity(); one != 4 || both != 3 {
		t.Errorf("got %d and %d, want 4 and 3", one, both)
	}
}

func TestSelectionFavoursRankAndNotTheSizeOfFitness(t *testing.T) {
	population, random := Population{{&Grid{}, 1_000_000}, {&Grid{}, 2}, {&Grid{}, 1}}, search.NewRandom(1, 0)
	population.Rank()
	picks := map[*Grid]int{}
	for range 9000 {
		picks[population.Select(&random)]++
	}
	for rank, want := range []int{5000, 3000, 1000} {
		if got := picks[population[rank].Grid]; got < want-200 || got > want+200 {
			t.Errorf("rank %d was picked %d times, want about %d", rank, got, want)
		}
	}
}

func TestTheRecordRanksAsTheProblemDoes(t *testing.T) {
	p := plain([]int{5}, []int{0, 1, 2}, []int{3}, []int{4})
	large, small := model.Timetable{{}, model.Nowhere(), model.Nowhere()}, model.Timetable{model.Nowhere(), {}, {Slot: 1}}
	for byDistance, want := range map[bool]model.Timetable{true: large, false: small} {
		p.RankByDistance = byDistance
		record := NewRecord(gridOf(p, nil), search.Config{})
		record.Consider(gridOf(p, large))
		record.Consider(gridOf(p, small))
		if !slices.Equal(record.Best(), want) {
			t.Errorf("by distance %v: kept %v", byDistance, record.Best())
		}
	}
}
