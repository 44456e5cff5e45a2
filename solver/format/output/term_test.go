package output_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/output"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

// sectioned has a lecture on two days, two labs that share a room by turns, and an online class.
func sectioned(kind output.Kind) output.Request {
	at := func(start, end model.Clock, weeks model.WeekSet, days ...time.Weekday) model.TimeOption {
		return model.TimeOption{Time: model.Time{Days: model.DaysOf(days...), Start: start, End: end, Weeks: weeks}}
	}
	labTimes := []model.TimeOption{at(840, 1010, 0b0101, time.Tuesday), at(840, 1010, 0b1010, time.Tuesday)}
	p := &model.Problem{
		Name: "Term", Weeks: 4, Week: model.DefaultWeek(), Rooms: []model.Room{{Name: "Hall", Capacity: 9}},
		Students: []model.Student{{Name: "1", Count: 1}, {Name: "2", Count: 1}},
		Courses: []model.Course{
			{Name: "CHEM Lecture", Meetings: 1, Length: 1, Students: []int{0, 1}, Times: []model.TimeOption{at(570, 645, 0b1111, time.Monday, time.Wednesday)}},
			{Name: "CHEM Lab A", Meetings: 1, Length: 1, Students: []int{1}, Times: labTimes},
			{Name: "CHEM Lab B", Meetings: 1, Length: 1, Students: []int{0}, Times: labTimes},
			{Name: "WEB", Meetings: 1, Length: 1, Students: []int{0}, NoRoom: true},
		},
		Offerings: []model.Offering{{Name: "CHEM", Title: "Atoms", Students: []int{0, 1}, Configurations: []model.Configuration{{Parts: []model.Part{
			{Name: "Lecture", Sections: []model.Section{{Course: 0, Limit: 2, Parent: model.None}}},
			{Name: "Lab", Sections: []model.Section{{Name: "A", Course: 1, Limit: 1}, {Name: "B", Course: 2, Limit: 1}}},
		}}}}},
	}
	p.Events = model.EventsOf(p.Courses)
	return output.Request{
		Kind: kind, Problem: p, Timetable: model.Timetable{{}, {}, {Slot: 1}, {Slot: 36, Room: model.None}}, Settings: project.Settings{TermStart: "2027-03-01"},
		At: noon,
	}
}

func TestTablesOfATerm(t *testing.T) {
	for kind, want := range map[output.Kind]string{
		output.CSV: `course,title,day,start,end,room,teachers,students,part,section,weeks
CHEM,Atoms,Monday,09:30,10:45,Hall,,2,Lecture,,1-4
CHEM,Atoms,Wednesday,09:30,10:45,Hall,,2,Lecture,,1-4
CHEM,Atoms,Tuesday,14:00,16:50,Hall,,1,Lab,A,"1,3"
CHEM,Atoms,Tuesday,14:00,16:50,Hall,,1,Lab,B,"2,4"
WEB,,Friday,09:00,10:00,,,1,,,1-4
`,
		output.Rosters: "student,course,part,section\n1,CHEM,Lecture,\n2,CHEM,Lecture,\n2,CHEM,Lab,A\n1,CHEM,Lab,B\n1,WEB,,\n",
		output.Changes: `course,title,from day,from start,from end,from room,to day,to start,to end,to room,teachers,part,section,from weeks,to weeks,student,from section
CHEM,Atoms,,,,,Monday; Wednesday,09:30,10:45,Hall,,Lecture,,,1-4,,
CHEM,Atoms,Tuesday,14:00,16:50,Hall,Tuesday,14:00,16:50,Hall,,Lab,B,"1,3","2,4",,
`,
	} {
		request := sectioned(kind)
		request.Before = model.Timetable{model.Nowhere(), {}, {}, request.Timetable[3]}
		if got := write(t, request); got != want {
			t.Errorf("%s:\n%s", kind, got)
		}
	}
}

func TestTheListHasOnlyTheColumnsThatAProblemUses(t *testing.T) {
	request := sectioned(output.CSV)
	request.Problem.Offerings = nil
	expectCounts(t, write(t, request), map[string]int{"students,weeks\n": 1, "CHEM Lab A,": 1})
	request = sectioned(output.CSV)
	request.Problem.Courses[1].Times, request.Problem.Courses[2].Times = nil, nil
	expectCounts(t, write(t, request), map[string]int{"students,part,section\n": 1})
}

