package schedule_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/format/input"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/format/xlsx"
	"slotwise/solver/model"
)

func read(name, content string) input.Result {
	return input.Read([]input.File{{Name: name, Data: []byte(content)}}, input.Options{Workbook: xlsx.Read})
}

type failer interface {
	Helper()
	Fatalf(message string, args ...any)
}

func open(t failer, name, content string) (*model.Problem, model.Timetable, string) {
	t.Helper()
	result := read(name, content)
	if result.Err() != nil || len(result.Found) != 1 || result.Found[0].Origin != input.Schedule {
		t.Fatalf("found %d problems, and the error %v, in\n%.2000s", len(result.Found), result.Err(), content)
	}
	found := result.Found[0]
	checkAccounts(t, found.Problem, found.Timetable)
	return found.Problem, found.Timetable, result.Notes.Error()
}

// checkAccounts checks that a schedule is valid and placed, and that each row has a fate that fits its classes.
func checkAccounts(t failer, p *model.Problem, timetable model.Timetable) {
	t.Helper()
	if p.Validate() != nil || p.ValidateTimetable(timetable) != nil || timetable.Unplaced() != nil {
		t.Fatalf("the problem has the error %v, and the timetable is %v", p.Validate(), timetable)
	}
	s := p.Schedule()
	var filled, accounted []int
	for i, cells := range s.Cells {
		if i >= s.HeaderRow && slices.ContainsFunc(cells, func(cell string) bool { return text.Clean(cell) != "" }) {
			filled = append(filled, i+1)
		}
	}
	held := map[int]bool{}
	for _, row := range s.Rows {
		classless := row.Fate == model.RowUntimed || row.Fate == model.RowSetAside
		if accounted = append(accounted, row.Number); classless != (row.Classes == nil) || (row.Fate == model.RowSetAside) != (row.Reason != "") {
			t.Fatalf("a row is %+v", row)
		}
		for _, class := range row.Classes {
			held[class] = true
		}
	}
	if !slices.Equal(filled, accounted) || len(held) != len(p.Courses) {
		t.Fatalf("%d of %d rows are accounted for, with %d of %d classes", len(accounted), len(filled), len(held), len(p.Courses))
	}
	finder := weekly.NewFinder(p)
	for course, label := range weekly.Labels(p) {
		if found, _ := finder.Find(label); found != course {
			t.Fatalf("%v is the label of several classes", label)
		}
	}
}

func describe(p *model.Problem, t model.Timetable) string {
	var lines []string
	for event, place := range t {
		c, when, room := p.CourseOf(event), p.When(event, place.Slot), ""
		if place.Room != model.None {
			room = p.Rooms[place.Room].Name
		}
		lines = append(lines, fmt.Sprintf("%s|%v %v-%v|%v|%s|%s|%d", c.Name, when.Days, when.Start, when.End, when.Weeks, room, weekly.Teachers(p, c), c.Size))
	}
	return strings.Join(lines, "\n")
}

func TestLayouts(t *testing.T) {
	for _, layout := range layouts {
		t.Run(layout.name, func(t *testing.T) {
			p, timetable, notes := open(t, "term.csv", layout.file)
			if got := describe(p, timetable); got != layout.want {
				t.Errorf("got\n%s\nwant\n%s\nwith the columns %v and the notes\n%s", got, layout.want, p.Schedule().Columns, notes)
			}
			if score := p.Score(timetable); score.Hard+score.Soft != 0 {
				t.Errorf("the score is %+v", score)
			}
		})
	}
}

