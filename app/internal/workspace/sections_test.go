package workspace

import (
	"reflect"
	"slices"
	"testing"

	"slotwise/solver/generate"
	"slotwise/solver/model"
)

// The courses and events of [college].
const (
	lectureA = iota
	lectureB
	labA1
	labA2
	labB1
	online
)

// college offers Chemistry as two lectures, each with labs of its own, to three
// students who also take a class with no room. Each class has a Monday and a Tuesday time.
func college() *model.Problem {
	p := &model.Problem{
		Weeks:    2,
		Rooms:    []model.Room{{Name: "Hall", Capacity: 9}, {Name: "Lab", Capacity: 9}},
		Students: []model.Student{{Name: "S1", Count: 1}, {Name: "S2", Count: 1}, {Name: "S3", Count: 1}},
		Rules:    []model.Rule{{Kind: "clash", For: model.ForEachStudent, Weight: 5}},
	}
	for i, name := range []string{"Lecture A", "Lecture B", "Lab A1", "Lab A2", "Lab B1", "Online"} {
		course := model.Course{Name: name, Meetings: 1, Length: 1}
		for day := range 2 {
			start := model.Clock(9+[]int{0, 1, 2, 3, 4, 2}[i]) * 60
			course.Times = append(course.Times, model.TimeOption{Time: model.Time{Days: 1 << day, Start: start, End: start + 50, Weeks: 3}, Cost: day})
		}
		p.Courses = append(p.Courses, course)
	}
	p.Courses[online].NoRoom, p.Courses[online].Students = true, []int{0, 1, 2}
	p.Offerings = []model.Offering{{Name: "Chemistry", Title: "Acids", Students: []int{0, 1, 2}, Configurations: []model.Configuration{{Parts: []model.Part{
		{Name: "Lecture", Sections: []model.Section{{Course: lectureA, Limit: 3, Parent: model.None}, {Course: lectureB, Limit: 3, Parent: model.None}}},
		{Name: "Lab", Sections: []model.Section{{Course: labA1, Limit: 1, Parent: lectureA}, {Course: labA2, Limit: 1, Parent: lectureA}, {Course: labB1, Limit: 2, Parent: lectureB}}},
	}}}}}
	p.Week, p.Events = model.WeekCovering(p.Courses), model.EventsOf(p.Courses)
	return p
}

func collegeTimetable() model.Timetable {
	return model.Timetable{at(0, 0), at(0, 0), at(0, 1), at(0, 1), at(0, 1), online: at(0, model.None)}
}

func collegeSections() model.Sectioning {
	return model.Sectioning{lectureA: {0, 1}, lectureB: {2}, labA1: {0}, labA2: {1}, labB1: {2}, online: nil}
}

func report(w *Workspace, sections model.Sectioning) {
	w.Report(w.Timetable(), sections, w.Problem().WithSections(sections).Score(w.Timetable()), nil)
}

func TestARunThatOnlyRegroupsStudentsIsAStep(t *testing.T) {
	w := New(college(), collegeTimetable())
	loaded, first := w.Loaded(), Subject{Student, 0}
	unsectioned := w.EventsOf(first, w.Timetable())
	w.BeginRun(true)
	report(w, collegeSections())
	problem, revision := w.Problem(), w.Revision()
	reordered := collegeSections()
	slices.Reverse(reordered[lectureA])
	if report(w, reordered); w.Problem() != problem || w.Revision() != revision {
		t.Error("the same sectioning was taken for a change")
	}
	w.EndRun()
	if got := w.EventsOf(first, w.Timetable()); !slices.Equal(got, []int{lectureA, labA1, online}) || !w.Score().Feasible() || w.Loaded() != loaded {
		t.Errorf("the student has %v, and the score is %+v", got, w.Score())
	}
	if _, before := w.RepairedFrom(); w.UndoLabel() != "Repair" || !reflect.DeepEqual(before, loaded.Sectioning()) {
		t.Errorf("the step is %q, from %v", w.UndoLabel(), before)
	}
	if w.Undo(); w.Score().Misenrolled != 3 || !slices.Equal(w.EventsOf(first, w.Timetable()), unsectioned) {
		t.Errorf("undo left %v", w.Problem().Sectioning())
	}
}

func TestATimetableIsTakenWithItsSectioning(t *testing.T) {
	w := New(college(), nil)
	if w.SetTimetable("Load", collegeTimetable(), collegeSections()); !w.Score().Feasible() || w.Score().Soft != 5 {
		t.Errorf("got %+v", w.Score())
	}
	if w.SetTimetable("Load", collegeTimetable(), nil); !w.Score().Feasible() {
		t.Errorf("with no sectioning, the students left: %+v", w.Score())
	}
}

func TestAnOfferingIsFoundWithTheEventsOfAllItsSections(t *testing.T) {
	w := New(college(), nil)
	found, _ := w.Search("acids", 5)
	if !slices.Equal(found, []Subject{{Offering, 0}}) || !slices.Equal(w.EventsOf(found[0], w.Timetable()), []int{lectureA, lectureB, labA1, labA2, labB1}) {
		t.Errorf("found %v", found)
	}
}

