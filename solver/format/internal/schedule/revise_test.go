package schedule_test

import (
	"bytes"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/format/output"
	"slotwise/solver/format/xlsx"
	"slotwise/solver/model"
)

func export(t failer, kind output.Kind, p *model.Problem, timetable model.Timetable) string {
	t.Helper()
	var file bytes.Buffer
	if err := output.Write(&file, output.Request{Kind: kind, Problem: p, Timetable: timetable}, xlsx.Write); err != nil {
		t.Fatalf("%v", err)
	}
	return file.String()
}

func allFiles(t *testing.T, test func(t *testing.T, file string)) {
	for _, layout := range layouts {
		t.Run(layout.name, func(t *testing.T) { test(t, layout.file) })
	}
	for name := range published {
		t.Run(name, func(t *testing.T) { test(t, publishedFile(t, name)) })
	}
}

func TestUnchangedScheduleComesBack(t *testing.T) {
	allFiles(t, func(t *testing.T, file string) {
		p, timetable, _ := open(t, "term.csv", file)
		written := export(t, output.Schedule, p, timetable)
		again, _, _ := open(t, "term.csv", strings.ReplaceAll(written, "'=1+1", "=1+1"))
		if !reflect.DeepEqual(again.Schedule(), p.Schedule()) || strings.Contains(written, ",=") {
			t.Errorf("it comes back as\n%.2000s", written)
		}
		if book, places, _ := open(t, "term.xlsx", export(t, output.ScheduleWorkbook, p, timetable)); describe(book, places) != describe(p, timetable) {
			t.Errorf("as a workbook it has\n%.2000s", describe(book, places))
		}
	})
}

// meets lists when and where a row's classes meet.
func meets(p *model.Problem, t model.Timetable, row model.ScheduleRow) (list []model.ScheduleClass) {
	for _, class := range row.Classes {
		if place := t[class]; place.Placed() {
			at := model.ScheduleClass{Time: p.When(class, place.Slot)}
			// Moves change which rows are one class, and so the weeks that a class has from its other rows.
			if at.Time.Weeks = 0; place.Room != model.None {
				at.Room = p.Rooms[place.Room].Name
			}
			list = append(list, at)
		}
	}
	return slices.Compact(list)
}

func TestExportReadsAsTheChangedTimetable(t *testing.T) {
	allFiles(t, func(t *testing.T, file string) {
		p, before, _ := open(t, "term.csv", file)
		for seed := range uint64(1 + 40/len(before)) {
			random, after := rand.New(rand.NewPCG(seed, 1)), slices.Clone(before)
			for event := range after {
				// The first stays, so that there is still a schedule.
				switch c := p.CourseOf(event); {
				case event > 0 && random.IntN(10) == 0:
					after[event] = model.Nowhere()
				case random.IntN(2) == 0:
					if after[event].Slot = random.IntN(len(c.Times)); !c.NoRoom {
						after[event].Room = random.IntN(len(p.Rooms))
					}
				}
			}
			written := export(t, output.Schedule, p, after)
			again, places, _ := open(t, "term.csv", written)
			for i, row := range p.Schedule().Rows {
				want, got := meets(p, after, row), meets(again, places, again.Schedule().Rows[i])
				// A class with no room that lands on the time of another of its section joins it.
				joined := len(want) == 1 && len(got) == 1 && want[0].Room == "" && want[0].Time == got[0].Time
				if !slices.Equal(got, want) && !joined {
					t.Fatalf("seed %d: row %d, %q, reads as %v; want %v", seed, row.Number, again.Schedule().Cells[row.Number-1], got, want)
				}
			}
		}
	})
}

func TestChangesAreInTheFilesStyle(t *testing.T) {
	// Each case gives one class the days, hours and room of another, or no place.
	for _, c := range []struct {
		layout      string
		class, like int
		want        []string
	}{
		{"Banner's tables", 1, 3, []string{"202720,20002,BIO,210,001,03-MAR-26,600,715,ART,2,11-JAN-27,03-MAR-27,U,,,,,,S,CLAS,20,0"}},
		{"Banner's class search", 3, model.None, []string{"SR,30004,CHM,200,01,M,3.000,Analysis,,TBA,20,9,11,0,Bo Birch (P),01/11-04/30,TBA"}},
		{"a PeopleSoft query", 1, 2, []string{";2;Stars;LAB;A;PS14;30;9:00:00 AM;11:40:00 AM;T;N;Y;N;N;N;N;N;Staff;;24;20\r\n"}},
		{"PeopleSoft's class search", 1, 2, []string{"\"MoWeFr 4:00PM - 4:50PM\nTh 1:00PM - 2:50PM\",\"SEC 104\nSEC 104\""}},
		{"Workday with everything in the pattern", 0, 2, []string{
			"\"2027-01-05 - 2027-02-11 | Mon Wed | 8:00 a.m. - 9:30 a.m. | ESB-Floor 1-Room 1013\n\n2027-02-23 - 2027-03-11 | Mon Wed | 8:00 a.m. - 9:30 a.m. | ESB-Floor 1-Room 1013\"",
		}},
		{"a row for each dated event", 0, 2, []string{
			"DB/L1,Databases,7/1/2027,Thursday,12:00:00,15:00:00,3:00,B.4.01,Ada Ash\nDB/L1,Databases,14/1/2027,Thursday,12:00:00,15:00:00,3:00,B.4.01,Ada Ash\nDB/L1,Databases,1/2/2027,Monday",
		}},
		{"numbered columns", 1, 2, []string{"A 1,1,MW,9:00-9:50,H 1,R,14:00-15:50,H 1,P,Q\n"}},
		{"dates and times in one cell", 1, 0, []string{"GEO2,Lecture,2027-01-12 09:00,2027-01-12 11:00,R1,Bo Birch"}},
		{"a department's own sheet", 2, 1, []string{"ART 301,A,Print,3,,X,,X,,2:00-3:15,Fine Arts,101", "DES 301,A,Printing,3,,X,,X,,2:00-3:15,Fine Arts,101,\"Cole, Cy\",,,\nDES 301,A,Printing,3,,X,,X,,2:00"}},
	} {
		p, timetable, _ := open(t, "term.csv", layouts[slices.IndexFunc(layouts, func(l layout) bool { return l.name == c.layout })].file)
		if timetable[c.class] = model.Nowhere(); c.like != model.None {
			when := p.When(c.like, timetable[c.like].Slot)
			when.Weeks = 0
			timetable[c.class] = model.Place{Room: timetable[c.like].Room, Slot: slices.IndexFunc(p.Courses[c.class].Times, func(o model.TimeOption) bool {
				o.Weeks = 0
				return o.Time == when
			})}
		}
		for _, want := range c.want {
			if written := export(t, output.Schedule, p, timetable); !strings.Contains(written, want) {
				t.Errorf("%s lacks\n%s\nin\n%s", c.layout, want, written)
			}
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, layout := range layouts {
		f.Add(layout.file)
	}
	f.Fuzz(func(t *testing.T, file string) {
		result := read("term.csv", file)
		if len(result.Found) != 1 || result.Found[0].Problem.Schedule() == nil {
			return
		}
		p, timetable := result.Found[0].Problem, result.Found[0].Timetable
		checkAccounts(t, p, timetable)
		for event := range timetable {
			if timetable[event].Slot = p.Slots(event) - 1; timetable[event].Room > 0 {
				timetable[event].Room--
			}
		}
		export(t, output.Schedule, p, timetable)
		export(t, output.Schedule, p, nil)
	})
}
