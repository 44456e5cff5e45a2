package model_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

// term has a lecture, two labs under it and an online seminar, in two rooms ten minutes apart.
func term() (*model.Problem, model.Timetable) {
	monday := func(start, end model.Clock, weeks model.WeekSet, cost int) model.TimeOption {
		return model.TimeOption{Time: model.Time{Days: model.DaysOf(time.Monday), Start: start, End: end, Weeks: weeks}, Cost: cost}
	}
	class := func(name string, students []int, rooms []model.RoomOption, times ...model.TimeOption) model.Course {
		return model.Course{Name: name, Meetings: 1, Length: 1, Students: students, Rooms: rooms, NoRoom: rooms == nil, Times: times}
	}
	both := []model.RoomOption{{Room: 0, Cost: 1}, {Room: 1, Cost: 4}}
	p := &model.Problem{
		Week: model.DefaultWeek(), Weeks: 2, Emphasis: &model.Emphasis{Times: 2, Rooms: 3, Rules: 5},
		Rooms:    []model.Room{{Name: "A", Trips: []model.Trip{{Room: 1, Minutes: 10}}}, {Name: "B"}},
		Students: []model.Student{{Name: "S", Count: 1}, {Name: "Cohort", Count: 3}},
		Courses: []model.Course{
			class("Lecture", []int{0, 1}, both, monday(540, 600, 3, 0)),
			class("Lab 1", []int{0}, both, monday(605, 700, 1, 7)),
			class("Lab 2", []int{1}, both, monday(605, 700, 2, 0), monday(605, 700, 3, 0)),
			class("Online", []int{1}, nil, monday(600, 605, 3, 0)),
		},
		Offerings: []model.Offering{{Name: "Chemistry", Students: []int{0, 1}, Configurations: []model.Configuration{{Parts: []model.Part{
			{Sections: []model.Section{{Course: 0, Limit: 4, Parent: model.None}}},
			{Sections: []model.Section{{Course: 1, Limit: 1, Parent: 0}, {Course: 2, Limit: 3, Parent: 0}}},
		}}}}},
		Rules: []model.Rule{{Kind: "clash", For: model.ForEachStudent, Weight: 11}, {Kind: "same room", Of: []int{0, 1, 2}, Weight: 2}},
	}
	p.Events = model.EventsOf(p.Courses)
	return p, model.Timetable{{Room: 0}, {Room: 1}, {Room: 1}, {Room: model.None}}
}