func TestPinsAndClosuresInATerm(t *testing.T) {
	w := New(college().WithSections(collegeSections()), collegeTimetable())
	if pinned := w.Pin([]int{labA1, online}, PinRoom); pinned != 1 || len(w.Problem().Pins) != 1 {
		t.Errorf("got %v, but a class with no room has none to pin", w.Problem().Pins)
	}
	// The week starts at 09:00, and only Lab A1 is in the lab at 11:00.
	if w.Close(Closure{Subject{Room, 1}, slotsOf(2), 0}); w.Score().UnsuitableSlots != 1 {
		t.Errorf("got %+v", w.Score())
	}
	if use := RoomUse(w.Problem(), w.Timetable()); !slices.Equal(use[1:4], []Use{{1, 2}, {0, 1}, {1, 2}}) {
		t.Errorf("got %v", use)
	}
}

func TestAKeptStudentIsToldWhichSectionTheyWouldLeave(t *testing.T) {
	p := college().WithSections(collegeSections())
	p.SectionAt(p.Positions()[lectureA]).Kept = []int{0}
	w := New(p, collegeTimetable())
	if labs := w.Alternatives(0, w.Enrolments(0)[0], labA1); labs[0].Kept != nil || !reflect.DeepEqual(labs[1].Kept, []int{lectureA}) {
		t.Errorf("got %+v", labs)
	}
}

func TestAStudentMovesWithParentsAndChildrenAsOneStep(t *testing.T) {
	w := New(college().WithSections(collegeSections()), collegeTimetable())
	enrolments := w.Enrolments(0)
	if !reflect.DeepEqual(enrolments, []Enrolment{{0, []int{lectureA, labA1}}}) {
		t.Fatalf("got %v", enrolments)
	}
	labs, want := w.Alternatives(0, enrolments[0], labA1), []Alternative{
		{Regrouping{0, []int{labA1}, []int{labA2}}, -1, []int{labA2}, nil},
		{Regrouping{0, []int{lectureA, labA1}, []int{labB1, lectureB}}, -1, nil, nil},
	}
	if !reflect.DeepEqual(labs, want) {
		t.Fatalf("got %+v", labs)
	}
	before := w.Problem().Sectioning()
	if w.Regroup(labs[1].Regrouping); !w.Score().Feasible() || w.Score().StudentConflicts != 0 || w.UndoLabel() != "Move S1 to Lab B1" {
		t.Errorf("%q gave %+v", w.UndoLabel(), w.Score())
	}
	if got := w.Regrouped(before); !reflect.DeepEqual(got, []Regrouping{{0, []int{lectureA, labA1}, []int{lectureB, labB1}}}) {
		t.Errorf("got %v", got)
	}
	// Lecture A brings along the lab that has a place, though that one clashes.
	if got := w.Alternatives(2, w.Enrolments(2)[0], lectureB); !reflect.DeepEqual(got, []Alternative{{Regrouping{2, []int{lectureB, labB1}, []int{lectureA, labA1}}, 1, nil, nil}}) {
		t.Errorf("got %+v", got)
	}
	if w.Undo(); !reflect.DeepEqual(w.Problem().Sectioning(), collegeSections()) {
		t.Errorf("undo left %v", w.Problem().Sectioning())
	}
}

func generatedTerm(t *testing.T) *Workspace {
	t.Helper()
	p, timetable, sections, err := generate.Term(generate.TermOptions{Classes: 80, Students: 200, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return New(p.WithSections(sections), timetable)
}

func TestEveryAlternativeDoesWhatItSays(t *testing.T) {
	w, tried := generatedTerm(t), 0
	before := w.Score()
	for student := 0; student < len(w.Problem().Students); student += 20 {
		for _, enrolment := range w.Enrolments(student) {
			for _, section := range enrolment.Courses {
				for _, a := range w.Alternatives(student, enrolment, section) {
					w.Regroup(a.Regrouping)
					if got := w.Score(); got.Misenrolled > 0 || got.OverLimit != len(a.Full) || got.StudentConflicts != before.StudentConflicts+a.Clashes {
						t.Fatalf("%+v takes %+v to %+v", a, before, got)
					}
					w.Undo()
					tried++
				}
			}
		}
	}
	if tried < 20 {
		t.Errorf("only %d alternatives came up", tried)
	}
}

func TestPlansForBlockedPlacesOfATermAreValid(t *testing.T) {
	w := generatedTerm(t)
	p, plans := w.Problem(), [2]int{}
	for event := 0; event < len(p.Events); event += 3 {
		hold := w.Hold(event)
		for slot := range p.Slots(event) {
			place := hold.BestRoom(slot)
			for i, offer := range []func(model.Place) (Plan, string){hold.Swap, hold.MoveBlockers} {
				if plan, whyNot := offer(place); whyNot == "" && !hold.Free(place) {
					if plans[i]++; plan.Score.Hard > 0 || plan.Timetable[event] != place {
						t.Fatalf("%s to %v gives %+v", plan.Label, place, plan.Score)
					}
				}
			}
		}
	}
	if min(plans[0], plans[1]) < 10 {
		t.Errorf("only %v swaps and moves were checked", plans)
	}
}

func TestBurdensInATermCountClassesAsTheScorerDoes(t *testing.T) {
	w := New(college().WithSections(collegeSections()), collegeTimetable())
	w.SetWeights(model.Weights{InARow: 2, Single: 3, EndOfDay: 7})
	move(w, lectureA, at(1, 0))
	total := 0
	for _, burden := range w.WorstServed(5) {
		total += burden.Cost
	}
	if want := w.Score().Weighted(w.Problem().Weights); total != want || want == 0 {
		t.Errorf("the burdens sum to %d, want %d", total, want)
	}
}