func TestDaysAndTimes(t *testing.T) {
	for cells, want := range map[string]string{
		"MWF,9:00-9:50": "Mon Wed Fri 09:00-09:50", "TR,1330-1445": "Tue Thu 13:30-14:45", "TTh,2-3:15pm": "Tue Thu 14:00-15:15",
		"TTH,11:00 AM to 12:15 PM": "Tue Thu 11:00-12:15", "MoWeFr,8:00a-8:50a": "Mon Wed Fri 08:00-08:50", `"T,R",11:30-12:45pm`: "Tue Thu 11:30-12:45",
		"S,9h00-12h00": "Sat 09:00-12:00", "U,10.00–11.30": "Sun 10:00-11:30", "SU,9-noon": "Sat Sun 09:00-12:00", "Su,9-10": "Sun 09:00-10:00",
		"M-F,9-10": "Mon Tue Wed Thu Fri 09:00-10:00", "MTWTF,9-10": "Mon Tue Wed Thu Fri 09:00-10:00", "M W,9-10": "Mon Wed 09:00-10:00",
		"Tues/Thurs,9-10": "Tue Thu 09:00-10:00", "Mon; Wed,9-10": "Mon Wed 09:00-10:00", "TuTh,10:00PM-12:00AM": "Tue Thu 22:00-24:00",
		"M-W-F,9-10": "Mon Wed Fri 09:00-10:00", "-T-R---,9-10": "Tue Thu 09:00-10:00", "YNYNNNN,9-10": "Mon Wed 09:00-10:00", "mardi,9-10": "Tue 09:00-10:00",
	} {
		p, timetable, _ := open(t, "term.csv", "Course,Days,Time,Room\nA,"+cells+",R\n")
		if got := strings.Split(describe(p, timetable), "|")[1]; got != want {
			t.Errorf("%s reads as %s; want %s", cells, got, want)
		}
	}
}

func TestRoomsAndTeachers(t *testing.T) {
	for cells, want := range map[string]string{
		"TBA,Staff": "|", "To be announced,TBD": "|", "ONLINE ONLY,To be Announced": "|", "Online 1,The Staff": "|", "N/A,-": "|", "Hall ARR,N/A": "|",
		"Remote Sensing Lab,Ada Ash; Staff": "Remote Sensing Lab|Ada Ash", "Staff Room,Ada Ash & Bo Birch": "Staff Room|Ada Ash; Bo Birch",
		`"Old Hall, Room 2","Ash, Ada"`: "Old Hall, Room 2|Ash, Ada", `"Building 5, Room 2","Ada Ash, Jr."`: "Building 5, Room 2|Ada Ash, Jr.",
		`H 1 / Online,"Ash, A (Primary); Birch, B"`: "H 1|Ash, A; Birch, B",
	} {
		p, timetable, _ := open(t, "term.csv", "Course,Days,Time,Room,Instructor\nA,M,9-10,"+cells+"\n")
		if got := describe(p, timetable); got != "A|Mon 09:00-10:00|1|"+want+"|0" {
			t.Errorf("%s reads as %s; want %s", cells, got, want)
		}
	}
}

const plain = "CRN,Course,Title,Days,Time,Room,Instructor,Enrolled\n"

func TestDoubleBookingsAreNotCrossListings(t *testing.T) {
	p, timetable, notes := open(t, "term.csv", plain+`1,A 1,One,MW,9:00-9:50,H 1,P,10
2,B 1,Uno,MW,9:00-9:50,H 1,P,15
3,C 1,Two,MW,9:00-9:50,H 1,Q,5
4,D 1,Three,MW,9:00-9:50,H 2,Q,5
5,E 1,Four,TR,9:00-9:50,H 2,Staff,8
6,F 1,Five,TR,9:00-9:50,H 2,Staff,8
7,G 1,Six,F,9:00-9:50,H 3,Staff,
8,G 2,Seven,F,9:00-9:50,Online,Staff,
`)
	if score := p.Score(timetable); len(p.Courses) != 7 || score.RoomClashes != 2 || score.TeacherClashes != 1 || score.Hard != 3 {
		t.Errorf("%d classes score %+v", len(p.Courses), score)
	}
	want := []model.Seating{model.SeatsGuessed, model.SeatsGuessed, model.SeatsUnknown}
	if !slices.Equal(p.Schedule().Seats, want) || p.Rooms[0].Capacity != 25 || p.Rooms[0].Building != "H" || !strings.Contains(notes, "B 1 (row 3) with A 1") {
		t.Errorf("the rooms are %+v, known as %v, with the notes\n%s", p.Rooms, p.Schedule().Seats, notes)
	}
	if len(p.Courses[0].Times) != 2 || len(p.Courses[5].Times) != 1 {
		t.Errorf("a class of two days may have %v, and one of one day %v", p.Courses[0].Times, p.Courses[5].Times)
	}
}

