package output_test

import (
	"io"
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

var noon = time.Date(2027, time.February, 1, 12, 0, 0, 0, time.UTC)

// awkward has names that mean something to each format, a double period that
// another class clashes with, and an unplaced class.
func awkward(kind output.Kind) output.Request {
	p := &model.Problem{
		Name:     "../Spring: term",
		Week:     append(model.DefaultWeek()[:12], model.Period{Day: time.Friday, Start: 23 * 60, End: 24 * 60}),
		Rooms:    []model.Room{{Name: "<b>", Capacity: 9}, {Name: "011", Capacity: 9}},
		Teachers: []model.Teacher{{Name: "@Lecturer 1"}, {Name: "Lecturer 2"}},
		Students: []model.Student{{Name: "1", Count: 1}, {Name: "2", Count: 1}, {Name: "3", Count: 1}},
		Courses: []model.Course{
			{Name: "=1+1", Title: "a, \"b\";\nc\\", Meetings: 1, Length: 2, Teachers: []int{0}, Students: []int{0, 1}},
			{Name: "ART", Meetings: 3, Length: 1, Teachers: []int{1}, Students: []int{2}},
		},
	}
	p.Events = model.EventsOf(p.Courses)
	return output.Request{
		Kind: kind, Problem: p, Timetable: model.Timetable{{Slot: 0, Room: 0}, {Slot: 1, Room: 0}, {Slot: 12, Room: 1}, model.Nowhere()},
		Settings: project.Settings{TermStart: "2027-03-03", TermEnd: "2027-04-30"}, At: noon,
	}
}

func write(t *testing.T, request output.Request) string {
	t.Helper()
	var out strings.Builder
	if err := output.Write(&out, request, nil); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func expectCounts(t *testing.T, got string, counts map[string]int) {
	t.Helper()
	for part, want := range counts {
		if n := strings.Count(got, part); n != want {
			t.Errorf("%q occurs %d times, want %d, in:\n%s", part, n, want, got)
		}
	}
}

func TestCSV(t *testing.T) {
	want := `course,title,day,start,end,room,teachers,students
'=1+1,"a, ""b"";
c\",Monday,09:00,11:00,<b>,'@Lecturer 1,2
ART,,Monday,10:00,11:00,<b>,Lecturer 2,1
ART,,Friday,23:00,24:00,011,Lecturer 2,1
ART,,,,,,Lecturer 2,1
`
	if got := write(t, awkward(output.CSV)); got != want {
		t.Errorf("got:\n%s", got)
	}
}

func TestCalendar(t *testing.T) {
	request := awkward(output.Calendar)
	expectCounts(t, write(t, request), map[string]int{
		"STATUS:CONFIRMED\r\n": 3, "STATUS:CANCELLED\r\n": 1, "VTODO": 0, "RRULE:FREQ=WEEKLY;UNTIL=20270430T235959\r\n": 3, "TZID": 0,
		"DTSTART:20270308T090000\r\nDTEND:20270308T110000\r\n": 1,
		"DTSTART:20270305T230000\r\nDTEND:20270306T000000\r\n": 1,
		`SUMMARY:=1+1 a\, "b"\;\nc\\` + "\r\n":                 1,
		"SUMMARY:Not placed: ART (3 of 3)\r\n":                 1,
		"X-WR-CALDESC:Not placed: ART (3 of 3)":                1,
	})
	request.Selection = format.Selection{By: format.Teachers, Only: []int{1}}
	expectCounts(t, write(t, request), map[string]int{"CONFIRMED": 2, "CANCELLED": 1, "X-WR-CALNAME:Lecturer 2": 1})
	request.Selection = format.Selection{By: format.Rooms, Only: []int{0}}
	expectCounts(t, write(t, request), map[string]int{"CONFIRMED": 2, "CANCELLED": 1})
	request.Settings.TermEnd = "2027-03-05"
	expectCounts(t, write(t, request), map[string]int{"CONFIRMED": 0, "Not within the term": 2})
	request.Settings = project.Settings{}
	expectCounts(t, write(t, request), map[string]int{"CONFIRMED": 2})
}

func TestPrintable(t *testing.T) {
	request := awkward(output.Printable)
	expectCounts(t, write(t, request), map[string]int{
		"<section>": 3, "<h1>&lt;b&gt;</h1>": 1, `<td class="clash" rowspan="2">`: 1, "<b>ART</b>": 2, "<b>=1+1</b>": 1, "<li><b>ART (3 of 3)": 1,
		"<td": 2*10*3 - 1,
	})
	request.Selection.By = format.Cohorts
	expectCounts(t, write(t, request), map[string]int{"<section>": 2, "and 1 other student": 1, `<td class="class" rowspan="2">`: 1, "<h2>Not placed": 1})
}

func TestWorkbookSheets(t *testing.T) {
	request := awkward(output.Workbook)
	sheets := tabular.Workbook(request.Problem, request.Timetable)
	if len(sheets) != 4 || len(sheets[0].Rows) != 5 || sheets[1].Rows[1][0] != "ART (3 of 3)" {
		t.Fatalf("got %+v", sheets)
	}
	if grid := sheets[2]; !slices.Equal(grid.Spans, []format.Span{{Row: 1, Column: 1, Rows: 2}}) || strings.Count(grid.Rows[1][1], "Clash") != 2 {
		t.Errorf("got %+v", grid)
	}
}

func TestRefusals(t *testing.T) {
	for want, edit := range map[string]func(*output.Request){
		"cannot hold this problem":    func(r *output.Request) { r.Kind = output.Instance },
		"workbooks cannot be written": func(r *output.Request) { r.Kind = output.Workbook },
		"there is no export":          func(r *output.Request) { r.Kind = "pdf" },
		"expected a date":             func(r *output.Request) { r.Settings.TermStart = "3/3/2027" },
		"no time zone \"Prague\"":     func(r *output.Request) { r.Settings.TimeZone = "Prague" },
		"no time zone \"Local\"":      func(r *output.Request) { r.Settings.TimeZone = "Local" },
		"before it starts":            func(r *output.Request) { r.Settings.TermEnd = "2027-03-02" },
		"no teacher number 2":         func(r *output.Request) { r.Selection = format.Selection{By: format.Teachers, Only: []int{2}} },
		"the timetable has 1 events":  func(r *output.Request) { r.Timetable = r.Timetable[:1] },
	} {
		request := awkward(output.Calendar)
		edit(&request)
		if err := output.Write(io.Discard, request, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestFileNames(t *testing.T) {
	request := awkward(output.Calendar)
	request.Selection = format.Selection{By: format.Rooms, Only: []int{0}}
	if got := request.FileName(); got != "Spring-term-b.ics" {
		t.Errorf("got %q", got)
	}
	request.Kind = output.Solution
	for name, want := range map[string]string{"big_1": "big_1.sln", "CON": "_CON.sln", "///": "timetable.sln", "Süd\n2": "Süd-2.sln"} {
		request.Problem.Name = name
		if got := request.FileName(); got != want {
			t.Errorf("%q: got %q, want %q", name, got, want)
		}
	}
	if kind, err := output.KindOf("a.b/OUT.ICS"); kind != output.Calendar || err != nil {
		t.Errorf("got %q, %v", kind, err)
	}
}
