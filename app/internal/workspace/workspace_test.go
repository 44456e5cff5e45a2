package workspace

import (
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"slotwise/solver/model"
)

// picture is a deep copy of what the user sees.
type picture struct {
	timetable model.Timetable
	pins      []model.Pin
	rooms     []model.Room
	weights   model.Weights
}

func pictureOf(w *Workspace) picture {
	p := w.Problem()
	return picture{slices.Clone(w.Timetable()), slices.Clone(p.Pins), slices.Clone(p.Rooms), p.Weights}
}

func anyEdit(t *rapid.T, w *Workspace) {
	p := w.Problem()
	event, place := below(t, len(p.Events)), anyPlace(t, p)
	switch closure := (Closure{Subject{Room, place.Room}, slotsOf(place.Slot), 0}); below(t, 7) {
	case 0:
		move(w, event, place)
	case 1:
		w.Pin([]int{event}, Pinning(below(t, 4)))
	case 2:
		w.Close(closure)
	case 3:
		w.Reopen(closure)
	case 4:
		w.SetWeights(model.Weights{Single: below(t, 3)})
	case 5:
		w.Replace("Update", anyProblem(t), nil)
	default:
		best := slices.Clone(w.Timetable())
		best[event] = place
		w.BeginRun(below(t, 2) == 0)
		w.Report(best, nil, p.Score(best), nil)
		w.EndRun()
	}
}

func TestUndoAndRedoRetraceEveryKindOfEdit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := anyValidWorkspace(t)
		history := []picture{pictureOf(w)}
		for range 6 {
			steps := len(w.undos)
			if anyEdit(t, w); len(w.undos) > steps {
				history = append(history, pictureOf(w))
			}
		}
		check := func(step int) {
			if !reflect.DeepEqual(pictureOf(w), history[step]) || w.Score() != w.Problem().Score(w.Timetable()) || w.Problem().Validate() != nil {
				t.Fatalf("step %d is %+v scoring %+v, want %+v", step, pictureOf(w), w.Score(), history[step])
			}
		}
		for step := len(history) - 2; step >= 0; step-- {
			w.Undo()
			check(step)
		}
		for step := 1; step < len(history); step++ {
			w.Redo()
			check(step)
		}
	})
}

func TestARunIsOneStepAndShowsItsCurrentTimetable(t *testing.T) {
	w, solved := New(school(), nil), timetabledSchool()
	notices := 0
	cancel := w.Subscribe(func() { notices++ })
	partial := model.Timetable{at(3, 0), model.Nowhere(), model.Nowhere()}
	w.BeginRun(false)
	w.Report(partial, nil, w.Problem().Score(partial), nil)
	w.Report(solved.Timetable(), nil, solved.Score(), partial)
	if w.Undo(); !slices.Equal(w.Shown(), partial) || w.Score() != solved.Score() {
		t.Errorf("during the run it shows %v and scores %+v", w.Shown(), w.Score())
	}
	w.EndRun()
	if !slices.Equal(w.Shown(), solved.Timetable()) || w.UndoLabel() != "Solve" || repairedFrom(w) != nil {
		t.Errorf("after the run it shows %v, and would undo %q", w.Shown(), w.UndoLabel())
	}
	cancel()
	if w.Undo(); w.Started() || w.UndoLabel() != "" || notices != 4 {
		t.Errorf("undo left %v, after %d notices", w.Timetable(), notices)
	}
}

func TestAnEditEndsARunAndItsLateReportsAreIgnored(t *testing.T) {
	w := timetabledSchool()
	w.BeginRun(false)
	w.Replace("Update", school(), nil)
	if w.Report(timetabledSchool().Timetable(), nil, model.Score{}, nil); w.Solving() || w.Started() {
		t.Errorf("solving is %v, with %v", w.Solving(), w.Timetable())
	}
}

func TestARepairRemembersWhereItStartedUntilTheNextMove(t *testing.T) {
	w := timetabledSchool()
	before, repaired := w.Timetable(), model.Timetable{at(2, 0), at(1, 0), at(9, 1)}
	w.BeginRun(true)
	w.Report(repaired, nil, w.Problem().Score(repaired), nil)
	w.EndRun()
	move(w, biology, at(3, 0))
	if repairedFrom(w) != nil {
		t.Error("the repair outlived a move")
	}
	if w.Undo(); !slices.Equal(repairedFrom(w), before) {
		t.Errorf("the repair started from %v, want %v", repairedFrom(w), before)
	}
}

func TestPinsFixOnlyThePartsAskedForAndSkipUnplacedEvents(t *testing.T) {
	w := timetabledSchool()
	move(w, chemistry, model.Nowhere())
	if pinned := w.Pin([]int{algebra, biology, chemistry}, PinTime); pinned != 2 {
		t.Errorf("pinned %d", pinned)
	}
	w.Pin([]int{algebra}, PinRoom)
	if want := []model.Pin{{Event: algebra, Slot: model.None, Room: 0}, {Event: biology, Slot: 1, Room: model.None}}; !slices.Equal(w.Problem().Pins, want) {
		t.Errorf("got %v, want %v", w.Problem().Pins, want)
	}
}

