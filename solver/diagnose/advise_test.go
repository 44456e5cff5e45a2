package diagnose_test

import (
	"reflect"
	"testing"

	"slotwise/internal/amend"
	"slotwise/solver/diagnose"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

func TestAProposedEditLetsTheEventInAndLeavesTheProblemAlone(t *testing.T) {
	seen := map[amend.Kind]bool{}
	for seed := range uint64(60) {
		for _, build := range []func(uint64) (*model.Problem, model.Timetable, *search.Random){crowded, crowdedTerm} {
			p, timetable, _ := build(seed)
			x, unplaced := diagnose.NewIndex(p, timetable), timetable.Unplaced()
			for _, event := range unplaced[:min(len(unplaced), 4)] {
				fix := x.Explain(event).Changes[0].Fix
				if fix == nil {
					continue
				}
				amended, after := fix.Apply(p), with(timetable, fix.Moves...)
				if err := amended.Validate(); err != nil || amended == p || broken(amended, after) > 0 {
					t.Fatalf("seed %d, event %d: %q gives %v and %+v", seed, event, fix.Label, err, diagnose.Violations(amended, after))
				}
				for _, a := range fix.Amendments {
					if _, outcome := a.To(amended); outcome != amend.Present {
						t.Fatalf("seed %d: made again, %+v comes to %v", seed, a, outcome)
					}
					seen[a.Kind] = true
				}
			}
			if untouched, _, _ := build(seed); !reflect.DeepEqual(p, untouched) {
				t.Fatalf("seed %d: a fix wrote to its problem", seed)
			}
		}
	}
	if len(seen) < 13 {
		t.Errorf("only these came up: %v", seen)
	}
}

func TestOnlyWhatWouldHelpIsOffered(t *testing.T) {
	overbook := func(p *model.Problem) { enrol(p, 1, 0, 1, 2, 3, 4, 5, 6) }
	overfill := func(p *model.Problem) { enrol(p, 101, 7) }
	unequip := func(p *model.Problem) { p.Courses[8].Features = []int{1} }
	for i, c := range []struct {
		causes []func(*model.Problem)
		allow  model.Allowance
		enough bool
	}{
		{nil, model.Allowance{}, false},
		{[]func(*model.Problem){overbook}, model.Allowance{Clashes: true}, true},
		{[]func(*model.Problem){overfill}, model.Allowance{Overfull: true}, true},
		{[]func(*model.Problem){overbook, overfill}, model.Allowance{Clashes: true, Overfull: true}, true},
		{[]func(*model.Problem){unequip}, model.Allowance{}, false},
		{[]func(*model.Problem){unequip, overbook}, model.Allowance{Clashes: true}, false},
	} {
		p, random := school(9), search.NewRandom(1, 1)
		p.Rooms = append(p.Rooms, model.Room{Name: "Annex", Capacity: 50})
		for _, cause := range c.causes {
			cause(p)
		}
		for _, timetable := range []model.Timetable{model.NewTimetable(9), fill(p, &random)} {
			advice := diagnose.Advise(p, timetable)
			if advice.Allow != c.allow || advice.Enough != c.enough || diagnose.Advise(p.Allowing(c.allow), timetable).Allow != (model.Allowance{}) {
				t.Errorf("case %d: got %+v", i, advice)
			}
			fixed := p
			for _, f := range advice.Findings {
				fixed = f.Fixes[0].Apply(fixed)
			}
			if !solves(t, fixed) {
				t.Errorf("case %d: no timetable after the fixes of %+v", i, advice.Findings)
			}
		}
	}
}