func TestFaultsAreNamed(t *testing.T) {
	const good = "1,A,,MW,9:00-9:50,H 1,P,1\n2,B,,TR,9:00-9:50,H 1,P,1\n"
	for file, want := range map[string]string{
		plain + good + "3,C,,MXF,9:00-9:50,H 1,P,1\n":      `row 4: the row is left out, since the days are "MXF"`,
		plain + good + "3,C,,MW,9:00,H 1,P,1\n":            `row 4: the row is left out, since the time is "9:00"`,
		plain + good + "3,C,,MW,22:00-09:00,H 1,P,1\n":     "row 4: the row is left out, since it runs from 22:00 to 09:00",
		plain + good + "3,C,Cancelled,F,9:00-9:50,,,\n":    "1 row is cancelled, and is left out (row 4)",
		plain + good + "3,C,,ARR,ARR,,,\n":                 "1 row has no time, and is listed but not placed (row 4)",
		plain + "1,A,,MW,morning,H 1,P,1\n":                `error term.csv, row 2: the time is "morning"; give a start and an end`,
		plain + "1,A,,TBA,TBA,H 1,P,1\n":                   "error term.csv, row 1: this looks like a class schedule, but no row has both days and a time",
		"CRN,Course,Days,Room\n1,A,MW,H 1\n":               "error term.csv, row 1: this looks like a class schedule, but no column gives the times",
		"CRN,Course,Time,Room\n1,A,9-10,H 1\n":             "error term.csv, row 1: this looks like a class schedule, but no column gives the days",
		"CRN,Course,Days,Start Time,Room\n1,A,M,9,H 1\n":   "error term.csv, row 1: this looks like a class schedule, but no column gives the end of a class",
		"Course,Days,Time,Room,Weeks\nA,M,9-10,H,autumn\n": `the dates or weeks of row 2, such as "autumn", cannot be read`,
		"Course,Days,Time,Room,Dates\nA,M,9-10,H,2027-01-11 to 2027-03-01\nB,T,9-10,H,2027-01-11 to 2027-03-01\nC,W,9-10,H,2072-01-11 to 2072-03-01\n": "row 4: the row is left out, since its dates are over a year",
	} {
		result := read("term.csv", file)
		got := result.Notes.Error()
		if result.Err() != nil {
			got = "error " + result.Err().Error()
		}
		if !strings.Contains(got, want) || len(result.Errors) > 1 || result.Missing != nil {
			t.Errorf("%s\ngives %s\nwant %s", file, got, want)
		}
	}
}

var published = map[string]struct{ classes, untimed, roomClashes int }{
	"department-autumn.csv": {54, 37, 0}, "university-spring.csv": {1700, 449, 43}, "university-summer.csv": {404, 1134, 1},
}

func publishedFile(t *testing.T, name string) string {
	content, err := os.ReadFile(sharedtest.Path(t, "inputs/schedules/"+name))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func TestPublishedSchedules(t *testing.T) {
	for name, want := range published {
		p, timetable, _ := open(t, name, publishedFile(t, name))
		s, score := p.Schedule(), p.Score(timetable)
		if len(p.Courses) != want.classes || s.Count(model.RowUntimed) != want.untimed || s.Count(model.RowSetAside) != 0 || score.RoomClashes != want.roomClashes {
			t.Errorf("%s has %d classes, %d rows with no time and %d set aside, and scores %+v", name, len(p.Courses), s.Count(model.RowUntimed), s.Count(model.RowSetAside), score)
		}
		var list strings.Builder
		if err := tabular.WriteCSV(&list, tabular.List(p, timetable)); err != nil {
			t.Fatal(err)
		}
		again := input.Read([]input.File{{Name: "list.csv", Data: []byte(list.String())}}, input.Options{Current: p})
		if again.Err() != nil || again.Found[0].Origin != input.TimetableOnly || !slices.Equal(again.Found[0].Timetable, timetable) {
			t.Errorf("the list of %s does not read back: %v\n%v", name, again.Err(), again.Notes)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	var file strings.Builder
	file.WriteString("CRN,Subject,Number,Section,Title,Type,Meeting Dates,Days,Time,Room,Instructor,Seats,Enrolled\n")
	for i := range 8_000 {
		days := []string{"MWF", "TR", "MW", "F"}[i%4]
		fmt.Fprintf(&file, "%d,S%c,%d,%d,Title %d,Lecture,09-SEP-2027 to 17-DEC-2027,%s,%d:00-%d:50,Hall%c %d,\"Teacher%d, A\",40,%d\n",
			i, 'A'+i%26, i/52, i/26%2, i/52, days, 8+i%11, 8+i%11, 'A'+i%19, i%31, i%2_003, i%40)
	}
	for b.Loop() {
		if result := read("term.csv", file.String()); result.Err() != nil {
			b.Fatal(result.Err())
		}
	}
}
