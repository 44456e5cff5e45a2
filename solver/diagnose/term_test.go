package diagnose_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/diagnose"
	"slotwise/solver/internal/search"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

// anyPlace has any of the event's slots, and any room or none.
func anyPlace(p *model.Problem, event int, random *search.Random) model.Place {
	return model.Place{Slot: random.Below(p.Slots(event)), Room: random.Below(len(p.Rooms)+1) + model.None}
}

// broken is the part of the hard score that a timetable can change.
func broken(p *model.Problem, t model.Timetable) int {
	return p.Score(t).Hard - p.Score(model.NewTimetable(len(t))).Hard
}

// crowdedTerm is [crowded] beyond the periods.
func crowdedTerm(seed uint64) (*model.Problem, model.Timetable, *search.Random) {
	p, random := testproblem.ScatterStudents(testproblem.Term(seed), seed), search.NewRandom(seed, 3)
	for i := range p.Rules {
		p.Rules[i].Must = p.Rules[i].Must || p.Rules[i].Kind != "clash" && p.Rules[i].For != model.ForEachRoom && seed%2 == 0
	}
	// The scattering has not kept anyone where they were to stay.
	for _, offering := range p.Offerings {
		offering.Configurations[0].Parts[0].Sections[0].Kept = nil
	}
	for event := range p.Events {
		if place := anyPlace(p, event, &random); random.Below(10) == 0 {
			p.Pins = append(p.Pins, []model.Pin{pin(event, place.Slot, model.None), pin(event, model.None, place.Room)}[random.Below(2)])
		}
	}
	return p, fill(p, &random), &random
}

func TestWhatBlocksAPlaceInATermAgreesWithTheReferenceScorer(t *testing.T) {
	seen := map[diagnose.Obstacle]bool{}
	for seed := range uint64(100) {
		p, timetable, random := crowdedTerm(seed)
		x := diagnose.NewIndex(p, timetable)
		for range 40 {
			event := random.Below(len(timetable))
			h, place := x.Hold(event), anyPlace(p, event, random)
			if best := h.BestRoom(place.Slot); h.Free(place) && !h.Free(best) {
				t.Fatalf("seed %d: %v is free for event %d, but the best room of its slot, %v, is not", seed, place, event, best)
			} else if random.Below(2) == 0 {
				place = best
			}
			moved := with(timetable, diagnose.Move{Event: event, To: place})
			valid, obstacle := broken(p, moved) == 0, h.Obstacle(place)
			blockers, possible := h.Blockers(place)
			seen[obstacle] = true
			if h.Free(place) != valid || slices.Contains(h.FreePlaces(), place) != valid || (len(h.Reasons(place)) == 0) != valid ||
				(obstacle == diagnose.NoObstacle) != valid || (possible && len(blockers) == 0) != valid {
				t.Fatalf("seed %d, event %d at %v: valid is %v, but got %v, %v, %q", seed, event, place, valid, obstacle, blockers, h.Reasons(place))
			}
			if valid {
				timetable = moved
				x.Move(event, place)
				continue
			}
			cleared := slices.Clone(timetable)
			for _, blocker := range blockers {
				cleared[blocker] = model.Nowhere()
			}
			if possible != x.With(cleared).Hold(event).Free(place) {
				t.Fatalf("seed %d, event %d at %v: without %v, possible must not be %v", seed, event, place, blockers, possible)
			}
		}
	}
	for obstacle := diagnose.NoObstacle; obstacle <= diagnose.TooFar; obstacle++ {
		if !seen[obstacle] {
			t.Errorf("obstacle %d never came up", obstacle)
		}
	}
}

func TestCostChangeInATermMatchesTheReferenceScorerEvenInInvalidTimetables(t *testing.T) {
	for seed := range uint64(150) {
		p, random := testproblem.ScatterStudents(testproblem.Term(seed), seed), search.NewRandom(seed, 3)
		timetable := testproblem.Scatter(p, seed)
		x, before := diagnose.NewIndex(p, timetable), p.Score(timetable).Soft
		for range 4 {
			event := random.Below(len(timetable))
			h, place := x.Hold(event), model.Nowhere()
			for range 10 {
				if got, want := h.CostChange(place), p.Score(with(timetable, diagnose.Move{Event: event, To: place})).Soft-before; got != want {
					t.Fatalf("seed %d, event %d to %v: previewed %d, scored %d", seed, event, place, got, want)
				}
				place = anyPlace(p, event, &random)
			}
		}
	}
}

func TestViolationsOfATermAgreeWithTheReferenceScorer(t *testing.T) {
	for seed := range uint64(100) {
		p, valid, random := crowdedTerm(seed)
		if seed%3 != 0 {
			p.Offerings = nil
			valid = fill(p, random)
		}
		timetables := []model.Timetable{valid, testproblem.Scatter(p, seed)}
		for range 20 {
			event := random.Below(len(valid))
			timetables = append(timetables, with(valid, diagnose.Move{Event: event, To: anyPlace(p, event, random)}))
		}
		for _, timetable := range timetables {
			if hard, violations := p.Score(timetable).Hard, diagnose.Violations(p, timetable); (hard == 0) != (len(violations) == 0) {
				t.Fatalf("seed %d: hard is %d, with %+v", seed, hard, violations)
			}
		}
	}
}

func TestSuggestedMovesInATermLetTheEventInAndBreakNothing(t *testing.T) {
	lengths := map[int]int{}
	for seed := range uint64(80) {
		p, timetable, _ := crowdedTerm(seed)
		x, unplaced := diagnose.NewIndex(p, timetable), timetable.Unplaced()
		for _, event := range unplaced[:min(len(unplaced), 4)] {
			e := x.Explain(event)
			if e.Summary == "" || len(e.Changes) == 0 || len(e.Slots) != p.Slots(event) {
				t.Fatalf("seed %d: incomplete explanation %+v", seed, e)
			}
			free := x.Hold(event).FreePlaces()
			for slot, reason := range e.Slots {
				if (reason.Message == "It fits here.") != slices.ContainsFunc(free, func(place model.Place) bool { return place.Slot == slot }) {
					t.Fatalf("seed %d, event %d: %+v, with %v free", seed, event, reason, free)
				}
			}
			for _, change := range e.Changes {
				after, trade := with(timetable, change.Moves...), strings.Contains(change.Message, "unplaced instead")
				if change.Moves != nil && (!after[event].Placed() || broken(p, after) > 0 || !trade && len(after.Unplaced()) != len(unplaced)-1) {
					t.Fatalf("seed %d: %+v gives %+v", seed, change, p.Score(after))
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
