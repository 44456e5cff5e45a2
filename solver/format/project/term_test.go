package project_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"slotwise/solver/format/project"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func TestVersion2(t *testing.T) {
	got, err := project.Read(strings.NewReader(fixture(t, 2)), "a.slotwise")
	if err != nil {
		t.Fatal(err)
	}
	p := got.Problem
	labs := p.Offerings[0].Configurations[0].Parts[1]
	for what, ok := range map[string]bool{
		"times":      p.TimeLabel(0, 0) == "Mon Wed 09:00" && p.TimeLabel(2, 1) == "Tue 09:00 (weeks 2,4,6)" && p.Courses[0].Times[1].Cost == 4,
		"rooms":      slices.Equal(p.Courses[2].Rooms, []model.RoomOption{{Room: 1}, {Room: 0, Cost: 5}}) && p.Courses[3].NoRoom,
		"closure":    slices.Equal(p.Rooms[0].Closed, []model.Time{{Days: model.DaysOf(time.Tuesday), Start: 540, End: 720, Weeks: 1 << 5}}),
		"travel":     p.Travel().Between(0, 1) == 15 && p.Rooms[1].Building == "Science",
		"sections":   labs.Name == "Lab" && reflect.DeepEqual(labs.Sections[1], model.Section{Name: "B", Course: 2, Limit: 24, Parent: 0}),
		"sectioning": slices.Equal(p.Sectioning()[1], []int{0, 2}) && len(p.Misenrolments()) == 0,
		"rules":      reflect.DeepEqual(p.Rules[1], model.Rule{Kind: "max days", Values: []int{2}, For: model.ForEachTeacher, Must: true}),
		"emphasis":   p.Emphases() == model.Emphasis{Times: 2, Rooms: 1, Rules: 3},
		"timetable":  got.Timetable[3] == model.Place{Slot: 2, Room: model.None} && p.Pins[0].Slot == 1,
	} {
		if !ok {
			t.Errorf("wrong %s in %+v", what, p)
		}
	}
	if again := written(t, got); again != fixture(t, 2) {
		t.Errorf("version 2 is now written differently:\n%s", again)
	}
}

func TestTermsRoundTrip(t *testing.T) {
	for seed := range uint64(100) {
		want := project.Project{Problem: testproblem.Term(seed)}
		want.Problem.Curricula = seed%3 == 0
		if seed%2 == 0 {
			want.Problem.Term = model.Dates{From: "2027-01-11", To: "2027-04-02"}
			want.Problem.Holidays = []model.Dates{{Name: "Reading week", From: "2027-02-15", To: "2027-02-19"}}
			want.Problem = testproblem.ScatterStudents(want.Problem, seed)
			want.Timetable = testproblem.Scatter(want.Problem, seed)
		}
		got, err := project.Read(strings.NewReader(written(t, want)), "a")
		if err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("seed %d: the project changed (error: %v)", seed, err)
		}
	}
}

func TestWhatVersion1CannotHoldIsWrittenAsVersion2(t *testing.T) {
	for what, add := range map[string]func(*model.Problem){
		"a building":   func(p *model.Problem) { p.Rooms[0].Building = "Main" },
		"a department": func(p *model.Problem) { p.Courses[0].Department = "Music" },
		"curricula":    func(p *model.Problem) { p.Curricula = true },
		"an emphasis":  func(p *model.Problem) { p.Emphasis = &model.Emphasis{} },
		"dates":        func(p *model.Problem) { p.Term = model.Dates{From: "2027-01-11", To: "2027-04-02"} },
		"weeks":        func(p *model.Problem) { p.Weeks = model.MaxWeeks },
	} {
		p := testproblem.General(1)
		if add(p); !strings.Contains(written(t, project.Project{Problem: p}), `"version":2,`) {
			t.Errorf("%s is written as version 1", what)
		}
	}
}

func TestClassesShareTheirTimes(t *testing.T) {
	const classes = 9000
	var times []model.TimeOption
	for i := range model.Clock(100) {
		times = append(times, model.TimeOption{Time: model.Time{Days: 1, Start: 5 * i, End: 5*i + 50, Weeks: 1}})
	}
	p := &model.Problem{Week: model.DefaultWeek()}
	for i := range classes {
		p.Courses = append(p.Courses, model.Course{Name: fmt.Sprint(i), Meetings: 1, Length: 1, Times: times[i%10:]})
	}
	if size := len(written(t, project.Project{Problem: p})); size > 40*classes {
		t.Errorf("%d classes take %d bytes", classes, size)
	}
}

func TestRefusalsOfATerm(t *testing.T) {
	longList := `"time_lists":[{"options":[` + strings.Repeat("0,", 19_999) + `0]},{"options":[0]}],"courses":[` + strings.Repeat(`{"time_list":0},`, 300) + `{}],"offerings"`
	for _, c := range []struct{ old, new, want string }{
		{`"weeks":6`, `"weeks":65`, "65 weeks"},
		{`"weeks":[5]`, `"weeks":[6]`, "names week 6"},
		{`"days":[1,3]`, `"days":[1,-3]`, "names day -3"},
		{`"days":[1,3]`, `"days":[]`, "a span of a day"},
		{`"closed":[0]`, `"closed":[5]`, "names time 5"},
		{`"time_list":1`, `"time_list":2`, "names list 2"},
		{`"costs":[1,4]`, `"costs":[1]`, "2 options but 1 costs"},
		{`"options":[1,0]`, `"options":[1,2]`, "a room that is unknown"},
		{`"minutes":[15]`, `"minutes":[]`, "minutes for 0"},
		{`"parent":0`, `"parent":3`, "parent is not in another part"},
		{`"each teacher"`, `"each dean"`, `rule 2 is for "each dean"`},
		{`"max days"`, `"max nights"`, "unknown kind"},
		{`"offerings"`, longList, "over 5000000 times"},
	} {
		_, err := project.Read(strings.NewReader(strings.Replace(fixture(t, 2), c.old, c.new, 1)), "a.slotwise")
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}
