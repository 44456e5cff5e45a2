package diagnose_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/diagnose"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

// school has two days of three periods, a hall and a lab, two teachers and some
// courses, named A, B and so on, that nobody takes yet.
func school(courses int) *model.Problem {
	week := model.DefaultWeek()
	p := &model.Problem{
		Week: append(week[:3:3], week[9:12]...), Features: []string{"sinks", "piano"},
		Rooms:    []model.Room{{Name: "Hall", Capacity: 100}, {Name: "Lab", Capacity: 10, Features: []int{0}}},
		Teachers: []model.Teacher{{Name: "Lecturer 1"}, {Name: "Lecturer 2"}},
	}
	for i := range courses {
		p.Courses = append(p.Courses, model.Course{Name: string(rune('A' + i)), Meetings: 1, Length: 1})
	}
	p.Events = model.EventsOf(p.Courses)
	return p
}

func enrol(p *model.Problem, count int, courses ...int) {
	for _, course := range courses {
		p.Courses[course].Students = append(p.Courses[course].Students, len(p.Students))
	}
	p.Students = append(p.Students, model.Student{Name: fmt.Sprintf("%03d", len(p.Students)), Count: count})
}

func slots(list ...int) (set model.SlotSet) {
	for _, slot := range list {
		set.Add(slot)
	}
	return set
}

func every(p *model.Problem, change func(*model.Course)) {
	for i := range p.Courses {
		change(&p.Courses[i])
	}
}

func pin(event, slot, room int) model.Pin { return model.Pin{Event: event, Slot: slot, Room: room} }

