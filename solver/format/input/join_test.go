package input_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/format/input"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

const autumn = `CRN,Subject,Number,Section,Type,Days,Start Time,End Time,Building,Room,Instructor,Enrolled
101,CHEM,101,001,Lecture,MW,09:00,09:50,SCI,0100,Teacher 1,3
101,CHEM,101,001,Lecture,F,11:00,11:50,SCI,0100,Teacher 1,3
102,CHEM,101,L1,Lab,T,09:00,11:50,SCI,210,Teacher 2,2
103,CHEM,101,L2,Lab,R,09:00,11:50,SCI,210,Teacher 2,2
104,HIST,200,001,Lecture,T,10:00,10:50,ART,210,Teacher 3,2
105,CLAS,250,001,Lecture,T,10:00,10:50,ART,210,Teacher 3,1
106,HIST,499,001,Thesis,,TBA,,,,Teacher 3,1
`

// namedFiles takes names and contents in turn.
func namedFiles(pairs ...string) (files []input.File) {
	for pair := range slices.Chunk(pairs, 2) {
		files = append(files, input.File{Name: pair[0], Data: []byte(pair[1])})
	}
	return files
}

func onlyFound(t *testing.T, result input.Result) (input.Found, string) {
	t.Helper()
	if err := result.Err(); err != nil || len(result.Found) != 1 {
		t.Fatalf("found %d problems, and %v", len(result.Found), err)
	}
	return result.Found[0], result.Notes.Error()
}

func withSchedule(t *testing.T, schedule string, pairs ...string) (input.Found, string) {
	t.Helper()
	return onlyFound(t, input.Read(namedFiles(append(pairs, "autumn.csv", schedule)...), input.Options{}))
}

func droppedOn(t *testing.T, open input.Found, pairs ...string) (input.Found, string) {
	t.Helper()
	return onlyFound(t, input.Read(namedFiles(pairs...), input.Options{Current: open.Problem, Timetable: open.Timetable}))
}

// classesOf lists each student's classes, as "a: 0 1; b: 2".
func classesOf(p *model.Problem) string {
	var all []string
	for student, events := range p.EventsByStudent() {
		line := p.Students[student].Name + ":"
		for _, event := range events {
			line += " " + string(rune('0'+event))
		}
		all = append(all, line)
	}
	return strings.Join(all, "; ")
}

func TestEnrolmentsNameAClassInManyWays(t *testing.T) {
	for _, enrolments := range []string{
		"Student ID,CRN\na,101\na,102\na,105",
		"EMPLID,Class Nbr\na,00101\na,102\na,105",
		"Term report\n\nID,CRN,Title\na,101,x\na,102,y\na,105,z",
		"student,course,section\na,CHEM 101,001\na,chem101,L1\na,CLAS-250,1",
		"student,course,part,section\na,CHEM 101,LEC,1\na,CHEM 101,Lab,L1\na,HIST 200,Lecture,1",
		"Student ID,Subject,Catalog Nbr,Section\na,CHEM,101,1\na,CHEM,101,L1\na,HIST,200,1",
		"Student,Subject,Course Number,Section\na,CHEM,101,1\na,CHEM,101,L1\na,HIST,200,1",
		"Student,Subject,Course,Section\na,CHEM,101,1\na,CHEM,101,L1\na,HIST,200,1",
		"Student,Course Section\na,CHEM 101-001 - Chemistry\na,CHEM 101-L1 - Chemistry\na,HIST 200-001 - History",
		"Student ID,CRN,Status\na,101.0,Registered\na,102.0,Registered\na,103.0,Dropped\na,105.0,Registered",
		"ID,Last Name,First Name,CRN\na,x,y,101\na,x,y,102\na,x,y,105",
		"EMPLID,Name,Class Nbr,Subject,Catalog\na,x,101,CHEM,101\na,x,102,CHEM,101\na,x,105,CLAS,250",
		"Student ID,CRN,Course,Days,Start Time,End Time,Room\na,101,CHEM 101,MW,9:00,9:50,SCI 100\na,102,CHEM 101,T,9:00,11:50,SCI 210\na,105,CLAS 250,T,10:00,10:50,ART 210",
		"student,course\na,101\na,102\na,104\na,105",
	} {
		header, _, _ := strings.Cut(enrolments, "\n")
		t.Run(header, func(t *testing.T) {
			found, _ := withSchedule(t, autumn, "export.csv", enrolments)
			score := found.Problem.Score(found.Timetable)
			if got := classesOf(found.Problem); got != "a: 0 1 2 4" || score.StudentConflicts != 1 || !score.Feasible() {
				t.Errorf("got %q and %+v", got, score)
			}
		})
	}
}