func TestReopeningKeepsWhatTheFilesBarred(t *testing.T) {
	p := school()
	p.Teachers[0].Unavailable = slotsOf(4)
	w := New(p, timetabledSchool().Timetable())
	w.Close(Closure{Subject{Teacher, 0}, slotsOf(1, 4), 0})
	added, loaded := w.Closures()
	if len(added) != 1 || added[0].Slots != slotsOf(1) || len(loaded) != 1 || loaded[0].Slots != slotsOf(4) || w.Score().Hard != 1 {
		t.Fatalf("added %v and loaded %v, with %d violations", added, loaded, w.Score().Hard)
	}
	if w.Reopen(added[0]); !reflect.DeepEqual(w.Problem(), p) || w.Score().Hard != 0 {
		t.Errorf("reopening left %v", w.Problem().Teachers)
	}
}

func TestAClosureOutlivesUpdatedSpreadsheets(t *testing.T) {
	w := timetabledSchool()
	w.Close(Closure{Subject{Room, 0}, slotsOf(9), 0})
	updated := school()
	slices.Reverse(updated.Rooms)
	updated.Week = updated.Week[9:]
	w.Replace("Update", updated, nil)
	if added, _ := w.Closures(); !slices.Equal(added, []Closure{{Subject{Room, 1}, slotsOf(0), 0}}) {
		t.Errorf("got %v", added)
	}
}

func TestAClosureOutlivesAPartialUpdateAndAReload(t *testing.T) {
	closures := []Closure{{Subject{Room, 0}, slotsOf(9), 0}}
	partial := timetabledSchool()
	partial.Close(closures[0])
	reloaded := New(partial.Problem(), nil)
	reloaded.Resume(Edits{Closed: closures})
	partial.Replace("Update", partial.Problem(), nil)
	for name, w := range map[string]*Workspace{"partial update": partial, "reload": reloaded} {
		w.Replace("Update", school(), nil)
		if added, _ := w.Closures(); !slices.Equal(added, closures) {
			t.Errorf("after a %s and an update, got %v", name, added)
		}
	}
}

func TestSearchRanksWholeNamesFirstAndIgnoresCaseAndAccents(t *testing.T) {
	w := timetabledSchool()
	for query, want := range map[string][]Subject{
		" HORSAAL ":   {{Room, 0}},
		"lecturer 1":  {{Teacher, 1}, {Teacher, 0}},
		"algebra lin": {{Course, 0}},
		"007":         {{Student, 1}},
		"nobody":      {},
	} {
		if got, total := w.Search(query, 5); !slices.Equal(got, want) || total != len(want) {
			t.Errorf("%q found %v of %d, want %v", query, got, total, want)
		}
	}
	if got, total := w.Search("", 4); len(got) != 4 || got[3].Kind != Student || total != 9 {
		t.Errorf("an empty query found %v of %d, want one of each kind", got, total)
	}
}

func TestAViewAccountsForSharedAndUnplacedEvents(t *testing.T) {
	w := timetabledSchool()
	move(w, biology, model.Nowhere())
	for subject, want := range map[Subject][]int{
		{}: {algebra, biology, chemistry}, {Student, 0}: {algebra, biology}, {Teacher, 0}: {biology, chemistry},
		{Room, 0}: {algebra}, {Course, 2}: {chemistry},
	} {
		if got := w.EventsOf(subject, w.Timetable()); !slices.Equal(got, want) {
			t.Errorf("%s has %v, want %v", subject.Name(w.Problem()), got, want)
		}
	}
}

func TestBurdensAddUpToTheSoftCost(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		w := anyValidWorkspace(t)
		worst, total := w.WorstServed(100), 0
		for _, burden := range worst {
			total += burden.Cost * w.Problem().Students[burden.Student].Count
		}
		if total != w.Score().Soft || !slices.IsSortedFunc(worst, func(a, b Burden) int { return b.Cost - a.Cost }) {
			t.Fatalf("%v adds up to %d, want %d, highest first", worst, total, w.Score().Soft)
		}
	})
}

func TestRoomUseCountsEveryPeriodOfAMeetingAndNoClosedRoom(t *testing.T) {
	w := timetabledSchool()
	w.Close(Closure{Subject{Room, 0}, slotsOf(10), 0})
	if got := RoomUse(w.Problem(), w.Timetable())[9:12]; !slices.Equal(got, []Use{{1, 2}, {1, 1}, {0, 2}}) {
		t.Errorf("got %v", got)
	}
}

func repairedFrom(w *Workspace) model.Timetable {
	t, _ := w.RepairedFrom()
	return t
}
