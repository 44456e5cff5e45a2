package bitsliced

import (
	"slices"
	"testing"

	"slotwise/solver/generate"
	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func randomProblem(seed uint64) *model.Problem {
	if seed%3 == 0 {
		return testproblem.Simple(seed)
	}
	return testproblem.General(seed)
}

// run advances an algorithm through a budget of steps, calling check after each batch.
func run(a search.Algorithm, steps int64, check func()) {
	for done := int64(0); done < steps && !a.Finished(); {
		done += a.Advance(min(2000, steps-done), float64(done)/float64(steps))
		check()
	}
}

func placedTimetable(p *model.Problem, seed uint64) model.Timetable {
	s := New(compiled.New(p, nil), search.Config{Seed: seed, FeasibleOnly: true})
	run(s, 20_000, func() {})
	return s.Best()
}

func TestEveryTimetableAgreesWithTheReferenceScorer(t *testing.T) {
	softChecks := 0
	for seed := range uint64(150) {
		p := randomProblem(seed)
		var from model.Timetable
		if seed%2 == 0 {
			from = testproblem.Scatter(p, seed)
		}
		s := New(compiled.New(p, from), search.Config{Seed: seed, Worker: int(seed % 4), From: from})
		previous := p.Score(s.Best())
		run(s, 60_000, func() {
			current, best := p.Score(s.Current()), p.Score(s.Best())
			if current.Hard != 0 || best.Hard != 0 || p.Compare(best, previous) > 0 {
				t.Fatalf("seed %d: current %+v, best %+v, best before %+v", seed, current, best, previous)
			}
			previous = best
			if s.soft != nil {
				softChecks++
				if s.softCost != current.Soft || s.bestCost != best.Soft {
					t.Fatalf("seed %d: soft costs %d and %d, want %d and %d", seed, s.softCost, s.bestCost, current.Soft, best.Soft)
				}
			}
		})
	}
	if softChecks < 300 {
		t.Errorf("only %d batches reached the soft-cost stage", softChecks)
	}
}

func TestPredictedCostOfASwapIsExact(t *testing.T) {
	swaps := 0
	for seed := range uint64(120) {
		p := randomProblem(seed)
		w := newWalk(compiled.New(p, nil), search.Config{Seed: seed})
		w.load(placedTimetable(p, seed))
		w.trackSoftCost()
		for range 400 {
			a, b := w.random.Below(len(w.events)), w.random.Below(len(w.events))
			before, from, to := w.Current(), int(w.events[a].slot), int(w.events[b].slot)
			if from == none || to == none || from == to || w.events[a].length+w.events[b].length > 2 ||
				!w.onlyObstacle(a, b) || !w.onlyObstacle(b, a) {
				continue
			}
			after := slices.Clone(before)
			after[a], after[b] = before[b], before[a]
			swaps++
			if got, want := w.soft.move(a, from, to)+w.soft.move(b, to, from), p.Score(after).Soft-w.softCost; got != want {
				t.Fatalf("seed %d: swapping %d and %d is predicted to cost %d, want %d", seed, a, b, got, want)
			}
		}
	}
	if swaps < 1000 {
		t.Errorf("only %d swaps were tried", swaps)
	}
}

func pinSome(p *model.Problem, timetable model.Timetable, seed uint64) {
	random := search.NewRandom(seed, 0)
	for event, place := range timetable {
		pin := model.Pin{Event: event, Slot: place.Slot, Room: place.Room}
		switch random.Below(6) {
		case 0:
			pin.Room = model.None
		case 1:
			pin.Slot = model.None
		case 2:
		default:
			continue
		}
		if place.Placed() {
			p.Pins = append(p.Pins, pin)
		}
	}
}

func TestPinnedEventsStayPut(t *testing.T) {
	for seed := range uint64(80) {
		p := randomProblem(seed)
		from := placedTimetable(p, seed)
		pinSome(p, from, seed)
		s := New(compiled.New(p, from), search.Config{Seed: seed, From: from})
		run(s, 40_000, func() {
			for _, timetable := range []model.Timetable{s.Current(), s.Best()} {
				for _, pin := range p.Pins {
					if place := timetable[pin.Event]; (pin.Slot != model.None || place.Placed()) && !pin.Allows(place) {
						t.Fatalf("seed %d: %+v is at %+v", seed, pin, place)
					}
				}
			}
		})
	}
}

func TestSearchDoesNotAllocate(t *testing.T) {
	for _, seed := range []uint64{1, 2, 3, 4, 5, 6} {
		s := New(compiled.New(randomProblem(seed), nil), search.Config{Seed: seed})
		for _, spent := range []float64{0, 0.95} {
			s.Advance(2000, spent)
			if allocations := testing.AllocsPerRun(20, func() { s.wander(s.steps + 2000) }); allocations > 0 {
				t.Errorf("seed %d: %v allocations a batch", seed, allocations)
			}
		}
	}
}

func TestALongEventPinnedInTimeGivesUpTheOnlyRoomOfAnother(t *testing.T) {
	p := &model.Problem{
		Week:    model.DefaultWeek()[:2],
		Rooms:   []model.Room{{Name: "Hall", Capacity: 100}, {Name: "Office", Capacity: 5}},
		Courses: []model.Course{{Name: "Small", Meetings: 1, Length: 2, Size: 3}, {Name: "Large", Meetings: 1, Length: 1, Size: 80}},
		Pins:    []model.Pin{{Event: 0, Slot: 0, Room: model.None}},
	}
	p.Events = model.EventsOf(p.Courses)
	from := model.Timetable{{Slot: 0, Room: 0}, model.Nowhere()}
	s := New(compiled.New(p, from), search.Config{From: from, FeasibleOnly: true})
	run(s, 100_000, func() {})
	if score := p.Score(s.Best()); !score.Feasible() {
		t.Errorf("got %v, scoring %+v", s.Best(), score)
	}
}

func TestABetterOfferBecomesTheBest(t *testing.T) {
	p, planted, err := generate.Instance(generate.InstanceOptions{Events: 400, Rooms: 10, Students: 400, EventsPerStudent: 32, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	s := New(compiled.New(p, nil), search.Config{FeasibleOnly: true})
	s.Advance(1000, 0)
	s.Offer(planted)
	if s.takeOffer(); !s.Finished() || !slices.Equal(s.Best(), planted) || slices.Equal(s.Current(), planted) {
		t.Error("the offer should be the best timetable, and the search's own should carry on")
	}
}