func TestStudentsOfACourseAloneAreSeatedWithoutAClash(t *testing.T) {
	found, notes := withSchedule(t, autumn, "enrolments.csv", "student,course\na,CHEM 101\na,CLAS 250\nb,CHEM 101\nc,CHEM 101; HIST 200")
	score := found.Problem.Score(found.Timetable)
	if got := classesOf(found.Problem); got != "a: 0 1 3 4; b: 0 1 2; c: 0 1 3 4" || score.StudentConflicts > 0 || !score.Feasible() || !strings.Contains(notes, "3 students are seated") {
		t.Errorf("got %q, %+v and %s", got, score, notes)
	}
}

func TestALateStudentSwapsIntoTheSectionThatFits(t *testing.T) {
	const schedule = "CRN,Course,Days,Time,Room,Enrolled\n1,ART 1,M,9:00-9:50,A 1,1\n2,ART 1,T,9:00-9:50,A 1,1\n3,LAW 1,T,9:00-9:50,A 2,1\n"
	found, _ := withSchedule(t, schedule, "enrolments.csv", "student,course\na,ART 1\nb,ART 1\nb,LAW 1")
	if got := classesOf(found.Problem); got != "a: 1; b: 0 2" {
		t.Errorf("got %q", got)
	}
}

func TestNobodyIsSeatedBothOnlineAndInTheLecture(t *testing.T) {
	const schedule = "CRN,Course,Type,Days,Time,Room\n1,ART 1,Lecture,M,9:00-9:50,A 1\n2,ART 1,Online,T,9:00-9:50,\n3,ART 1,Lab,W,9:00-9:50,A 1\n"
	found, _ := withSchedule(t, schedule, "enrolments.csv", "student,course\na,ART 1\nb,ART 1")
	if got := classesOf(found.Problem); got != "a: 0 2; b: 1 2" || !found.Problem.Score(found.Timetable).Feasible() {
		t.Errorf("got %q", got)
	}
}

func TestOddEnrolmentsBreakNothing(t *testing.T) {
	found, notes := withSchedule(t, autumn, "enrolments.csv", "student,CRN\nno lab,101\nboth labs,102\nboth labs,103\nx,102\ny,102\nthesis,106\nlost,999\nx,999")
	if got, score := classesOf(found.Problem), found.Problem.Score(found.Timetable); got != "no lab: 0 1; both labs: 2 3; x: 2; y: 2" || !score.Feasible() {
		t.Errorf("got %q and %+v", got, score)
	}
	for _, want := range []string{"row 8: the schedule has no 999, so 2 enrolments", "1 enrolment is in sections with no time"} {
		if !strings.Contains(notes, want) {
			t.Errorf("the notes lack %q: %s", want, notes)
		}
	}
	const later = "student,course\na,CHEM 101"
	again, _ := droppedOn(t, found, "enrolments.csv", later)
	if fresh, _ := withSchedule(t, autumn, "enrolments.csv", later); !reflect.DeepEqual(again.Problem, fresh.Problem) {
		t.Error("the first enrolments have left a trace")
	}
}

func TestAMeetingInTwoRoomsSharesItsStudentsOut(t *testing.T) {
	found, _ := withSchedule(t, "CRN,Course,Days,Time,Room\n1,ART 1,M,9:00-9:50,A 1; A 2\n", "enrolments.csv", "student,CRN\na,1\nb,1")
	p := found.Problem
	if score := p.Score(found.Timetable); classesOf(p) != "a: 0; b: 1" || score.StudentConflicts > 0 || !score.Feasible() {
		t.Errorf("got %q and %+v", classesOf(p), score)
	}
	if p.Seating(0) != model.SeatsGuessed || p.Rooms[0].Capacity != 1 {
		t.Errorf("the enrolments do not give the seats of %+v", p.Rooms[0])
	}
}

func TestARoomsTableMatchesHoweverItsNamesAreSplit(t *testing.T) {
	for _, rooms := range []string{
		"building,room,seats,features\nSCI,0100,80,\nSCI,210,1,sink\nART,5,30,",
		"Bldg,Room Nbr,Room Cap,features\nSCI,100,80,\nSCI,210,1,sink\nART,5,30,",
		"Facility ID,Capacity,features\nSCI0100,80,\nSCI210,1,sink\nART 5,30,",
		"Building Name,Building Code,Room,Capacity,features\nScience,SCI,100,80,\nScience,SCI,210,1,sink\nArts,ART,5,30,",
		"room,seats,features\nsci-100,80,\nSCI210,1,sink\nART 5,30,",
		"room,seats,features\n100 SCI,80,\n210 SCI,1,sink\nART 5,30,",
		"building,room,seats,features\nScience,SCI 100,80,\nScience,SCI 210,1,sink\nART,ART 5,30,",
	} {
		found, notes := withSchedule(t, autumn, "rooms.csv", rooms)
		p := found.Problem
		var got []string
		for i, room := range p.Rooms {
			got = append(got, room.Name+" "+[]string{"given", "guessed"}[p.Seating(i)])
		}
		if want := []string{"SCI 0100 given", "SCI 210 given", "ART 210 guessed", "ART 5 given"}; !slices.Equal(got, want) {
			t.Errorf("%q gives %q", rooms, got)
		}
		if p.Rooms[0].Capacity != 80 || p.Rooms[3].Building != "ART" || p.Features[p.Rooms[1].Features[0]] != "sink" || p.Score(found.Timetable).UnsuitableRooms != 2 {
			t.Errorf("%q gives %+v", rooms, p.Rooms)
		}
		if !strings.Contains(notes, "1 room is not in the table") || strings.Contains(notes, "add a rooms table") {
			t.Errorf("%q gives the notes %s", rooms, notes)
		}
	}
}

