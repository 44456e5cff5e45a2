package diagnose_test

import (
	"reflect"
	"slices"
	"testing"
	"time"

	"slotwise/solver/diagnose"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

// hours gives a course one time on Monday for each starting hour.
func hours(course *model.Course, starts ...model.Clock) {
	for _, start := range starts {
		course.Times = append(course.Times, model.TimeOption{Time: model.Time{Days: model.DaysOf(time.Monday), Start: start * 60, End: start*60 + 60, Weeks: 1}})
	}
}

func must(p *model.Problem, kind string, values []int, courses ...int) {
	p.Rules = append(p.Rules, model.Rule{Kind: kind, Values: values, Of: courses, Must: true})
}

func TestEachCauseInATermGivesOneFindingAndItsTwinNone(t *testing.T) {
	lab := []model.RoomOption{{Room: 1}}
	for _, c := range []struct {
		kind              diagnose.Kind
		courses, unplaced int
		message           string
		// build makes the problem, or its twin that has a timetable if spare is 1.
		build func(p *model.Problem, spare int)
	}{
		{diagnose.NoTime, 1, 1, "A fits only Lab, which is closed whenever it could meet.", func(p *model.Problem, spare int) {
			hours(&p.Courses[0], 9, 9+model.Clock(spare))
			p.Courses[0].Rooms, p.Rooms[1].Closed = lab, []model.Time{p.Courses[0].Times[0].Time}
		}},
		{diagnose.Rules, 1, 1, "A has no place that keeps the rules, even on its own: A must take at most 55 minutes a day.", func(p *model.Problem, spare int) {
			must(p, "max hours a day", []int{55 + 5*spare}, 0)
		}},
		{diagnose.Rules, 3, 1, "A and C cannot both be placed: A and C must start at the same time of day, and none of their times and rooms allow that.", func(p *model.Problem, spare int) {
			hours(&p.Courses[0], 9, 10)
			hours(&p.Courses[2], 11-model.Clock(spare))
			must(p, "same day", nil, 0, 2)
			must(p, "same start", nil, 0, 1, 2)
			p.Rooms = append(p.Rooms, model.Room{Name: "Annex"})
		}},
		{diagnose.Rules, 2, 1, "A and B cannot both be placed: they share Lecturer 1, and none of their times and rooms allow that.", func(p *model.Problem, spare int) {
			hours(&p.Courses[0], 9)
			hours(&p.Courses[1], 10)
			every(p, func(c *model.Course) { c.Teachers = []int{0} })
			p.Courses[0].Rooms, p.Courses[1].Rooms, p.Rooms[0].Trips = lab, []model.RoomOption{{Room: 0}}, []model.Trip{{Room: 1, Minutes: 10 - 10*spare}}
		}},
		{diagnose.Pins, 2, 1, "A and B cannot both be placed: both can use only Lab, and none of their times and rooms allow that. Pinned: A to Mon 09:00 in Lab and B to Lab.", func(p *model.Problem, spare int) {
			hours(&p.Courses[0], 9, 10)
			hours(&p.Courses[1], 9)
			p.Pins = []model.Pin{pin(0, spare, 1), pin(1, model.None, 1)}
		}},
		{diagnose.Overbooked, 2, 1, "Curriculum 000 has 7 classes, but the week has only 6 periods.", func(p *model.Problem, spare int) {
			// Neither the rooms' sizes nor the two days may count against these.
			enrol(p, 500, 0, 1)
			p.Curricula, p.Courses[0].Meetings, p.Courses[1].Meetings = true, 2, 5-spare
			p.Courses[0].Unavailable = slots(3, 4, 5)
			p.Rules = []model.Rule{{Kind: "overfull", For: model.ForEachCourse, Weight: 1}, {Kind: "min days", Values: []int{2}, For: model.ForEachCourse, Weight: 5}}
		}},
		{diagnose.Sections, 2, 0, "9 students ask for Physics, but it has places for only 8 (in A and B).", func(p *model.Problem, spare int) {
			enrol(p, 9)
			sections := []model.Section{{Course: 0, Limit: 4, Parent: model.None}, {Course: 1, Limit: 4 + 5*spare, Parent: model.None}}
			p.Offerings = []model.Offering{{Name: "Physics", Students: []int{0}, Configurations: []model.Configuration{{Parts: []model.Part{{Sections: sections}}}}}}
		}},
	} {
		examine := func(spare int) diagnose.Report {
			p := school(c.courses)
			c.build(p, spare)
			p.Events = model.EventsOf(p.Courses)
			return diagnose.Examine(p)
		}
		report := examine(0)
		if f := report.Findings; len(f) != 1 || report.Unplaced != c.unplaced || f[0].Kind != c.kind || f[0].Message != c.message || report.Summary() == "" {
			t.Errorf("want %d unplaced and only %s %q, got %+v", c.unplaced, c.kind, c.message, report)
		}
		if twin := examine(1); len(twin.Findings) > 0 || twin.Unplaced > 0 {
			t.Errorf("the twin of %q got %+v", c.message, twin)
		}
	}
}

func TestPausesChangeNoReport(t *testing.T) {
	p, _, _ := crowdedTerm(1)
	pauses := 0
	if got, want := diagnose.ExamineWithPauses(p, func() { pauses++ }), diagnose.Examine(p); !reflect.DeepEqual(got, want) || pauses < len(p.Events) {
		t.Errorf("got %+v after %d pauses, want %+v", got, pauses, want)
	}
}

func TestNoValidTimetableOfATermBeatsAFinding(t *testing.T) {
	kinds := map[diagnose.Kind]int{}
	for seed := range uint64(150) {
		p, _, random := crowdedTerm(seed)
		report := diagnose.Examine(p)
		for _, f := range report.Findings {
			kinds[f.Kind]++
		}
		for range 4 {
			timetable := fill(p, random)
			if score := p.Score(timetable); score.Unplaced < report.Unplaced || score.Distance < report.Distance {
				t.Fatalf("seed %d: %+v beats %+v", seed, score, report)
			}
			for _, f := range report.Findings {
				if !slices.ContainsFunc(f.Events, func(event int) bool { return !timetable[event].Placed() }) {
					t.Fatalf("seed %d: all of %+v are placed", seed, f)
				}
			}
		}
	}
	if kinds[diagnose.Rules] == 0 || kinds[diagnose.Pins] == 0 || kinds[diagnose.NoTime] == 0 {
		t.Errorf("only these findings came up: %v", kinds)
	}
}

func TestABreakdownSumsToTheSoftCost(t *testing.T) {
	for seed := range uint64(150) {
		for _, p := range []*model.Problem{testproblem.General(seed), testproblem.ScatterStudents(testproblem.Term(seed), seed)} {
			timetable := testproblem.Scatter(p, seed)
			b, score := diagnose.BreakDown(p, timetable), p.Score(timetable)
			var soft, rough, wishes, clashes int
			for _, cost := range b.Costs {
				soft += cost.Cost
			}
			for _, cost := range diagnose.CostsOf(p, score) {
				rough += cost.Cost
			}
			for _, wish := range b.Wishes {
				wishes += wish.Cost
			}
			for _, clash := range b.Clashes {
				clashes += clash.Students
			}
			if soft != score.Soft || rough != soft || wishes != score.RuleCost*p.Emphases().Rules || clashes != score.StudentConflicts {
				t.Fatalf("seed %d: %d in all, %d for wishes and %d clashes, but the score is %+v", seed, soft, wishes, clashes, score)
			}
		}
	}
}

func TestATermIsToldInPlainWords(t *testing.T) {
	p := school(4)
	every(p, func(c *model.Course) { hours(c, 9, 10) })
	enrol(p, 3, 0, 1)
	must(p, "same start", nil, 1, 2)
	p.Rules = append(p.Rules, model.Rule{Kind: "same room", Of: []int{0, 1, 2}, Weight: 2}, model.Rule{Kind: "clash", For: model.ForEachStudent, Weight: 5})
	p.Rooms[0].Trips = []model.Trip{{Room: 1, Minutes: 15}}
	p.Courses[0].Teachers, p.Courses[2].Teachers = []int{0}, []int{0}
	p.Offerings = []model.Offering{{Students: []int{0}, Configurations: []model.Configuration{{Parts: []model.Part{{Sections: []model.Section{{Course: 3, Limit: 5, Parent: model.None}}}}}}}}
	x := diagnose.NewIndex(p, model.Timetable{{Slot: 0, Room: 0}, {Slot: 1, Room: 1}, {Slot: 0, Room: 0}, model.Nowhere()})
	var got []string
	for _, v := range x.Violations() {
		got = append(got, v.Message)
	}
	got = append(got, x.Hold(2).Reasons(model.Place{Slot: 1, Room: 1})...)
	b := x.BreakDown()
	got = append(got, b.Costs[0].Label, b.Costs[1].Label, b.Wishes[0].Message, x.RulesOf(1)[0].Message)
	want := []string{
		"3 students are not in sections yet.",
		"A at Mon 09:00 and C at Mon 09:00 overlap in Hall.",
		"B and C must start at the same time of day, but B is at Mon 10:00 in Lab and C at Mon 09:00 in Hall.",
		"A at Mon 09:00 and C at Mon 09:00 overlap, but share Lecturer 1.",
		"It shares Lecturer 1 with A, and A is at Mon 09:00 in Hall, 15 minutes away.",
		"Lab is taken by B.",
		"Student clashes", "Wishes: same room", "A, B and C should use the same room.", "B and C must start at the same time of day.",
	}
	if !slices.Equal(got, want) || !slices.Equal(b.Clashes, []diagnose.Clash{{Events: [2]int{0, 1}, Students: 3, Cost: 15, Travel: true}}) {
		t.Errorf("got %q and %+v", got, b.Clashes)
	}
}

func TestARuleNamesItsItemsAndItsPeriods(t *testing.T) {
	p := school(4)
	enrol(p, 1)
	section := func(course int) model.Section { return model.Section{Course: course, Limit: 5, Parent: model.None} }
	parts := []model.Part{{Name: "Lecture", Sections: []model.Section{section(0)}}, {Name: "Lab", Sections: []model.Section{section(1), section(2)}}}
	parts[1].Sections[0].Kept, p.Courses[0].Students, p.Courses[2].Students = []int{0}, []int{0}, []int{0}
	p.Offerings = []model.Offering{{Name: "CHEM101", Students: []int{0}, Configurations: []model.Configuration{{Parts: parts}}}}
	p.Courses[3].Within = []int{1}
	p.Rules = []model.Rule{
		{Kind: "in order", Of: []int{3, 1, 2}, Sizes: []int{1, 2}, Must: true},
		{Kind: "avoid", For: model.ForEachRoom, Of: []int{0}, Periods: slots(0, 1, 3, 4, 5), Weight: 2},
	}
	x := diagnose.NewIndex(p, model.Timetable{model.Nowhere(), {Slot: 0, Room: 0}, model.Nowhere(), model.Nowhere()})
	got := append(x.Hold(3).Reasons(model.Place{Slot: 1, Room: 0}), x.BreakDown().Wishes[0].Message, x.Violations()[0].Message)
	want := []string{
		"Hall is not one of its rooms.",
		"D and CHEM101 Lab must come in that order, and B is at Mon 09:00 in Hall.",
		"The classes in Hall should keep out of Mon 09:00–11:00; Tuesday.",
		"Student 000 is not in B, which the enrolments keep them in.",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
