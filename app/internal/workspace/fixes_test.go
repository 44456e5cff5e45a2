package workspace

import (
	"slices"
	"testing"

	"slotwise/internal/amend"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

func TestAFixIsOneStepThatOutlivesUpdatesUntilTheyChangeItsValue(t *testing.T) {
	crowded := func(seats int) *model.Problem {
		p := school()
		p.Rooms[0].Capacity = seats
		return p
	}
	w := New(crowded(28), nil)
	w.Fix(*w.Index().Explain(algebra).Changes[0].Fix)
	if w.UndoLabel() != "Add 2 seats to Hörsaal 1" || !w.Timetable()[algebra].Placed() || w.Score().Hard > 0 {
		t.Fatalf("%q gave %+v", w.UndoLabel(), w.Score())
	}
	if w.Undo(); w.Problem().Rooms[0].Capacity != 28 || w.Started() || len(w.Amendments()) > 0 {
		t.Fatalf("undo left %+v", w.Problem().Rooms)
	}
	w.Redo()
	w.Fix(diagnose.Fix{Amendments: []amend.Amendment{
		{Kind: amend.Seats, Room: "Hörsaal 1", Was: 30, Now: 31}, {Kind: amend.DropStudents, Course: "CHE1", Names: []string{"007"}},
	}})
	for _, update := range []struct{ seats, want, notes int }{{31, 31, 0}, {28, 31, 0}, {35, 35, 1}, {28, 28, 0}} {
		p := crowded(update.seats)
		slices.Reverse(p.Rooms)
		notes := w.Replace("Update", p, nil)
		if got := w.Problem(); got.Rooms[1].Capacity != update.want || len(notes) != update.notes || len(got.Courses[chemistry].Students) > 0 {
			t.Errorf("%+v: got %+v, %+v and %q", update, got.Rooms, got.Courses[chemistry], notes)
		}
	}
}

func TestAPinThatIsSetAgainIsNotFreedByAnUpdate(t *testing.T) {
	w := timetabledSchool()
	w.Pin([]int{algebra}, PinTime)
	pinned := w.Problem()
	w.Fix(diagnose.Fix{Amendments: []amend.Amendment{{Kind: amend.UnpinTime, Course: "ALG1", Time: pinned.When(algebra, 0)}}})
	if w.Replace("Update", pinned, w.Timetable()); len(w.Problem().Pins) > 0 {
		t.Error("the update brought the pin back")
	}
	w.Pin([]int{algebra}, PinTime)
	if w.Replace("Update", pinned, w.Timetable()); len(w.Problem().Pins) == 0 {
		t.Error("the update freed the new pin")
	}
}

func TestAnAllowanceAndItsRunAreOneStepThatOutlivesAnUpdate(t *testing.T) {
	w, allowance := New(school(), nil), model.Allowance{Clashes: true}
	w.Allow("Place everything anyway", allowance)
	w.BeginRun(false)
	w.JoinRun()
	solved := timetabledSchool()
	w.Report(solved.Timetable(), nil, solved.Score(), nil)
	w.EndRun()
	if w.Undo(); w.Started() || w.Problem().Allows() == allowance || w.UndoLabel() != "" {
		t.Errorf("one undo left %+v", w.Problem().Rules)
	}
	w.Redo()
	if !w.Started() {
		t.Error("redo lost the run")
	}
	if w.Replace("Update", school(), nil); w.Problem().Allows() != allowance {
		t.Errorf("the update left %+v", w.Problem().Rules)
	}
}