func TestTermCostsAddUp(t *testing.T) {
	p, timetable := term()
	if err := p.Validate(); err != nil {
		t.Fatal(err)
	}
	want := model.Score{Soft: 2*7 + 3*9 + 5*4 + 11*4, TermCounts: model.TermCounts{TimeCost: 7, RoomCost: 9, RuleCost: 4, StudentConflicts: 4}}
	if got := p.Score(timetable); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestTermFaultsAreCountedByKind(t *testing.T) {
	for name, c := range map[string]struct {
		edit func(*model.Problem, model.Timetable)
		want model.HardCounts
	}{
		"a room in the same week": {func(_ *model.Problem, t model.Timetable) { t[2].Slot = 1 }, model.HardCounts{RoomClashes: 1}},
		"no room":                 {func(_ *model.Problem, t model.Timetable) { t[0].Room = model.None }, model.HardCounts{UnsuitableRooms: 1}},
		"a closed week":           {func(p *model.Problem, _ model.Timetable) { p.Rooms[1].Closed = []model.Time{p.When(2, 0)} }, model.HardCounts{UnsuitableSlots: 1}},
		"a closed period":         {func(p *model.Problem, _ model.Timetable) { p.Rooms[1].Unavailable.Add(2) }, model.HardCounts{UnsuitableSlots: 2}},
		"a must":                  {func(p *model.Problem, _ model.Timetable) { p.Rules[1].Must = true }, model.HardCounts{BrokenRules: 1}},
		"clashes not tolerated":   {func(p *model.Problem, _ model.Timetable) { p.Rules[0].Of = []int{0} }, model.HardCounts{StudentClashes: 3}},
		"a lab left out":          {func(p *model.Problem, _ model.Timetable) { p.Courses[1].Students = nil }, model.HardCounts{Misenrolled: 1}},
		"two labs":                {func(p *model.Problem, _ model.Timetable) { p.Courses[2].Students = []int{0, 1} }, model.HardCounts{Misenrolled: 1, OverLimit: 1}},
		"not asked for":           {func(p *model.Problem, _ model.Timetable) { p.Offerings[0].Students = []int{1} }, model.HardCounts{Misenrolled: 1}},
	} {
		p, timetable := term()
		c.edit(p, timetable)
		if got := p.Score(timetable); got.HardCounts != c.want || got.Hard == 0 {
			t.Errorf("%s: got %+v, want %+v", name, got.HardCounts, c.want)
		}
	}
}

func TestMalformedTermsAreRefused(t *testing.T) {
	for want, edit := range map[string]func(*model.Problem){
		"weeks":         func(p *model.Problem) { p.Weeks = model.MaxWeeks + 1 },
		"span of a day": func(p *model.Problem) { p.Courses[0].Times[0].Weeks = 4 },
		"unknown room":  func(p *model.Problem) { p.Rooms[0].Trips[0].Room = 2 },
		"not needed":    func(p *model.Problem) { p.Courses[0].NoRoom = true },
		"parent":        func(p *model.Problem) { p.SectionAt(model.Position{}).Parent = 1 },
		"unknown kind":  func(p *model.Problem) { p.Rules[1].Kind = "sane room" },
		"values":        func(p *model.Problem) { p.Rules[1].Values = []int{1} },
		"repeated":      func(p *model.Problem) { p.Rules[1].Of = []int{1, 1} },
		"for students":  func(p *model.Problem) { p.Rules[0].For = model.ForEachTeacher },
	} {
		p, _ := term()
		edit(p)
		if err := p.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error about %q", err, want)
		}
	}
}

func TestLabelsAndRegrouping(t *testing.T) {
	p, _ := term()
	if got := []string{p.TimeLabel(0, 0), p.TimeLabel(2, 0), model.WeekSet(0b1011101).String()}; !slices.Equal(got, []string{"Mon 09:00", "Mon 10:05 (week 2)", "1,3-5,7"}) {
		t.Errorf("got %q", got)
	}
	swapped := model.Sectioning{{0, 1}, {1}, {0}, nil}
	if got := p.Regrouped(p.Sectioning(), swapped); got != 4 || p.WithSections(swapped).Courses[3].Students == nil {
		t.Errorf("%d people changed section, want 4, and a course that is no section must keep its own", got)
	}
}

// Counting by the clock and counting by periods must agree on what is allowed.
func TestBothWaysOfCountingFindTheSameFaults(t *testing.T) {
	for seed := range uint64(200) {
		p := testproblem.General(seed)
		timetable := testproblem.Scatter(p, seed)
		for event, place := range timetable {
			if place.Placed() && (event%3 != 0 || !p.Week.Fits(place.Slot, p.CourseOf(event).Length)) {
				timetable[event] = model.Nowhere()
			}
		}
		faults := func() (broken []bool) {
			c := p.Score(timetable).HardCounts
			for _, n := range []int{c.UnsuitableRooms, c.UnsuitableSlots, c.Order, c.RoomClashes, c.StudentClashes, c.TeacherClashes, c.SameDay} {
				broken = append(broken, n > 0)
			}
			return broken
		}
		byPeriods := faults()
		if p.Weeks = 3; !slices.Equal(faults(), byPeriods) {
			t.Fatalf("seed %d: by the clock %v, by periods %v", seed, faults(), byPeriods)
		}
	}
}
