package diagnose_test

import (
	"slices"
	"strings"
	"testing"

	"slotwise/solver"
	"slotwise/solver/diagnose"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

// college is a [school] with a whole week and more rooms, in which Lecturer 1 teaches the first few courses.
func college(courses, taught int) *model.Problem {
	p := school(courses)
	p.Week, p.Rooms = model.DefaultWeek(), append(p.Rooms, model.Room{Name: "Annex", Capacity: 50}, model.Room{Name: "Studio", Capacity: 50})
	for course := range taught {
		p.Courses[course].Teachers = []int{0}
	}
	return p
}

func mustOfTeachers(p *model.Problem, kind string, values ...int) {
	p.Rules = append(p.Rules, model.Rule{Kind: kind, Values: values, For: model.ForEachTeacher, Must: true})
}

func solves(t *testing.T, p *model.Problem) bool {
	t.Helper()
	result, err := solver.Solve(t.Context(), p, solver.Options{Goal: solver.GoalFeasible, Steps: 300_000, Workers: 1})
	if err != nil {
		t.Fatal(err)
	}
	return result.Score.Feasible()
}

// Each build makes a problem, or its twin that has a timetable if spare is 1.
var contradictions = []struct {
	message string
	fixes   int
	build   func(p *model.Problem, spare int)
}{
	{"3 meetings of G cannot all be placed under these 2 musts together: Lecturer 1's classes must take at most 2 days a week; G must meet on different days.", 2, func(p *model.Problem, spare int) {
		p.Courses[6].Meetings = 3
		mustOfTeachers(p, "max days", 2+spare)
	}},
	{"A, B and C cannot all be placed under these 3 musts together: A and B must meet on the same days; B and C must meet on the same days; A and C must meet on different days.", 3, func(p *model.Problem, spare int) {
		must(p, "same day", nil, 0, 1)
		must(p, "same day", nil, 1, 2)
		must(p, "different days", nil, 0, 2+spare)
	}},
	{"A and B cannot both be placed: A and B must meet on the same days; A and B must meet on different days, and none of their times and rooms allow that.", 2, func(p *model.Problem, spare int) {
		must(p, "same day", nil, 0, 1)
		must(p, "different days", nil, 0, 1+spare)
	}},
	{"A, B and C cannot all be placed under these 3 musts together: A and B must come in that order; B and C must come in that order; C and A must come in that order.", 3, func(p *model.Problem, spare int) {
		must(p, "in order", nil, 0, 1)
		must(p, "in order", nil, 1, 2)
		must(p, "in order", nil, 2, 3*spare)
	}},
	{"A and B cannot both be placed: Lecturer 1's classes must leave 45 minutes free between 12:00 and 14:00, and the times and rooms open to them do not allow that. Pinned: A to Mon 12:00 and B to Mon 13:00.", 2, func(p *model.Problem, spare int) {
		p.Pins = []model.Pin{pin(0, 3, model.None), pin(1, 4+spare, model.None)}
		mustOfTeachers(p, "break", 45, 12*60, 14*60)
	}},
	{"A has no place that keeps the rules, even on its own: Lecturer 1's classes must leave 45 minutes free between 12:00 and 13:00. Pinned: A to Mon 12:00.", 2, func(p *model.Problem, spare int) {
		p.Pins = []model.Pin{pin(0, 3+spare, model.None)}
		mustOfTeachers(p, "break", 45, 12*60, 13*60)
	}},
	{"Lecturer 1 has 19 hours of classes in a week, but the times open to them hold at most 18 hours under these musts together: Lecturer 1's classes must take at most 3 days a week; Lecturer 1's classes must take at most 6 hours a day.", 2, func(p *model.Problem, spare int) {
		for course := range 19 - spare {
			p.Courses[course].Teachers = []int{0}
		}
		mustOfTeachers(p, "max days", 3)
		mustOfTeachers(p, "max hours a day", 6*60)
	}},
	{"Lecturer 1 has 7 hours of classes in a week, but the times open to them hold at most 0 hours under these musts together: Lecturer 1's classes must take at least 4 hours on a day that has any; Lecturer 1's classes must take at most 3 hours a day.", 2, func(p *model.Problem, spare int) {
		mustOfTeachers(p, "min hours a day", (4-2*spare)*60)
		mustOfTeachers(p, "max hours a day", 3*60)
	}},
	{"3 meetings of A cannot all be placed: A must meet at least 3 days apart, and the times and rooms open to them do not allow that.", 1, func(p *model.Problem, spare int) {
		p.Courses[0].Meetings = 3
		must(p, "min days apart", []int{3 - spare}, 0)
	}},
	{"2 meetings of A cannot both be placed: A must spread over at least 3 days, and the times and rooms open to them do not allow that.", 1, func(p *model.Problem, spare int) {
		p.Courses[0].Meetings = 2 + spare
		must(p, "min days", []int{3}, 0)
	}},
	{"A, B and C cannot all be placed under these 2 musts together: A and B must use the same room; B and C must use the same room.", 2, func(p *model.Problem, spare int) {
		p.Courses[0].Within, p.Courses[2].Within = []int{0}, []int{1 - spare}
		must(p, "same room", nil, 0, 1)
		must(p, "same room", nil, 1, 2)
	}},
	{"Student 000 cannot avoid a clash among Physics Lab, J and K, whichever sections they take.", 1, func(p *model.Problem, spare int) {
		enrol(p, 1, 9, 10)
		for course, hour := range []model.Clock{9, 10, 9, 10 + model.Clock(spare)} {
			hours(&p.Courses[7+course], hour)
		}
		lab := model.Part{Name: "Lab", Sections: []model.Section{{Course: 7, Limit: 4, Parent: model.None}, {Course: 8, Limit: 4, Parent: model.None}}}
		p.Offerings = []model.Offering{{Name: "Physics", Students: []int{0}, Configurations: []model.Configuration{{Parts: []model.Part{lab}}}}}
	}},
}

func TestMustsThatContradictEachOtherAreNamedAndEachFixHelps(t *testing.T) {
	for _, c := range contradictions {
		build := func(spare int) *model.Problem {
			p := college(20, 7)
			// These two have no part in any contradiction.
			must(p, "same start", nil, 18, 19)
			mustOfTeachers(p, "max day length", 9*60)
			c.build(p, spare)
			p.Events = model.EventsOf(p.Courses)
			return p
		}
		p := build(0)
		if report := diagnose.Examine(p); len(report.Findings) != 1 || report.Unplaced != 1 || report.Findings[0].Message != c.message {
			t.Errorf("want only %q, got %+v", c.message, report)
			continue
		}
		fixes := diagnose.Advise(p, model.NewTimetable(len(p.Events))).Findings[0].Fixes
		if len(fixes) != c.fixes {
			t.Errorf("%q: want %d fixes, got %+v", c.message, c.fixes, fixes)
		}
		for _, fix := range fixes {
			if !solves(t, fix.Apply(p)) {
				t.Errorf("%q: no timetable after %q", c.message, fix.Label)
			}
		}
		if twin := build(1); len(diagnose.Examine(twin).Findings) > 0 || !solves(t, twin) {
			t.Errorf("the twin of %q got %+v", c.message, diagnose.Examine(twin))
		}
	}
}

// A timetable that keeps many musts, some only just, shows up a proof that claims too much.
func TestNothingIsProvedAgainstMustsThatATimetableKeeps(t *testing.T) {
	kept := 0
	for seed := range uint64(35) {
		p, timetable, _ := crowdedTerm(seed)
		for other := range uint64(25) {
			for _, r := range testproblem.Term(1000*seed + other).Rules {
				alone := *p
				r.Must = true
				if alone.Rules = []model.Rule{r}; alone.Validate() == nil && alone.Score(timetable).BrokenRules == 0 && r.Kind != "clash" {
					p.Rules, kept = append(p.Rules, r), kept+1
				}
			}
		}
		for _, f := range diagnose.Examine(p).Findings {
			if !slices.ContainsFunc(f.Events, func(event int) bool { return !timetable[event].Placed() }) {
				t.Errorf("seed %d: all are placed of %q", seed, f.Message)
			}
		}
	}
	if kept < 500 {
		t.Errorf("only %d musts were added", kept)
	}
}

func TestASearchThatOnlyFailsDoesNotSayCannot(t *testing.T) {
	// Twelve classes for eleven periods, which no count sees and no search gets through.
	p := college(12, 0)
	p.Week = p.Week[:11]
	must(p, "not together", nil, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)
	timetable := model.NewTimetable(12)
	for event := range 11 {
		timetable[event] = model.Place{Slot: event}
	}
	found := diagnose.Advise(p, timetable).Findings
	if len(found) != 1 || found[0].Kind != diagnose.Suspected || strings.Contains(found[0].Message, "cannot") || len(diagnose.Examine(p).Findings) > 0 {
		t.Fatalf("got %+v", found)
	}
	if !solves(t, found[0].Fixes[0].Apply(p)) {
		t.Errorf("no timetable after %q", found[0].Fixes[0].Label)
	}
}
