package input_test

import (
	"bytes"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/format/xlsx"
	"slotwise/solver/generate"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func exportOf(t *testing.T, kind output.Kind, p *model.Problem, timetable model.Timetable) input.File {
	t.Helper()
	var out bytes.Buffer
	request := output.Request{Kind: kind, Problem: p, Timetable: timetable}
	if err := output.Write(&out, request, xlsx.Write); err != nil {
		t.Fatal(err)
	}
	return input.File{Name: request.FileName(), Data: out.Bytes()}
}

// plantedTerm returns a term with nobody in its sections, the same with everybody in them, and its timetable.
func plantedTerm(t *testing.T) (bare, filled *model.Problem, planted model.Timetable) {
	t.Helper()
	bare, planted, sections, err := generate.Term(generate.TermOptions{Classes: 39, Students: 60, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return bare, bare.WithSections(sections), planted
}

func expectReadBack(t *testing.T, p *model.Problem, timetable model.Timetable, kinds ...output.Kind) {
	t.Helper()
	var files []input.File
	for _, kind := range kinds {
		files = append(files, exportOf(t, kind, p, timetable))
	}
	result := input.Read(files, input.Options{Current: p.WithSections(make(model.Sectioning, len(p.Courses))), Workbook: xlsx.Read})
	if result.Err() != nil || result.Notes != nil || len(result.Found) != 1 {
		t.Fatalf("%s: errors %v, notes %v", kinds, result.Err(), result.Notes)
	}
	if found := result.Found[0]; !slices.Equal(found.Timetable, timetable) || !slices.EqualFunc(found.Problem.Sectioning(), p.Sectioning(), sameStudents) {
		t.Errorf("%s: the timetable or the sectioning of %s changed", kinds, p.Name)
	}
}

func sameStudents(a, b []int) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}

func TestATermsExportsReadBackWithItsSections(t *testing.T) {
	_, p, planted := plantedTerm(t)
	planted[3] = model.Nowhere()
	expectReadBack(t, p, planted, output.Workbook)
	expectReadBack(t, p, planted, output.Rosters, output.CSV)
}

func TestRealTermsExportsReadBack(t *testing.T) {
	p, timetable := sharedtest.Solved(t, "muni-fi-spr16.unitime.xml.gz")
	expectReadBack(t, p, timetable, output.CSV, output.Rosters)
	p, timetable = sharedtest.Solved(t, "comp05.sol")
	expectReadBack(t, p, timetable, output.Workbook)
}

func TestAProjectCarriesToItsOwnTermUnchanged(t *testing.T) {
	for seed := range uint64(40) {
		bare := testproblem.Term(seed)
		p := testproblem.ScatterStudents(bare, seed)
		timetable := testproblem.Scatter(p, seed)
		p.Pins = []model.Pin{{Event: 0, Slot: p.Slots(0) - 1, Room: model.None}}
		got, err := input.ReadTimetable(exportOf(t, output.Project, p, timetable), bare, nil)
		if err != nil || got.Lost != nil || !slices.Equal(got.Timetable, timetable) || !slices.Equal(got.Pins, p.Pins) || !reflect.DeepEqual(got.Sections, p.Sectioning()) {
			t.Fatalf("seed %d: got %+v, %v", seed, got, err)
		}
	}
}

func TestATimetableCarriesToAChangedTerm(t *testing.T) {
	_, p, planted := plantedTerm(t)
	p.Pins = []model.Pin{{Event: 2, Slot: planted[2].Slot, Room: planted[2].Room}}
	changed, _, _ := plantedTerm(t)
	changed.Courses[0].Times = slices.Delete(changed.Courses[0].Times, planted[0].Slot, planted[0].Slot+1)
	for i := range changed.Courses {
		slices.Reverse(changed.Courses[i].Times)
	}
	slices.Reverse(changed.Students[:2])
	changed.Students[2].Name = "Newcomer"
	labs := changed.Offerings[0].Configurations[0].Parts[1].Sections
	labs[3].Name, changed.Courses[labs[3].Course].Name = "Evening", "MATH101 Evening lab"

	for _, kind := range []output.Kind{output.Project, output.Workbook} {
		got, err := input.ReadTimetable(exportOf(t, kind, p, planted), changed, xlsx.Read)
		if err != nil {
			t.Fatal(err)
		}
		if unplaced := got.Timetable.Unplaced(); !slices.Equal(unplaced, []int{0, labs[3].Course}) {
			t.Errorf("%s: %v are unplaced", kind, unplaced)
		}
		for event, place := range got.Timetable {
			if place.Placed() && (changed.When(event, place.Slot) != p.When(event, planted[event].Slot) || place.Room != planted[event].Room) {
				t.Errorf("%s: %s moved", kind, p.EventName(event))
			}
		}
		if first, second := got.Sections[labs[0].Course], got.Sections[labs[1].Course]; first[0] != 1 || second[0] != 0 || got.Sections[labs[3].Course] != nil {
			t.Errorf("%s: the labs hold %v and %v", kind, first, second)
		}
		if kind == output.Project && !slices.Equal(got.Pins, []model.Pin{{Event: 2, Slot: got.Timetable[2].Slot, Room: planted[2].Room}}) {
			t.Errorf("the pins are %v", got.Pins)
		}
		for _, want := range []string{"is not one of its times", "S00003 is not kept in MATH101 Lab 3: they are not enrolled in MATH101", "MATH101 Lab 4: the problem has no such section"} {
			if !strings.Contains(got.Lost.Error(), want) {
				t.Errorf("%s: no note %q in:\n%v", kind, want, got.Lost)
			}
		}
	}
}

func TestAClassThatGainsOrLosesItsRoomCarries(t *testing.T) {
	_, p, planted := plantedTerm(t)
	changed, _, _ := plantedTerm(t)
	p.Courses[0].NoRoom, p.Courses[0].Rooms, planted[0].Room = true, nil, model.None
	changed.Courses[1].NoRoom, changed.Courses[1].Rooms = true, nil
	got, err := input.ReadTimetable(exportOf(t, output.Project, p, planted), changed, nil)
	if err != nil || got.Timetable[0].Placed() || got.Timetable[1] != (model.Place{Slot: planted[1].Slot, Room: model.None}) {
		t.Fatalf("got %v, %v", got.Timetable, err)
	}
	if want := "MATH101 Lecture 1 loses its place: it needs a room now"; len(got.Lost) != 1 || got.Lost[0].Message != want {
		t.Errorf("got %v", got.Lost)
	}
}

func TestTablesDoNotUpdateWhatTheyCannotHold(t *testing.T) {
	p := collegeProblem(t)
	p.Curricula, p.Emphasis = true, &model.Emphasis{}
	const want = "the tables have no place for this problem's curricula and weights of its own"
	if err := (output.Request{Kind: output.Tables, Problem: p}).Check(); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("writing gives %v", err)
	}
	for _, files := range [][]input.File{college(replacing()), college(replacing())[:1]} {
		result := input.Read(files, input.Options{Current: p})
		if slices.ContainsFunc(result.Found, func(f input.Found) bool { return f.Origin != input.Tables }) || !strings.Contains(result.Notes.Error(), "college is not updated, since "+want) {
			t.Errorf("dropping %d tables gives %+v", len(files), result)
		}
	}
}