func TestEachCauseGivesOneFinding(t *testing.T) {
	const none = model.None
	for _, c := range []struct {
		kind              diagnose.Kind
		courses, unplaced int
		message           string
		change            func(p *model.Problem)
	}{
		{diagnose.NoRoom, 1, 2, "A has 11 students; the largest room with sinks seats 10 (Lab).", func(p *model.Problem) {
			enrol(p, 11, 0)
			p.Courses[0].Features, p.Courses[0].Meetings = []int{0}, 2
		}},
		{diagnose.NoRoom, 1, 1, "A needs piano; no room has it.", func(p *model.Problem) { p.Courses[0].Features = []int{1} }},
		{diagnose.NoRoom, 1, 1, "A needs a room, but there are none.", func(p *model.Problem) { p.Rooms = nil }},
		{diagnose.NoTime, 1, 1, "A lasts 4 periods, but no day has that many without a break.", func(p *model.Problem) { p.Courses[0].Length = 4 }},
		{diagnose.NoTime, 1, 1, "A has no open period: Lecturer 1 and Lecturer 2 are unavailable whenever it could meet.", func(p *model.Problem) {
			p.Courses[0].Teachers, p.Teachers[0].Unavailable, p.Teachers[1].Unavailable = []int{0, 1}, slots(0, 1, 2), slots(3, 4, 5)
		}},
		{diagnose.NoTime, 1, 1, "A fits only Lab, which is closed whenever it could meet.", func(p *model.Problem) {
			p.Courses[0].Features, p.Rooms[1].Unavailable = []int{0}, slots(0, 1, 2, 3, 4, 5)
		}},
		{diagnose.NoTime, 1, 1, "2 meetings of A must fall on different days, but only Tuesday is open to them (Lecturer 1 is unavailable at other times).", func(p *model.Problem) {
			p.Courses[0].Teachers, p.Courses[0].Meetings, p.Teachers[0].Unavailable = []int{0}, 2, slots(0, 1, 2)
		}},
		{diagnose.Overbooked, 4, 2, "Lecturer 1 has 4 classes, but only 2 periods are open to them (Tue 10:00 and Tue 11:00).", func(p *model.Problem) {
			every(p, func(c *model.Course) { c.Teachers = []int{0} })
			p.Teachers[0].Unavailable = slots(0, 1, 2, 3)
		}},
		{diagnose.Overbooked, 7, 1, "Student 000 and student 001 each have 7 classes, but the week has only 6 periods.", func(p *model.Problem) {
			enrol(p, 1, 0, 1, 2, 3, 4, 5, 6)
			enrol(p, 1, 0, 1, 2, 3, 4, 5, 6)
		}},
		{diagnose.RoomShortage, 3, 1, "3 classes needing 3 runs of 2 periods fit only Lab, which has 2 runs of 2 periods open to them.", func(p *model.Problem) {
			every(p, func(c *model.Course) { c.Features, c.Length = []int{0}, 2 })
		}},
		{diagnose.RoomShortage, 15, 3, "15 classes fit only Hall and Lab, which together have 12 periods open to them.", func(*model.Problem) {}},
		{diagnose.Clashing, 7, 1, "7 classes all clash with each other (A, B, C, D and 3 more), but the week has only 6 periods.", func(p *model.Problem) {
			for a := range 7 {
				for b := range a {
					enrol(p, 1, a, b)
				}
			}
		}},
		{diagnose.Order, 3, 1, "A, C and B must each come before the next, in a circle.", func(p *model.Problem) {
			p.Courses[0].After, p.Courses[1].After, p.Courses[2].After = []int{1}, []int{2}, []int{0}
		}},
		{diagnose.Order, 1, 1, "A must come after itself.", func(p *model.Problem) { p.Courses[0].After = []int{0} }},
		{diagnose.Order, 2, 1, "A and B must come in that order, which leaves no open period for B.", func(p *model.Problem) {
			p.Courses[1].After, p.Courses[0].Unavailable, p.Courses[1].Unavailable = []int{0}, slots(0, 1, 2), slots(4, 5)
		}},
		{diagnose.Pins, 2, 1, "A is pinned to Mon 09:00 in Hall and B to Mon 09:00 in Hall, but a room holds one class at a time.", func(p *model.Problem) {
			p.Pins = []model.Pin{pin(0, 0, 0), pin(1, 0, 0)}
		}},
		{diagnose.Pins, 2, 1, "A is pinned to Mon 09:00 and B to Mon 10:00, but they share Lecturer 2.", func(p *model.Problem) {
			every(p, func(c *model.Course) { c.Teachers, c.Length = []int{1}, 2 })
			p.Pins = []model.Pin{pin(0, 0, none), pin(1, 1, none)}
		}},
		{diagnose.Pins, 1, 1, "A (1 of 2) is pinned to Mon 09:00 and A (2 of 2) to Mon 11:00, but a course's meetings must fall on different days.", func(p *model.Problem) {
			p.Courses[0].Meetings, p.Pins = 2, []model.Pin{pin(0, 0, none), pin(1, 2, none)}
		}},
		{diagnose.Pins, 1, 1, "A is pinned to Lab, but Lab seats 10 of the 50 needed.", func(p *model.Problem) {
			p.Courses[0].Size, p.Pins = 50, []model.Pin{pin(0, none, 1)}
		}},
		{diagnose.Pins, 2, 1, "A and B must come in that order, which leaves no open period for B. Pinned: A to Tue 09:00 and B to Mon 09:00.", func(p *model.Problem) {
			p.Courses[1].After, p.Pins = []int{0}, []model.Pin{pin(0, 3, none), pin(1, 0, none)}
		}},
		{diagnose.Pins, 3, 1, "3 classes fit only Hall and Lab, which together have 2 periods open to them (Mon 09:00). Pinned: A to Mon 09:00, B to Mon 09:00 and C to Mon 09:00.", func(p *model.Problem) {
			p.Pins = []model.Pin{pin(0, 0, none), pin(1, 0, none), pin(2, 0, none)}
		}},
	} {
		p := school(c.courses)
		c.change(p)
		p.Events = model.EventsOf(p.Courses)
		report := diagnose.Examine(p)
		if len(report.Findings) != 1 || report.Unplaced != c.unplaced {
			t.Errorf("want %d unplaced and only %q, got %+v", c.unplaced, c.message, report)
		} else if f := report.Findings[0]; f.Kind != c.kind || f.Message != c.message || f.Remedy == "" || len(f.Events) == 0 {
			t.Errorf("want %s %q, got %+v", c.kind, c.message, f)
		}
		// A wish takes the problem to the general model, and must not cost it its finding.
		p.Rules = []model.Rule{{Kind: "spare seats", For: model.ForEachCourse, Weight: 1}}
		if wider := diagnose.Examine(p); len(wider.Findings) != 1 || wider.Unplaced != c.unplaced || wider.Findings[0].Message != c.message {
			t.Errorf("with a wish, want %d unplaced and only %q, got %+v", c.unplaced, c.message, wider)
		}
	}
}

