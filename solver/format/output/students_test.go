package output_test

import (
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/output"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

// clashing has student 1's online class at the time of their lab, and the lecture unplaced.
func clashing(kind output.Kind) output.Request {
	request := sectioned(kind)
	request.Problem.Courses[3].Times = request.Problem.Courses[2].Times
	request.Timetable[0], request.Timetable[3].Slot = model.Nowhere(), 1
	return request
}

func TestEachStudentsTimetableAsCSV(t *testing.T) {
	const header = "student,course,title,day,start,end,room,teachers,clashes with,part,section,weeks\n"
	const second = `2,CHEM,Atoms,Monday,09:30,10:45,Hall,,,Lecture,,1-4
2,CHEM,Atoms,Tuesday,14:00,16:50,Hall,,,Lab,A,"1,3"
2,CHEM,Atoms,Wednesday,09:30,10:45,Hall,,,Lecture,,1-4
`
	request := sectioned(output.StudentTimetables)
	request.Selection = format.Selection{By: format.Students, Only: []int{1}}
	if got := write(t, request); got != header+second {
		t.Errorf("got:\n%s", got)
	}
	request = clashing(output.StudentTimetables)
	request.Selection = format.Selection{By: format.Courses, Only: []int{3}}
	if got := write(t, request); got != header+`1,CHEM,Atoms,Tuesday,14:00,16:50,Hall,,WEB,Lab,B,"2,4"
1,WEB,,Tuesday,14:00,16:50,,,CHEM Lab B,,,"2,4"
1,CHEM,Atoms,,,,,,,Lecture,,
` {
		t.Errorf("got:\n%s", got)
	}
}

func TestTheWorkbookHasARowForEachStudent(t *testing.T) {
	request := clashing(output.Workbook)
	sheets := tabular.Workbook(request.Problem, request.Timetable)
	if got := sheets[len(sheets)-2].Rows; !reflect.DeepEqual(got, [][]string{
		{"timetable of", "Tuesday", "Not placed"},
		{"1", "Clash: 14:00–16:50 CHEM Lab B, Hall, even weeks\nClash: 14:00–16:50 WEB, no room, even weeks", "CHEM Lecture"},
		{"2", "14:00–16:50 CHEM Lab A, Hall, odd weeks", "CHEM Lecture"},
	}) {
		t.Errorf("got %q", got)
	}
}

func TestRostersNeedNoSections(t *testing.T) {
	if got := write(t, awkward(output.Rosters)); got != "student,course,part,section\n1,'=1+1,,\n2,'=1+1,,\n3,ART,,\n" {
		t.Errorf("got:\n%s", got)
	}
	expectCounts(t, write(t, awkward(output.RosterPages)), map[string]int{"<article>": 2, "<li>": 3, "&lt;b&gt;": 2, "<b>": 0, "Not placed": 1})
}

func TestRosterPagesOfATerm(t *testing.T) {
	request := sectioned(output.RosterPages)
	expectCounts(t, write(t, request), map[string]int{"<article>": 4, "Tue 14:00–16:50, odd weeks · Hall</p>\n<p>1 student</p>\n<ol><li>2</li></ol>": 1})
	request.Selection = format.Selection{By: format.Rooms, Only: []int{0}}
	expectCounts(t, write(t, request), map[string]int{"<article>": 3, "WEB": 0})
	request.Problem = request.Problem.WithSections(make(model.Sectioning, 4))
	if err := output.Write(io.Discard, request, nil); err == nil || !strings.Contains(err.Error(), "solve first") {
		t.Errorf("with nobody in the sections, got %v", err)
	}
}

func TestManyStudentsGetSlipsInPlaceOfGrids(t *testing.T) {
	request := clashing(output.StudentPages)
	expectCounts(t, write(t, request), map[string]int{"<section>": 2, "<table": 2})
	p := request.Problem
	for len(p.Students) < 501 {
		p.Students = append(p.Students, model.Student{Name: fmt.Sprint("<", len(p.Students)), Count: 1})
	}
	expectCounts(t, write(t, request), map[string]int{
		"<section>": 501, "<table": 0, "<h1>&lt;500": 1, "Clash: ": 2, "Not placed: CHEM Lecture": 2, "<h2>Tuesday</h2><p>14:00–16:50\nodd weeks\nCHEM Lab A\nHall</p>": 1,
	})
}

func TestChangesListTheStudentsWhoChangeSection(t *testing.T) {
	request := sectioned(output.Changes)
	request.Before, request.SectionsBefore = request.Timetable, model.Sectioning{{0}, {0}, nil, nil}
	if _, got, _ := strings.Cut(write(t, request), "\n"); got != `CHEM,Atoms,,,,,Monday; Wednesday,09:30,10:45,Hall,,Lecture,,,1-4,2,
CHEM,Atoms,Tuesday,14:00,16:50,Hall,Tuesday,14:00,16:50,Hall,,Lab,B,"1,3","2,4",1,A
CHEM,Atoms,,,,,Tuesday,14:00,16:50,Hall,,Lab,A,,"1,3",2,
` {
		t.Errorf("got:\n%s", got)
	}
}

func TestASectionIsNamedWithItsCourseEverywhere(t *testing.T) {
	for _, kind := range []output.Kind{output.Calendar, output.Printable, output.RosterPages} {
		request := sectioned(kind)
		request.Problem.Courses[1].Name = "Class 7"
		expectCounts(t, write(t, request), map[string]int{"CHEM Lab A": 1, "odd weeks": 1})
	}
}

func TestACalendarHasTheProblemsDatesUnlessTheSettingsGiveOthers(t *testing.T) {
	request := awkward(output.Calendar)
	request.Problem.Term, request.Problem.Holidays = model.Dates{From: "2027-09-06", To: "2027-10-29"}, []model.Dates{{From: "2027-09-13", To: "2027-09-14"}}
	expectCounts(t, write(t, request), map[string]int{"DTSTART:202703": 4, "EXDATE": 0})
	request.Settings = project.Settings{}
	expectCounts(t, write(t, request), map[string]int{"DTSTART:20270906": 3, "UNTIL=20271025": 2, "UNTIL=20271029": 1, "EXDATE:20270913": 2, "EXDATE": 2})
	request.Settings.TermStart = "2028-01-10"
	expectCounts(t, write(t, request), map[string]int{"DTSTART:202801": 4})
}
