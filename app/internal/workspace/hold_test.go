package workspace

import (
	"flag"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"slotwise/solver/model"
)

// TestMain seeds the property tests, unless -rapid.seed asks for another seed.
func TestMain(m *testing.M) {
	if flag.Set("rapid.seed", "1") != nil || flag.Set("rapid.checks", "300") != nil {
		os.Exit(2)
	}
	m.Run()
}

func eachPlace(p *model.Problem, visit func(model.Place)) {
	for slot := range p.Week {
		for room := range p.Rooms {
			visit(at(slot, room))
		}
	}
}

func scoreWith(w *Workspace, event int, place model.Place) model.Score {
	moved := slices.Clone(w.Timetable())
	moved[event] = place
	return w.Problem().Score(moved)
}

func TestCostChangeMatchesTheReferenceScorerEvenInInvalidTimetables(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p := anyProblem(t)
		timetable := model.NewTimetable(len(p.Events))
		for event := range timetable {
			if below(t, 5) < 4 {
				timetable[event] = anyPlace(t, p)
			}
		}
		w := New(p, timetable)
		hold := w.Hold(below(t, len(timetable)))
		for slot := range p.Week {
			if got, want := hold.CostChange(at(slot, 0)), scoreWith(w, hold.Event, at(slot, 0)).Soft-w.Score().Soft; got != want {
				t.Fatalf("event %d to slot %d: previewed %d, scored %d", hold.Event, slot, got, want)
			}
		}
	})
}

func TestAPlaceIsFreeExactlyIfTheReferenceScorerAcceptsIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := anyValidWorkspace(t)
		hold := w.Hold(below(t, len(w.Timetable())))
		eachPlace(w.Problem(), func(place model.Place) {
			if score := scoreWith(w, hold.Event, place); hold.Free(place) != (score.Hard == 0) {
				t.Fatalf("event %d at %v: free is %v, but it scores %+v", hold.Event, place, hold.Free(place), score)
			}
			if best := hold.BestRoom(place.Slot); hold.Free(place) && !hold.Free(best) {
				t.Fatalf("%v is free, but the best room of its slot, %v, is not", place, best)
			}
		})
	})
}

func TestPlansForBlockedPlacesAreValidAndListEveryChange(t *testing.T) {
	plans := 0
	rapid.Check(t, func(t *rapid.T) {
		w := anyValidWorkspace(t)
		p, before := w.Problem(), slices.Clone(w.Timetable())
		hold := w.Hold(below(t, len(before)))
		eachPlace(p, func(place model.Place) {
			for _, offer := range []func(model.Place) (Plan, string){hold.Swap, hold.MoveBlockers} {
				plan, whyNot := offer(place)
				if whyNot != "" || hold.Free(place) {
					continue
				}
				plans++
				if score := p.Score(plan.Timetable); score != plan.Score || score.Hard > 0 || plan.Timetable[hold.Event] != place {
					t.Fatalf("%s to %v gives %v, previewed as %+v and scored as %+v", plan.Label, place, plan.Timetable, plan.Score, score)
				}
				for event, pinning := range Pinnings(p) {
					changed := plan.Timetable[event] != before[event]
					if changed != slices.Contains(plan.Events, event) || changed && pinning != Unpinned && !plan.Timetable[event].Placed() {
						t.Fatalf("%s: event %d (pinning %d) goes from %v to %v, and the list is %v", plan.Label, event, pinning, before[event], plan.Timetable[event], plan.Events)
					}
				}
			}
		})
		if !slices.Equal(before, w.Timetable()) {
			t.Fatal("a preview changed the timetable")
		}
	})
	if plans < 100 {
		t.Errorf("only %d plans were checked", plans)
	}
}

func TestSwapExchangesPlaces(t *testing.T) {
	plan, whyNot := timetabledSchool().Hold(algebra).Swap(at(1, 0))
	if want := (model.Timetable{at(1, 0), at(0, 0), at(9, 1)}); whyNot != "" || !slices.Equal(plan.Timetable, want) {
		t.Errorf("got %v (%s), want %v", plan.Timetable, whyNot, want)
	}
}

func TestSwapFromTheUnplacedListSendsTheBlockerThere(t *testing.T) {
	w := timetabledSchool()
	move(w, algebra, model.Nowhere())
	if plan, _ := w.Hold(algebra).Swap(at(1, 0)); !slices.Equal(plan.Timetable.Unplaced(), []int{biology}) {
		t.Errorf("got %v", plan.Timetable)
	}
}

func TestABlockerChangesRoomRatherThanTime(t *testing.T) {
	w := timetabledSchool()
	move(w, chemistry, at(9, 0))
	if plan, _ := w.Hold(algebra).MoveBlockers(at(10, 0)); plan.Timetable[chemistry] != at(9, 1) {
		t.Errorf("got %v", plan.Timetable)
	}
}

func TestAPinnedBlockerIsNamed(t *testing.T) {
	w := timetabledSchool()
	w.Pin([]int{biology}, PinBoth)
	_, noSwap := w.Hold(algebra).Swap(at(1, 0))
	_, noMove := w.Hold(algebra).MoveBlockers(at(1, 0))
	if !strings.Contains(noSwap, "pinned") || noMove != "BIO1 is pinned" {
		t.Errorf("got %q and %q", noSwap, noMove)
	}
}
