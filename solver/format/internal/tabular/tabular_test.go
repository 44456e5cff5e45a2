package tabular_test

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/sheet"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func source(t testing.TB, name, content string) tabular.Source {
	t.Helper()
	table, _, err := tabular.ReadCSV(strings.NewReader(content), name)
	if err != nil {
		t.Fatal(err)
	}
	return tabular.Source{Table: table, Layout: tabular.Recognise(table)}
}

func csvOf(t testing.TB, s format.Sheet) string {
	t.Helper()
	var out bytes.Buffer
	if err := tabular.WriteCSV(&out, s); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// build reads a small problem with some of its tables replaced.
func build(t testing.TB, tables map[string]string) (*model.Problem, format.Errors, format.Errors) {
	t.Helper()
	all := map[string]string{"rooms": "room,capacity\nHall,9", "courses": "course,teachers\nMATH101,Lecturer 1", "enrolments": "student,course\n007,MATH101"}
	maps.Copy(all, tables)
	var sources []tabular.Source
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if all[name] != "" {
			sources = append(sources, source(t, name+".csv", all[name]))
		}
	}
	return tabular.Build("test", sources)
}

func TestRecognise(t *testing.T) {
	for _, c := range []struct{ name, content, want string }{
		{"a.csv", "Seats;Notes;ROOM NAME\n1;;x", "rooms 1 map[capacity:0 room:2]"},
		{"a.csv", "Courses\nSpring, 2027\n\nModule code\tCourse\tLecturer(s)\nx\ty\tz", "courses 4 map[course:0 teachers:2 title:1]"},
		{"a.csv", "Student name,Student ID,Module code,Module title,Instructor\na,1,x,y,z", "enrolments 1 map[course:2 student:1]"},
		{"courses.csv", "student,course\n1,x", "enrolments 1 map[course:1 student:0]"},
		{"courses.csv", "course,title,day,start,room,credits\nx,y,Mon,9,r,5", "courses 1 map[course:0 day:2 rooms:4 start:3 title:1]"},
		{"courses.csv", "course,session,period\nx,2,2", "courses 1 map[course:0]"},
		{"courses.csv", "course,sessions,periods\nx,2,2", "courses 1 map[course:0 length:2 meetings:1]"},
		{"a.csv", "course,day,start,rooms\nx,Mon,9,r", "courses 1 map[course:0 day:1 rooms:3 start:2]"},
		{"classes.csv", "course,day,start,room\nx,Mon,9,r", "timetable 1 map[course:0 day:1 room:3 start:2]"},
		{"modules.csv", "cohort,module\ny,x", "enrolments 1 map[course:1 student:0]"},
		{"absences.csv", "course,day,start,title\nx,Mon,9,y", "unavailable 1 map[day:1 from:2 who:0]"},
		{"a.csv", "Meeting pattern,Days,From,To\nx,Mon,9,10", "patterns 1 map[days:1 end:3 pattern:0 start:2]"},
		{"room travel.csv", "From building,To building,Walking time\na,b,5", "travel 1 map[from:0 minutes:2 to:1]"},
		{"Term dates.csv", "Type,Start date,End date,Remark\nterm,,,", "dates 1 map[from:1 kind:0 to:2]"},
		{"a.csv", "Constraint,Applies to,Penalty\nclash,students,1", "rules 1 map[for:1 rule:0 weight:2]"},
		{"updates.csv", "room,capacity,floor\nx,1,2", "rooms 1 map[capacity:1 room:0]"},
		{"a.csv", "course,instructor,email\nx,y,z", "courses 1 map[course:0 teachers:1]"},
		{"a.csv", "course\nx\ny", "courses 1 map[course:0]"},
		{"a.csv", "Instructor,Day,Start,End\nx,Mon,9,10", "unavailable 1 map[day:1 from:2 to:3 who:0]"},
		{"a.csv", "sep=;\nDay;From;To\nMon;9;10", "week 2 map[day:0 end:2 start:1]"},
		{"unavailable.csv", "day,from,to\nMon,9,10", " 1 map[day:0 from:1 to:2]"},
		{"a.csv", "Matrikel,course\n1,x", " 1 map[course:1]"},
		{"a.csv", "S001,MATH101\nS002,BIOL200", " 0 map[]"},
	} {
		layout := source(t, c.name, c.content).Layout
		if got := fmt.Sprintf("%s %d %v", layout.Kind, layout.HeaderRow, layout.Columns); got != c.want {
			t.Errorf("%q: got %q, want %q", c.content, got, c.want)
		}
	}
}

