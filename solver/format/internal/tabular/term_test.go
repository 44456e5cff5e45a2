package tabular_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/model"
)

type tables = map[string]string

func mustBuild(t testing.TB, changed tables) *model.Problem {
	t.Helper()
	p, errs, _ := build(t, changed)
	if errs != nil {
		t.Fatalf("%v: %v", changed, errs)
	}
	return p
}

// students enrols so many students in some courses.
func students(count int, courses string) string {
	rows := "student,course,count,part,section\n"
	for i := range count {
		rows += fmt.Sprintf("S%d,%s\n", i+1, courses)
	}
	return rows
}

// sectionsOf writes each section as "name:limit", with its parent and the students kept in it.
func sectionsOf(p *model.Problem) string {
	var all []string
	for _, o := range p.Offerings {
		for s := range o.Sections() {
			text := fmt.Sprint(strings.TrimPrefix(p.Courses[s.Course].Name, o.Name+" "), ":", s.Limit)
			if s.Parent != model.None {
				text += "<" + p.SectionAt(p.Positions()[s.Parent]).Name
			}
			if s.Kept != nil {
				text += fmt.Sprint(s.Kept)
			}
			all = append(all, text)
		}
	}
	return strings.Join(all, ", ")
}

func TestSections(t *testing.T) {
	const header, rooms = "course,part,section,limit,with,rooms,cohorts,size\n", "room,capacity\nHall,200\nSmall,10\nMiddle,22"
	for _, c := range []struct{ name, courses, enrolments, want string }{
		{"as many as needed", "C,Lecture\nC,Lab,,24", students(49, "C"), "Lecture:49, Lab 1:24, Lab 2:24, Lab 3:24"},
		{"one is enough", "C,,,24", students(24, "C"), "1:24"},
		{"for an expected size", "C,,,24,,,,70", students(3, "C"), "1:24, 2:24, 3:24"},
		{"beside a named one", "C,Lab,1,5\nC,Lab,,10", students(21, "C"), "Lab 1:5, Lab 2:10, Lab 3:10"},
		{"fair shares with slack", "C,,A\nC,,B", students(60, "C"), "A:36, B:36"},
		{"slack that costs no room", "C,,A\nC,,B", students(42, "C"), "A:22, B:22"},
		{"shares that follow the rooms", "C,,A,,,Small\nC,,B,,,Hall", students(40, "C"), "A:10, B:36"},
		{"a limit above every room", "C,,,30,,Middle", students(40, "C"), "1:22, 2:22"},
		{"numbered for each parent", "C,Lec,A\nC,Lec,B\nC,Lab,,20,Lec A\nC,Lab,,20,lec b", students(60, "C"), "Lec A:36, Lec B:36, Lab 1:20<A, Lab 2:20<B, Lab 3:20<A, Lab 4:20<B"},
		{"parents follow their children", "C,Lab,x,30,Lec A\nC,Lab,y,10,B\nC,Lec,A\nC,Lec,B", students(40, "C"), "Lab x:30<A, Lab y:10<B, Lec A:36, Lec B:10"},
		{"chosen", "C,Lec,A\nC,Lec,B\nC,Lab,,2", students(2, "C") + "X,C,,Lab,2\nY,C,,,Lec B", "Lec A:3, Lec B:3[3], Lab 1:2, Lab 2:2[2]"},
		{"a cohort on one section", "C,,A,,,,Y1\nC,,B,,,,Y2", "student,course,count\nY1,,12\nY2,,30", "A:15[0], B:36[1]"},
		{"cohorts stay whole", "C,,,24", "student,course,count\nY1,C,16\nY2,C,16\nY3,C,16", "1:24, 2:24, 3:24"},
	} {
		p := mustBuild(t, tables{"rooms": rooms, "courses": header + c.courses, "enrolments": c.enrolments})
		if got := sectionsOf(p); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}

func TestThoseWithNoChoiceStartInSections(t *testing.T) {
	p := mustBuild(t, tables{
		"courses":    "course,part,section\nC,Lecture\nC,Lab\nD,Lecture\nD,Lab,A\nD,Lab,B",
		"enrolments": students(2, "C; D") + "S2,D,,Lab,B",
	})
	if got := fmt.Sprint(p.Sectioning()); got != "[[0 1] [0 1] [1] [] [1]]" {
		t.Errorf("got %s", got)
	}
}

func TestACohortIsCutToFitItsSections(t *testing.T) {
	p := mustBuild(t, tables{
		"rooms": "room,capacity\nHall,99", "courses": "course,limit,cohorts\nLab,24,Y1\nSeminar,30,Y1\nLecture,,Y1", "enrolments": "student,course,count\nY1,,60",
		"unavailable": "who,day\nY1,Mon", "rules": "rule,for,value\nmax days,Y1,3",
	})
	var sizes []int
	for _, s := range p.Students {
		if sizes = append(sizes, s.Count); s.Cohort != "Y1" || s.Unavailable.Len() != 9 {
			t.Errorf("got %+v", s)
		}
	}
	if !slices.Equal(sizes, []int{20, 10, 10, 20}) || len(p.Rules[0].Of) != 4 || p.Enrolment(&p.Courses[5]) != 60 || p.Students[3].Name != "Y1 (group 4)" {
		t.Errorf("got groups of %v in %+v", sizes, p)
	}
}

func TestCohortsAloneAreEnrolments(t *testing.T) {
	p, errs, notes := build(t, tables{"enrolments": "", "courses": "course,cohorts,size\nAlgebra,A; B,50\nDrawing,A,20\nMusic,C,"})
	if errs != nil || !p.OnPeriods() || fmt.Sprint(p.Students[0].Count, p.Students[1].Count, p.Students[2].Count) != "20 30 1" || !strings.Contains(notes.Error(), "the size of C is not known") {
		t.Errorf("got %+v, %v, %v", p, errs, notes)
	}
}

func TestTimes(t *testing.T) {
	const header = "course,meetings,length,pattern,minutes,weeks,day,start\nMATH101,"
	const week, patterns = "day,start,end\nMon; Tue,09:00,09:50\nMon; Tue,10:00,10:50\nMon,13:00,13:50", "pattern,days,start,end,weight\nP,Mon Tue,9:00,9:50,\nP,Tue,9:30,10:45,4"
	for row, want := range map[string]string{
		",,P":                           "Mon Tue 09:00-09:50, Tue 09:30-10:45 (4)",
		",,,90":                         "Mon 09:00-10:30, Tue 09:00-10:30",
		",2,,,1-3":                      "Mon 09:00-10:50 1-3, Tue 09:00-10:50 1-3",
		",,,,odd or even,Mon,13:00":     "Mon 13:00-13:50 1,3,5,7,9,11, Mon 13:00-13:50 2,4,6,8,10,12",
		",,,,week 2 or 14,Tue,10:00":    "Tue 10:00-10:50 2, Tue 10:00-10:50 14",
		",,,,,TBA,TBA":                  "",
		",,,,,Tue":                      "Tue 09:00-09:50, Tue 10:00-10:50",
		",,,,,,10 AM":                   "Mon 10:00-10:50, Tue 10:00-10:50",
		",,,,,Tue,10:00":                "pin Tue 10:00",
		",,,,,Mon; Tue,9:00":            "pin Mon 09:00, pin Tue 09:00",
		"2,,,,,Mon; Tue,13:00; 10:00":   "pin Mon 13:00, pin Tue 10:00",
		",,P,,,Mon,9:00":                "Mon Tue 09:00-09:50, Tue 09:30-10:45 (4), pin Mon Tue 09:00",
		",,,1:50,,Tue,9:00":             "Mon 09:00-10:50, Tue 09:00-10:50, pin Tue 09:00",
		",,,120 min,,Saturday,10:15 AM": "Sat 10:15-12:15, pin Sat 10:15",
	} {
		p := mustBuild(t, tables{"courses": header + row, "week": week, "patterns": patterns})
		var got []string
		for _, o := range p.Courses[0].Times {
			text := fmt.Sprint(o.Days, " ", o.Start, "-", o.End)
			if o.Weeks != p.AllWeeks() {
				text += " " + o.Weeks.String()
			}
			if o.Cost > 0 {
				text += fmt.Sprintf(" (%d)", o.Cost)
			}
			got = append(got, text)
		}
		for _, pin := range p.Pins {
			got = append(got, "pin "+p.TimeLabel(pin.Event, pin.Slot))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s: got %q", row, got)
		}
	}
}

func TestTheTermsWeeks(t *testing.T) {
	const dates = "kind,from,to,name\nterm,13/01/2027,01/03/2027,Spring\nholiday,15 Feb 2027,,"
	for _, c := range []struct {
		weeks, dates string
		want         int
	}{{"", dates, 0}, {"1-12", "", 0}, {"1-6", "", 12}, {"1-3 or 13-15", "", 15}, {"odd", dates, 8}} {
		p := mustBuild(t, tables{"courses": "course,weeks\nMATH101," + c.weeks, "dates": c.dates})
		if p.Weeks != c.want || p.OnPeriods() != (c.want == 0) {
			t.Errorf("%+v: got %d weeks", c, p.Weeks)
		}
		if got := fmt.Sprint(p.Term, p.Holidays); c.dates != "" && got != "{Spring 2027-01-13 2027-03-01} [{ 2027-02-15 2027-02-15}]" {
			t.Errorf("got %s", got)
		}
	}
}

func TestAbsencesFollowPatternsBeyondAndWithinThePeriods(t *testing.T) {
	p := mustBuild(t, tables{
		"courses":     "course,teachers,pattern\nMATH101,T,P\nOTHER",
		"patterns":    "pattern,days,start,end\nP,Tue,08:00,09:15\nP,Tue,09:30,10:45\nP,Sat,19:00,20:00\nP,Wed,10:30,11:20\nP,Wed,09:30,10:20",
		"unavailable": "who,day,from,to\nT,Tue,08:00,09:30\nT,Sat,,\nHall,Wed,09:00,10:30",
	})
	var free []bool
	for slot := range p.Slots(0) {
		free = append(free, p.Judge().TimeSuits(0, slot) && p.RoomOpen(0, model.Place{Slot: slot}))
	}
	if !slices.Equal(free, []bool{false, true, false, true, false}) {
		t.Errorf("got %v", free)
	}
	if p.Slots(1) != len(model.DefaultWeek()) || p.TimeLabel(1, 9) != "Tue 09:00" {
		t.Errorf("the other class has left the teaching periods: %v", p.Courses[1].Times)
	}
}

func TestBuildingsRoomsAndTravel(t *testing.T) {
	p := mustBuild(t, tables{
		"rooms":   "room,capacity,building\n101,9,Arts\n101,9,Science\nLab,9,science\nTiny,0,Science",
		"courses": "course,rooms\nMATH101,Arts 101; Science (2)\nB,Science Lab\nC,none\nD,Science\nE,any",
		"travel":  "from,to,minutes\nLab,Arts,25\nArts,Science,10", "unavailable": "who,day\nScience,Mon",
	})
	travel := p.Travel()
	got := fmt.Sprint(p.Rooms[0].Name, "|", p.Rooms[1].Name, "|", p.Rooms[2].Name, p.Courses[0].Rooms, p.Courses[1].Within, p.Courses[2].NoRoom, p.Courses[3].Within, p.Courses[4].Within,
		travel.Between(1, 0), travel.Between(0, 2), travel.Between(1, 2), p.Rooms[0].Unavailable.Len(), p.Rooms[3].Unavailable.Len())
	if want := "Arts 101|Science 101|Lab[{0 0} {1 2} {2 2} {3 2}] [2] true [1 2 3] [] 10 25 0 0 9"; got != want {
		t.Errorf("got %s", got)
	}
}

func TestSomeNewColumnsKeepAProblemOnPeriods(t *testing.T) {
	p := mustBuild(t, tables{
		"rooms": "room,capacity,building\nHall,9,Main", "courses": "course,also,cohorts,day,start\nMATH101,STAT101,Y1,Tue,10:00",
		"enrolments": "student,course,count\n007,stat101,\nY1,,5", "dates": "kind,from,to\nterm,2027-01-11,2027-04-02",
	})
	if !p.OnPeriods() || p.Enrolment(&p.Courses[0]) != 6 || !slices.Equal(p.Pins, []model.Pin{{Slot: 10, Room: model.None}}) {
		t.Errorf("got %+v", p)
	}
}

func TestOrdinaryColumnsWithTheNewHeadersChangeNothing(t *testing.T) {
	want := mustBuild(t, tables{"courses": "course,meetings\nMATH101,2\nB,1\nC,1"})
	for header, cells := range map[string]string{
		"section": "001|001|002", "Part": "I|II|II", "Department": "Maths|Arts|", "rooms": "1|2|", "Room": "TBA|TBA|", "Room(s)": "Old 1||",
		"weeks": "12|12|3", "Weeks": "all|1-12|", "Teaching weeks": "Autumn||", "start": "2027-01-11||", "Day": "Day|Evening|Day",
		"Pattern": "weekly|weekly|", "Cohort": "2024|2025|", "limit": "no|no|yes", "with": "Physics||",
	} {
		values := strings.Split(cells, "|")
		p, errs, notes := build(t, tables{"courses": fmt.Sprintf("course,meetings,%s\nMATH101,2,%s\nB,1,%s\nC,1,%s", header, values[0], values[1], values[2])})
		if !reflect.DeepEqual(p, want) {
			t.Errorf("%s: got %+v, %v", header, p, errs)
		}
		if harmless := header == "Room" || header == "Weeks"; harmless == strings.Contains(notes.Error(), "is not used") {
			t.Errorf("%s: got the notes %v", header, notes)
		}
	}
	if p := mustBuild(t, tables{"courses": "course,meetings\nMATH101,2\nB,1\nC,1", "enrolments": "student,course,section\n007,MATH101,A"}); !reflect.DeepEqual(p, want) {
		t.Errorf("a section in enrolments gives %+v", p)
	}
}

func TestColumnsThatMayBeOnlyARecordSayWhatTheyBind(t *testing.T) {
	const header = "course,meetings,Day,Start time,Room\n"
	p, errs, notes := build(t, tables{"courses": header + "MATH101,1,Tue,10:00,Hall\nB,1,Wed,,TBA"})
	if errs != nil || len(p.Pins) != 1 {
		t.Fatalf("got %+v, %v", p, errs)
	}
	for _, want := range []string{`"Day" keeps 2 courses to the days`, `"Start time" keeps 1 course to`, `"Room" keeps 1 course to`, "delete the column"} {
		if !strings.Contains(notes.Error(), want) {
			t.Errorf("the notes lack %s:\n%v", want, notes)
		}
	}
	if _, _, notes := build(t, tables{"courses": header + "MATH101,1,Tue,10:00,Hall", "rules": "rule,for,value\nmax days,students,3"}); notes != nil {
		t.Errorf("tables with rules get the notes %v", notes)
	}
	for cells, want := range map[string]string{"Tue,10:20,": `"Day" and "Start time"`, "Someday,,": `"Day"`, ",noonish,": `"Start time"`, ",,Old Hall": `"Room"`} {
		_, errs, _ := build(t, tables{"courses": header + "MATH101,1,Tue,10:00,Hall\nB,1," + cells})
		if len(errs) != 1 || !strings.Contains(errs[0].Remedy, "to let Slotwise choose, empty the cells under "+want) {
			t.Errorf("%s: got %v", cells, errs)
		}
	}
}

func TestErrorsOfTheFurtherColumnsAndTables(t *testing.T) {
	const parts = "course,part,section,limit,with\nMATH101,Lec,A,1\nMATH101,Lec,B\n"
	for _, c := range []struct {
		changed tables
		want    string
	}{
		{tables{"courses": "course,limit\nMATH101,0"}, `courses.csv, row 2: limit is "0"`},
		{tables{"courses": "course,minutes\nMATH101,long"}, `courses.csv, row 2: minutes is "long"`},
		{tables{"courses": "course,minutes\nMATH101,600"}, "row 2: MATH101 needs 600 minutes without a break"},
		{tables{"courses": "course,weeks\nMATH101,6-Jan"}, `row 2: the weeks are "6-Jan"`},
		{tables{"courses": "course,weeks\nMATH101,1-6", "dates": "kind,from,to\nterm,2027-01-11,2027-01-22"}, "but the term has 2"},
		{tables{"courses": "course,rooms\nMATH101,Hal"}, "row 2: no room or building Hal; did you mean Hall?"},
		{tables{"courses": "course,rooms\nMATH101,101", "rooms": "room,capacity,building\n101,9,A\n101,9,B"}, "put its building in front, as A 101"},
		{tables{"courses": "course,pattern\nMATH101,standrd", "patterns": "pattern,days,start,end\nstandard,Mon,9,10"}, "no pattern standrd; did you mean standard?"},
		{tables{"courses": "course,pattern\nMATH101,standard"}, `add a table headed "pattern, days, start, end"`},
		{tables{"courses": "course,day,start\nMATH101,Mon,9:30"}, `row 2: MATH101 cannot meet at "Mon 9:30"`},
		{tables{"courses": "course,day,start\nMATH101,Moonday,9:00"}, `row 2: the day is "Moonday"`},
		{tables{"courses": "course,day,start\nMATH101,Mon-Wed,9:00; 10:00"}, "3 days but 2 starts"},
		{tables{"courses": "course,also\nMATH101,B\nB"}, "row 2: B is also the code of the course on row 3"},
		{tables{"courses": parts + "MATH101,Lec"}, "row 4: MATH101 Lec has other rows"},
		{tables{"courses": parts + "MATH101,Lec,A,2"}, "row 4: course MATH101 Lec A is also on row 2"},
		{tables{"courses": parts + "MATH101 Lec A"}, "row 2: MATH101 Lec A is also the name of another course"},
		{tables{"courses": parts + "MATH101,Lab,1,,Lec C"}, "row 4: with is \"Lec C\", which is not one section of another part of MATH101; enter one of Lec A and Lec B"},
		{tables{"courses": "course,part,with\nMATH101,Lec,Lab\nMATH101,Lab,Lec"}, "in a circle"},
		{tables{"courses": parts, "enrolments": students(0, "") + "X,MATH101,,Lec,C"}, `enrolments.csv, row 2: MATH101 Lec has no section "C"`},
		{tables{"courses": parts, "enrolments": students(0, "") + "X,MATH101,,Lab,A"}, `row 2: MATH101 has no part "Lab"`},
		{tables{"courses": parts, "enrolments": students(0, "") + "X,MATH101,,,A\nX,MATH101,,,B"}, "row 3: X cannot be in both"},
		{tables{"courses": parts, "enrolments": students(0, "") + "X,MATH101,2,,A"}, "courses.csv, row 2: MATH101 Lec A has a limit of 1, but 2 students"},
		{tables{"courses": "course,limit\nMATH101,5", "enrolments": students(0, "") + "X,MATH101,,,9"}, `MATH101 has no section "9"`},
		{tables{"courses": "course,limit\nMATH101,1", "enrolments": students(0, "") + "X,MATH101,5000"}, "more than 1000 sections"},
		{tables{"unavailable": "who,day,weight\nHall,Mon,high"}, `unavailable.csv, row 2: the weight is "high"`},
		{tables{"patterns": "pattern,days,start,end\nP,MWF,9,10"}, `patterns.csv, row 2: the day is "MWF"`},
		{tables{"patterns": "pattern,days,start,end,weight\nP,Mon,9,10,1\nP,Mon,9,10,2"}, "row 3: the time Monday 09:00 of P is also on row 2"},
		{tables{"travel": "from,to,minutes\nHall,Annex,5"}, "travel.csv, row 2: no room or building Annex"},
		{tables{"travel": "from,to,minutes\nHall,Hall,"}, "row 2: the minutes cell is empty"},
		{tables{"travel": "from,to,minutes\nA,B,5\nB,A,6", "rooms": "room,capacity\nA,1\nB,1"}, "takes 6 minutes here, but 5 on row 2"},
		{tables{"dates": "kind,from,to\nexams,2027-01-11,2027-01-12"}, `dates.csv, row 2: the kind is "exams"`},
		{tables{"dates": "kind,from,to\nholiday,01/02/2027,"}, "could be 1 February or 2 January"},
		{tables{"dates": "kind,from,to\nterm,2027-01-11,2026-04-02"}, "is before from"},
		{tables{"dates": "kind,from,to\nterm,2027-01-11,2029-04-02"}, "more than the limit of 64"},
		{tables{"dates": "kind,from,to\nterm,2027-01-11,2027-04-02\nterm,2027-05-11,2027-06-02"}, "row 3: there is a term on row 2"},
		{tables{"rules": "rule,for,value\nmax day,teachers,3"}, `rules.csv, row 2: there is no rule "max day"; did you mean max days?`},
		{tables{"rules": "rule,for,value\nmax days,Lecturer 2,3"}, "did you mean Lecturer 1?"},
	} {
		if p, errs, _ := build(t, c.changed); p != nil || len(errs) != 1 || !strings.Contains(errs.Error(), c.want) || errs[0].Remedy == "" {
			t.Errorf("%v: got %v, want %q", c.changed, errs, c.want)
		}
	}
}