func TestAnAllowanceVoidsItsOwnFindingsAndNoOthers(t *testing.T) {
	p := school(15)
	p.Rooms = append(p.Rooms, model.Room{Name: "Annex", Capacity: 100})
	enrol(p, 1, 0, 1, 2, 3, 4, 5, 6)
	enrol(p, 101, 7)
	for course := 8; course < 15; course++ {
		p.Courses[course].Teachers = []int{0}
	}
	p.Courses[14].NoRoom = true
	for allowance, want := range map[model.Allowance][]string{
		{}:                              {"H has 101", "Lecturer 1 has 7", "Student 000 has 7"},
		{Clashes: true}:                 {"H has 101", "Lecturer 1 has 7"},
		{Overfull: true}:                {"Lecturer 1 has 7", "Student 000 has 7"},
		{Clashes: true, Overfull: true}: {"Lecturer 1 has 7"},
	} {
		report := diagnose.Examine(p.Allowing(allowance))
		if report.Unplaced != len(want) || !slices.EqualFunc(report.Findings, want, func(f diagnose.Finding, start string) bool { return strings.HasPrefix(f.Message, start) }) {
			t.Errorf("%+v: want %q, got %+v", allowance, want, report)
		}
	}
}

func TestFindingsAddUpOnlyOverDifferentEvents(t *testing.T) {
	p := school(9)
	enrol(p, 1, 0, 1, 2, 3, 4, 5, 6)
	enrol(p, 1, 1, 2, 3, 4, 5, 6, 7)
	enrol(p, 101, 8)
	report := diagnose.Examine(p)
	if len(report.Findings) != 3 || report.Unplaced != 2 || report.Distance != 102 || report.Summary() != "At least 2 classes cannot be placed." {
		t.Errorf("got %+v", report)
	}
}

func TestALongListOfFindingsIsShortenedWithoutLosingEvents(t *testing.T) {
	p := school(80)
	p.Rooms = nil
	report := diagnose.Examine(p)
	last := report.Findings[len(report.Findings)-1]
	if len(report.Findings) != 51 || report.Unplaced != 80 || len(last.Events) != 30 || !strings.HasPrefix(last.Message, "30 more") {
		t.Errorf("got %d findings, ending in %+v", len(report.Findings), last)
	}
}

func TestACliqueHiddenInALargeInstanceIsFound(t *testing.T) {
	p, _, err := generate.Instance(generate.InstanceOptions{Events: 1000, Rooms: 25, Students: 1000})
	if err != nil {
		t.Fatal(err)
	}
	for room := range p.Rooms {
		p.Rooms[room].Capacity = 1000
	}
	for a := range 47 {
		for b := range a {
			enrol(p, 1, a*21, b*21)
		}
	}
	if report := diagnose.Examine(p); report.Unplaced != 2 || report.Findings[0].Kind != diagnose.Clashing {
		t.Errorf("got %+v", report)
	}
}

func TestTheImpossibleExamples(t *testing.T) {
	for name, want := range map[string]struct {
		unplaced int
		message  string
	}{
		"no-room-large-enough": {1, "Event 0 has 3 students; the largest room seats 2"},
		"feature-nowhere":      {1, "Event 1 needs Feature 0 and Feature 1; no room has both."},
		"overbooked-student":   {1, "Student 0 has 46 classes, but the week has only 45 periods."},
		"one-lab-too-few":      {2, "47 classes fit only Room 0, which has 45 periods"},
		"order-cycle":          {1, "Event 0, Event 1 and Event 2 must each come before the next, in a circle."},
		"odd-ring":             {},
	} {
		report := diagnose.Examine(sharedtest.Instance(t, "inputs/impossible/"+name+".tim"))
		if report.Unplaced != want.unplaced || len(report.Findings) != min(want.unplaced, 1) ||
			want.unplaced > 0 && !strings.HasPrefix(report.Findings[0].Message, want.message) {
			t.Errorf("%s: got %+v, want %+v", name, report, want)
		}
	}
}