func TestAllErrorsAreListedTogether(t *testing.T) {
	p, errs, _ := build(t, map[string]string{
		"rooms":       "Rooms\n\nroom,capacity\nHall,many\nLab,\nLab,4\nA,1,lab",
		"courses":     "course,meetings,after\nMATH101,none,BIO\n,1,",
		"enrolments":  "student,course,count\n1,MTH101,2\n\n1,MATH101,3\n1.23457E+11,#N/A,",
		"unavailable": "who,day,from,to\nHal,Moonday,11:00,10:00",
		"week":        "day,start,end\nMon,11:00,12:00\nMon,11:30,12:30\nMon,1:00,2:00\nTue,9.5,",
	})
	want := []string{
		`rooms.csv, row 4: capacity is "many"`, "rooms.csv, row 5: room Lab has no capacity", "rooms.csv, row 6: room Lab is also on row 5",
		"rooms.csv, row 7: the row has 3 cells", `courses.csv, row 2: meetings is "none"`, "courses.csv, row 3: the course cell is empty",
		"courses.csv, row 2: no course BIO", "enrolments.csv, row 2: no course MTH101; did you mean MATH101?",
		"enrolments.csv, row 4: 1 has a count of 3 here, but 2 on row 2", "enrolments.csv, row 5: the student 1.23457E+11 is a long id",
		"enrolments.csv, row 5: the course cell holds the error #N/A", "week.csv, row 3: Monday 11:30–12:30 overlaps the period on row 2",
		`week.csv, row 5: start is "9.5"`, "week.csv, row 5: the end cell is empty",
		"unavailable.csv, row 2: no teacher, room, course or student Hal; did you mean Hall?", `unavailable.csv, row 2: the day is "Moonday"`,
		"unavailable.csv, row 2: to (10:00) is not after from (11:00)",
	}
	if p != nil || len(errs) != len(want) {
		t.Fatalf("got %d errors, want %d:\n%v", len(errs), len(want), errs)
	}
	for i, err := range errs {
		if !strings.HasPrefix(err.Error(), want[i]) || err.Remedy == "" {
			t.Errorf("got %q, want %q and a remedy", err, want[i])
		}
	}
}

func TestNothingIsLeftOutSilently(t *testing.T) {
	p, errs, notes := build(t, map[string]string{
		"rooms":       "Lab,4\nroom,capacity,floor\nHall,9,1\nroom,capacity,floor\nhall,9,1\nTotal,18,",
		"courses":     "course,teachers\nMATH101,\"Surname, A.\"\nMATH102,TBA\nEnd of report",
		"unavailable": "who,day,\nHall,Sunday,exams",
	})
	if errs != nil || len(p.Rooms) != 1 {
		t.Fatalf("got %+v, %v", p, errs)
	}
	for _, want := range []string{
		`columns not used: "floor"`, "row 1: the row is above the header", "row 4: the row repeats the header", "row 5: room hall repeats row 3",
		"row 6: the last row", "separates two teachers", "TBA counts as one teacher", `"End of report" has no students`, "bars nothing",
		"right of the last header",
	} {
		if !strings.Contains(notes.Error(), want) {
			t.Errorf("no note %q in:\n%v", want, notes)
		}
	}
}

func TestEveryColumnIsKnownByItsOwnName(t *testing.T) {
	for _, kind := range append(sheet.AllKinds(), sheet.Timetable) {
		var header []string
		for _, column := range kind.Columns() {
			header = append(header, column.Name)
		}
		if got := tabular.Recognise(format.Table{Rows: [][]string{header}}); got.Kind != kind || got.Unused != nil {
			t.Errorf("%s: got %+v", kind, got)
		}
	}
}