func TestPagesOfATerm(t *testing.T) {
	request := sectioned(output.Printable)
	expectCounts(t, write(t, request), map[string]int{
		"<section>": 2, "<b>Clash": 0, "09:30–10:45": 2, "14:00–16:50 · odd weeks": 1, "14:00–16:50 · even weeks": 1, "<li><b>WEB</b> Fri 09:00–10:00": 1,
	})
	request.Timetable[2].Slot = 0
	expectCounts(t, write(t, request), map[string]int{"<b>Clash": 1})
	request.Selection = format.Selection{By: format.Courses, Only: []int{1, 2}}
	expectCounts(t, write(t, request), map[string]int{"<h1>CHEM</h1>": 1, "<section>": 1, "<b>CHEM Lecture": 2, "<b>CHEM Lab": 2, "<b>Clash": 0})
	request.Selection.Only = nil
	expectCounts(t, write(t, request), map[string]int{"<section>": 2, "no room": 1})
}

func TestAPageSaysWhichOfACellsClassesClash(t *testing.T) {
	request := sectioned(output.Printable)
	request.Problem.Courses[0].Times = request.Problem.Courses[1].Times
	expectCounts(t, write(t, request), map[string]int{"<b>Clash": 1, "odd weeks · clashes": 2, "even weeks · clashes": 0})
}

func TestWorkbookOfATerm(t *testing.T) {
	request := sectioned(output.Workbook)
	sheets := tabular.Workbook(request.Problem, request.Timetable)
	var names []string
	for _, s := range sheets {
		names = append(names, s.Name)
	}
	if !slices.Equal(names, []string{"Timetable", "No room", "Rosters", "Student timetables", "Hall"}) {
		t.Fatalf("the sheets are %q", names)
	}
	grid := sheets[4]
	labs := slices.IndexFunc(grid.Rows, func(row []string) bool { return strings.HasPrefix(row[0], "14:00") })
	const want = "CHEM Lab A\nAtoms\n14:00–16:50, odd weeks\n\nCHEM Lab B\nAtoms\n14:00–16:50, even weeks"
	if grid.Rows[labs][2] != want || !slices.Contains(grid.Spans, format.Span{Row: labs, Column: 2, Rows: 3}) || len(grid.Minutes) != len(grid.Rows)-1 {
		t.Errorf("got %+v", grid)
	}
}

func TestCalendarOfATerm(t *testing.T) {
	request := sectioned(output.Calendar)
	expectCounts(t, write(t, request), map[string]int{
		"BEGIN:VEVENT": 4, "LOCATION": 3, "UNTIL=20270324T235959;BYDAY=MO,WE\r\n": 1, "EXDATE:20270309T140000": 1, "EXDATE:20270316T140000": 1, "EXDATE": 2,
	})
	request.Settings.TermEnd = "2027-03-05"
	expectCounts(t, write(t, request), map[string]int{"CONFIRMED": 3, "Not within the term: CHEM Lab B": 1})
}

func TestTheListOfWhatWasGivenUp(t *testing.T) {
	request := sectioned(output.GivenUp)
	const header = "given up,student,people,course,time,room,other course,other time,other room,part,section,other part,other section\n"
	p := request.Problem
	p.Rooms[0].Capacity, p.Courses[3].Times, request.Timetable[3].Slot = 1, p.Courses[2].Times, 1
	if got := write(t, request); got != header {
		t.Errorf("nothing is allowed, but got:\n%s", got)
	}
	request.Problem = p.Allowing(model.Allowance{Clashes: true, Overfull: true})
	if got := write(t, request); got != header+`clash,1,1,CHEM,"Tue 14:00–16:50, even weeks",Hall,WEB,"Tue 14:00–16:50, even weeks",,Lab,B,,
no seat,,1,CHEM,Mon Wed 09:30–10:45,Hall,,,,Lecture,,,
` {
		t.Errorf("got:\n%s", got)
	}
	if s := tabular.Workbook(request.Problem, request.Timetable)[2]; s.Name != "Given up" || len(s.Rows) != 3 {
		t.Errorf("the workbook has %+v", s)
	}
}