func TestTablesDroppedLaterKeepTheWork(t *testing.T) {
	open, _ := withSchedule(t, autumn)
	open.Timetable[2].Slot = open.Timetable[3].Slot
	open.Problem.Pins = []model.Pin{{Event: 2, Slot: open.Timetable[2].Slot, Room: model.None}}
	before, _ := withSchedule(t, autumn)
	before.Problem.Pins = open.Problem.Pins

	found := open
	for _, table := range [][]string{
		{"rules.csv", "rule,for,value,weight\nmax days,Teacher 1,2,\nnot together,CHEM 101 Lab,,5"},
		{"unavailable.csv", "who,day,from,to\nART,Tuesday,10:30,12:00"},
		{"travel.csv", "from,to,minutes\nSCI,ART,20"},
		{"dates.csv", "kind,from,to\nterm,2027-01-11,2027-04-16\nholiday,2027-02-15,"},
		{"rooms.csv", "room,capacity\nSCI 210,40"},
		{"enrolments.csv", "student,CRN\na,101\na,104"},
	} {
		if found, _ = droppedOn(t, found, table...); found.Origin != input.Update {
			t.Fatalf("%s starts %s", table[0], found.Origin)
		}
	}
	p := found.Problem
	if !slices.Equal(found.Timetable, open.Timetable) || !slices.Equal(p.Pins, open.Problem.Pins) || !reflect.DeepEqual(open.Problem, before.Problem) {
		t.Error("the timetable or the pins are lost, or the open problem has changed")
	}
	if score := p.Score(found.Timetable); score.BrokenRules != 1 || score.RuleCost != 5 || score.UnsuitableSlots != 1 {
		t.Errorf("the score is %+v", score)
	}
	if p.Travel().Between(0, 2) != 20 || len(p.Holidays) != 1 || p.Rooms[1].Capacity != 40 || !p.Allows().Clashes {
		t.Errorf("a table is lost in %+v", p)
	}
}

func TestTablesOfAnotherTermLeaveAScheduleAlone(t *testing.T) {
	open, _ := withSchedule(t, autumn)
	for name, table := range map[string]string{"enrolments.csv": "student,course\na,LAW 1", "rooms.csv": "room,capacity\nAula,9"} {
		result := input.Read(namedFiles(name, table), input.Options{Current: open.Problem, Timetable: open.Timetable})
		if len(result.Found) > 0 || !strings.Contains(result.Notes.Error(), "autumn is not updated") {
			t.Errorf("%s gives %d problems and %v", name, len(result.Found), result.Notes)
		}
	}
	err := input.Read(namedFiles("autumn.csv", autumn, "enrolments.csv", "student,course\na,LAW 1"), input.Options{}).Err()
	if err == nil || !strings.Contains(err.Error(), "name no class of the schedule") {
		t.Errorf("got %v", err)
	}
}

func TestTheSampleScheduleHasSomethingOfEveryFault(t *testing.T) {
	tables := generate.SampleSchedule()
	found, notes := withSchedule(t, string(tables.Schedule.CSV()), "rooms.csv", string(tables.Rooms.CSV()), "enrolments.csv", string(tables.Enrolments.CSV()))
	score, s := found.Problem.Score(found.Timetable), found.Problem.Schedule()
	if min(score.RoomClashes, score.TeacherClashes, score.UnsuitableRooms, score.StudentConflicts, s.Count(model.RowUntimed), s.Count(model.RowCrossListed)) == 0 {
		t.Errorf("a fault is missing from %+v", score)
	}
	if score.StudentClashes+score.Misenrolled+score.OverLimit > 0 || strings.Contains(notes, "left out") || strings.Contains(notes, "not in the table") {
		t.Errorf("the tables do not fit the schedule: %+v, %s", score, notes)
	}
}