func TestWhatMayBeMisreadGetsANote(t *testing.T) {
	const courses = "course,teachers\nMATH101,Lecturer 1\nMATH102,"
	for _, c := range []struct{ table, content, want string }{
		{"courses", courses + "Research and Development", ""},
		{"courses", courses + "Lecturer-1", `row 3: "Lecturer 1" and "Lecturer-1" count as two teachers`},
		{"rooms", "room,capacity,features\nHall,9,Wi-Fi\nLab,9,wifi", `row 3: "Wi-Fi" and "wifi" count as two features`},
		{"rooms", "room,capacity,features\nHall,9,C\nLab,9,C++", ""},
		{"courses", "course,Duration (hours)\nMATH101,2", "is read as a number of periods"},
		{"courses", "course,Length (periods)\nMATH101,2", ""},
		{"courses", "course,title,teachers\nMATH101,Algebra,\nMATH102,Sets, logic,\n\n", "row 3: the row has 4 cells"},
		{"courses", "course,title\nMATH101,Algebra,\nMATH102,Sets,\n\n", ""},
		{"courses", "course,part\nMATH101,Lab\nMATH101,Lab.", "count as two parts"},
		{"patterns", "pattern,days,start,end\nP,Mon,9,10", "no course has the pattern P"},
		{"rules", "rule,for\nsame day,MATH101", "only one is listed"},
		{"unavailable", "who,day,weight\nHall,Mon,0", "the row is not used"},
		{"Staff availability", "teacher,day\nLecturer 1,Mon", "NOT available"},
		{"Not available", "teacher,day\nLecturer 1,Mon", ""},
	} {
		_, errs, notes := build(t, map[string]string{c.table: c.content})
		if errs != nil || !strings.Contains(notes.Error(), c.want) || c.want == "" && notes != nil {
			t.Errorf("%q: got %v and the notes %v, want %q", c.content, errs, notes, c.want)
		}
	}
}

func TestOneNameForTwoThings(t *testing.T) {
	rooms := "room,capacity\n007,9"
	if _, errs, _ := build(t, map[string]string{"rooms": rooms, "unavailable": "who,day\n007,Mon"}); !strings.Contains(errs.Error(), "both a student and a room") {
		t.Errorf("got %v", errs)
	}
	for _, table := range []string{"who,day,type\n007,Mon,Room", "room,day\n007,Mon"} {
		p, errs, _ := build(t, map[string]string{"rooms": rooms, "unavailable": table})
		if errs != nil || p.Rooms[0].Unavailable.Len() != 9 || p.Students[0].Unavailable.Len() != 0 {
			t.Errorf("%q: got %+v, %v", table, p, errs)
		}
	}
}

func TestOrderOfDays(t *testing.T) {
	for days, want := range map[string]string{"Sun-Thu": "Sun 09:00", "Sun;Wed;Mon": "Mon 09:00", "Fri;Mon": "Mon 09:00"} {
		p, errs, _ := build(t, map[string]string{"week": "day,start,end\n" + days + ",10,11\n" + days + ",9,10"})
		if errs != nil || p.Week.Label(0) != want {
			t.Errorf("%s: got %+v, %v", days, p, errs)
		}
	}
}

func TestLimitsEndTheReading(t *testing.T) {
	var rooms, enrolments strings.Builder
	for i := range model.MaxRooms + 500 {
		fmt.Fprintf(&rooms, "R%d,1\n", i)
		fmt.Fprintf(&enrolments, "%d,X%d\n", i, i)
	}
	if _, errs, _ := build(t, map[string]string{"rooms": "room,capacity\n" + rooms.String()}); len(errs) != 1 || errs[0].Row != model.MaxRooms+2 {
		t.Errorf("got %v", errs)
	}
	if _, errs, _ := build(t, map[string]string{"enrolments": "student,course\n" + enrolments.String()}); len(errs) != 1001 || errs[1000].Message != "and 1500 more" {
		t.Errorf("got %d errors", len(errs))
	}
	students := []byte("student,course\ns0,MATH101\n")
	for i := range model.MaxStudents {
		students = fmt.Appendf(students, "S%d,MATH101\n", i)
	}
	if p, errs, _ := build(t, map[string]string{"enrolments": string(students)}); errs != nil || len(p.Students) != model.MaxStudents {
		t.Errorf("at the limit on students: got %v", errs)
	}
	if _, errs, _ := build(t, map[string]string{"enrolments": string(students) + "one more,MATH101"}); len(errs) != 1 || errs[0].Row != model.MaxStudents+3 {
		t.Errorf("past the limit on students: got %v", errs)
	}
}

