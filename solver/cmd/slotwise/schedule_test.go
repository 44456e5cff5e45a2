package main_test

import (
	"strings"
	"testing"
)

// autumn has two classes in one room at once, one over its limit, and one with no time.
const autumn = `CRN,Course,Section,Days,Time,Building,Room,Instructor,Enrolled,Limit
101,ART 100,1,MW,9:00AM-10:15AM,North Hall,1,Teacher A,18,20
102,BIO 100,1,MW,9:00AM-10:15AM,North Hall,1,Teacher B,19,20
103,CHE 100,1,MW,11:00AM-12:15PM,South Hall,2,Teacher C,22,20
104,DAN 100,1,TR,9:00AM-10:15AM,South Hall,2,Teacher A,10,20
105,ECO 100,1,TBA,TBA,,,Staff,3,20
`

func withSchedule(t *testing.T) folder {
	f := newFolder(t)
	f.write("term/autumn.csv", autumn)
	f.write("rooms.csv", "room,building,capacity\n1,North Hall,25\n2,South Hall,20\n")
	return f
}

func TestCheckAuditsASchedule(t *testing.T) {
	f := withSchedule(t)
	f.run(1, "check term --audit term/audit.csv", "5 rows: 4 placed and 1 with no time", "North Hall 1 has ART 100", "1 section is over its own limit", "Not feasible: 1 double booking.")
	if lists := f.read("term/audit.csv"); !strings.Contains(lists, "Room double bookings,North Hall 1,ART 100") || !strings.Contains(lists, "Rows with no time,,ECO 100") {
		t.Errorf("the audit's lists are %s", lists)
	}
	// The audit now lies among the inputs, and is none of them.
	fields := f.object(f.run(1, "check term --json --audit audit.html"))
	audit := fields["audit"].(map[string]any)
	count := func(list string) any { return audit[list].(map[string]any)["count"] }
	if fields["room_clashes"] != 1.0 || count("double_booked_rooms") != 1.0 || count("no_time") != 1.0 || count("student_clashes") != nil {
		t.Errorf("got %v", fields)
	}
	if page := f.read("audit.html"); !strings.Contains(page, "North Hall 1") {
		t.Errorf("the audit is %s", page)
	}
	for _, line := range []string{"check term/autumn.csv rooms.csv", "check rooms.csv term/autumn.csv"} {
		f.run(1, line, "has 22 students, and South Hall 2 allows 20", "1 class over its seats")
	}
	f.run(1, "check term --explain", "Use by building", "ECO 100")
	f.run(0, "diagnose term", "slotwise check")
}

func TestSolveRevisesASchedule(t *testing.T) {
	f := withSchedule(t)
	f.run(0, "solve term --keep-times --workers 1 --write-back revised.csv --changes changes.csv -o list.csv", "1 move: double bookings fall from 1 to 0")
	was, changed := strings.Split(autumn, "\n"), 0
	for i, line := range strings.Split(f.read("revised.csv"), "\n") {
		if line != was[i] {
			if changed++; line != strings.Replace(was[i], "North Hall,1", "South Hall,2", 1) {
				t.Errorf("%q became %q", was[i], line)
			}
		}
	}
	if changed != 1 || strings.Count(f.read("changes.csv"), "\n") != 2 || strings.Count(f.read("list.csv"), "\n") != 1+4*2 {
		t.Errorf("%d rows changed; the changes are %s and the list %s", changed, f.read("changes.csv"), f.read("list.csv"))
	}
	f.run(0, "check revised.csv", "No room is double-booked")
	f.run(0, "check term list.csv", "No room is double-booked")
	f.run(2, "solve term --write-back term/autumn.csv", "is an input")
	f.run(2, "solve term --write-back revised.html", ".csv or .xlsx")
}

func TestSolveLimitsTheMovesThatMendClashes(t *testing.T) {
	f := withSchedule(t)
	f.write("enrolments.csv", "student,CRN\nS1,101\nS1,102\nS2,101\nS2,102\n")
	fields := f.object(f.run(0, "solve term enrolments.csv --max-moves 1 --workers 1 --json"))
	if gain, _ := fields["gain"].(string); fields["moved"] != 1.0 || !strings.HasPrefix(gain, "1 move: clashes fall from 2 to 0") {
		t.Errorf("got %v", fields)
	}
}

func TestSolveClosesRoomsOfAnyTimetable(t *testing.T) {
	f := withSchedule(t)
	f.write("term/rooms.csv", "room,building,capacity\n3,East Hall,30\n")
	r := slotwise(t, f.dir, "solve", "term", "--close", "north hall", "--workers", "1", "--write-back", "revised.csv")
	if r.status != 0 || !strings.Contains(r.stdout, "2 moves") || strings.Contains(f.read("revised.csv"), "North Hall") {
		t.Errorf("got %+v", r)
	}
	f.run(2, "solve term --close NorthHall", `did you mean "North Hall"?`)
	f.run(2, "solve term --close South", `the nearest is "South Hall"`)

	f.write("plain/rooms.csv", "room,capacity\nSmall,5\nLarge,50\n")
	f.write("plain/courses.csv", "course,meetings,size\nArt,1,4\n")
	f.write("plain/enrolments.csv", "student,course\nS1,Art\n")
	f.run(2, "solve plain --keep-times", "--keep-times needs --from")
	f.run(0, "solve plain --close Small --goal feasible -o plain.slotwise -o plain.csv")
	f.run(0, "solve plain --from plain.csv --keep-times --workers 1 -o better.slotwise", "1 move: empty seats fall from 46 to 1")
	f.run(0, "solve better.slotwise --close Small --workers 1", "1 move: empty seats rise from 1 to 46")
}