func TestUnreadableCSV(t *testing.T) {
	for content, want := range map[string]string{
		"room,capacity\n\"Hall,9\nLab,4\n":           "row 2: a cell opens with a quote",
		"room,capacity\n\"Hall,9\n\"Lab\",4\n":       "row 2: a cell opens with a quote",
		"room,capacity\nHall\x00,4":                  "not text",
		strings.Repeat("\n", format.MaxRows+1):       "limit of 3000000 rows",
		strings.Repeat(",;\t|", format.MaxColumns+1): "limit of 16384 columns",
	} {
		if _, _, err := tabular.ReadCSV(strings.NewReader(content), "a.csv"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestTablesAndListReadBack(t *testing.T) {
	for seed := range uint64(40) {
		p := testproblem.General(seed)
		p.Weights, p.Rooms[0].Name, p.Courses[0].Name, p.Teachers[0].Name = model.DefaultWeights(), "=1+1", "'-a, \"b\"\nc", "Surname, A."
		var sources []tabular.Source
		for _, table := range tabular.Tables(p) {
			sources = append(sources, source(t, "a.csv", csvOf(t, table)))
		}
		again, errs, _ := tabular.Build("test", sources)
		if errs != nil {
			t.Fatalf("seed %d: %v", seed, errs)
		}
		want := testproblem.Scatter(p, seed)
		got, lost, err := tabular.ReadList(source(t, "a.csv", csvOf(t, tabular.List(p, want))), again)
		if err != nil || lost != nil || !slices.Equal(got, want) || again.Score(got) != p.Score(want) {
			t.Fatalf("seed %d: the timetable or its score changed (%v, %v)", seed, lost, err)
		}
	}
}

func TestListForAChangedProblem(t *testing.T) {
	p, _, _ := build(t, map[string]string{"rooms": "room,capacity\n011,9", "courses": "course,meetings\nMATH101,3"})
	got, lost, err := tabular.ReadList(source(t, "a.csv",
		"course,day,start,room\nmath101,Tue,9:00,11\nMATH101,Mon,8:00,011\nMATH101,Mon,9:00,Lab\nMATH101,Wed,9:00,011\nOLD,Mon,9:00,011"), p)
	if err != nil || !slices.Equal(got, model.Timetable{{Slot: 9, Room: 0}, model.Nowhere(), model.Nowhere()}) {
		t.Fatalf("got %v, %v", got, err)
	}
	for i, want := range []string{"no period starts on Monday at 08:00", "no room Lab", "only 3 meetings", "no such course"} {
		if len(lost) != 4 || !strings.Contains(lost[i].Message, want) || lost[i].Row != i+3 {
			t.Fatalf("got %v, want %q", lost, want)
		}
	}
}

func TestChanges(t *testing.T) {
	p, _, _ := build(t, map[string]string{"courses": "course,meetings\nMATH101,3"})
	list := csvOf(t, tabular.ChangeList(p, model.Timetable{{Slot: 0}, {Slot: 9}, model.Nowhere()}, model.Timetable{{Slot: 0}, {Slot: 10}, {Slot: 18}}, nil))
	if strings.Count(list, "\n") != 3 || !strings.Contains(list, "MATH101,,,,,,Wednesday,09:00") || !strings.Contains(list, "MATH101,,Tuesday,09:00,10:00,Hall,Tuesday,10:00,11:00,Hall,\n") {
		t.Errorf("got %s", list)
	}
	if kind := source(t, "a.csv", list).Layout.Kind; kind != sheet.Ignored {
		t.Errorf("the list of changes reads as %q", kind)
	}
}

func FuzzTables(f *testing.F) {
	f.Add("room,capacity,features\nA,120.0,\"x; y\"", "course,teachers,meetings,length,after\nC,T,2,2,D\nD", "student;course;count\r1;C;3",
		"who,day,from,to\nT,Mon-Wed,9 AM,0.5", "day\tstart\tend\nSun\t09.00\t24:00", "course,day,start,room\nC,Sun,9,A")
	f.Fuzz(func(t *testing.T, rooms, courses, enrolments, unavailable, week, list string) {
		var sources []tabular.Source
		for _, content := range []string{rooms, courses, enrolments, unavailable, week, list} {
			if table, _, err := tabular.ReadCSV(strings.NewReader(content), "a.csv"); err == nil {
				sources = append(sources, tabular.Source{Table: table, Layout: tabular.Recognise(table)})
			}
		}
		p, errs, _ := tabular.Build("fuzz", sources)
		if slices.ContainsFunc(errs, func(e *format.Error) bool { return e.File == "fuzz" }) {
			t.Fatalf("an error has no row: %v", errs)
		}
		if p == nil {
			return
		}
		if got, _, err := tabular.ReadList(sources[len(sources)-1], p); err == nil && p.ValidateTimetable(got) != nil {
			t.Fatal(p.ValidateTimetable(got))
		}
	})
}
