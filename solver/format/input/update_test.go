package input_test

import (
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// exampleTable returns a table of the full example that the page offers, with some text replaced.
func exampleTable(kind sheet.Kind, pairs ...string) input.File {
	name := "example/" + string(kind) + ".csv"
	return file(name, replacing(pairs...)(string(must(os.ReadFile("../../../app/internal/ui/"+name)))))
}

func solvedExample(t *testing.T) input.Options {
	t.Helper()
	var files []input.File
	for _, kind := range sheet.AllKinds() {
		files = append(files, exampleTable(kind))
	}
	read := input.Read(files, input.Options{})
	if read.Err() != nil || read.Notes != nil {
		t.Fatalf("errors %v, notes %v", read.Err(), read.Notes)
	}
	p := read.Found[0].Problem
	result := must(solver.Solve(t.Context(), p, solver.Options{Steps: 2_000_000, Goal: solver.GoalFeasible, Workers: 1, Seed: 1}))
	if !result.Score.Feasible() {
		t.Fatalf("the example is not solved: %+v", result.Score)
	}
	return input.Options{Current: p.WithSections(result.Sections), Timetable: result.Best}
}

func TestTheExampleSurvivesAProjectAndItsOwnTables(t *testing.T) {
	open := solvedExample(t)
	p := open.Current
	if saved := only(t, input.Options{}, exportOf(t, output.Project, p, open.Timetable)); !reflect.DeepEqual(saved.Problem, p) {
		t.Errorf("the project holds\n%+v, not\n%+v", saved.Problem, p)
	}
	p.Pins = append(p.Pins, model.Pin{Event: 0, Slot: open.Timetable[0].Slot, Room: open.Timetable[0].Room})
	drops := []input.File{exportOf(t, output.Tables, p, nil)}
	for _, kind := range sheet.AllKinds() {
		drops = append(drops, exampleTable(kind))
	}
	for _, drop := range drops {
		found := only(t, open, drop)
		if found.Origin != input.Update || !slices.Equal(found.Timetable, open.Timetable) || found.Problem.Score(found.Timetable) != p.Score(open.Timetable) ||
			len(found.Problem.Pins) != 2 || len(found.Problem.Rules) != len(p.Rules) {
			t.Errorf("%s: got %+v", drop.Name, found.Problem)
		}
	}
	expectReadBack(t, p, open.Timetable, output.CSV, output.Rosters)
}

func TestSectionsFollowNewEnrolments(t *testing.T) {
	open := solvedExample(t)
	found := only(t, open, exampleTable(sheet.Enrolments, "MATH101,48", "MATH101,56", "00417,POL200,,Seminar,A", "00417,POL200,,Seminar,B"))
	p := found.Problem
	lab := slices.IndexFunc(p.Courses, func(c model.Course) bool { return c.Name == "CHEM101 Lab 4" })
	order := p.Rules[slices.IndexFunc(p.Rules, func(r model.Rule) bool { return r.Kind == "in order" })]
	if lab < 0 || !slices.Contains(order.Of, lab) || !slices.Equal(found.Timetable.Unplaced(), p.EventsByCourse()[lab]) {
		t.Fatalf("got %+v, with %v", p, found.Timetable)
	}
	for _, fault := range p.Misenrolments() {
		if len(fault.Courses) > 0 {
			t.Errorf("%s is left astray in %v", p.Students[fault.Student].Name, fault.Courses)
		}
	}
	repaired := must(solver.Solve(t.Context(), p, solver.Options{Steps: 2_000_000, Workers: 1, From: found.Timetable, Repair: true}))
	if !repaired.Score.Feasible() {
		t.Errorf("a repair gives %+v", repaired.Score)
	}
}

func TestWhatAnUpdateReplaces(t *testing.T) {
	open := solvedExample(t)
	pins := func(p *model.Problem) (labels []string) {
		for _, pin := range p.Pins {
			labels = append(labels, p.TimeLabel(pin.Event, pin.Slot)[:9])
		}
		return labels
	}
	for cells, want := range map[string][]string{"Thursday,15:00": {"Thu 15:00"}, ",": nil} {
		if got := pins(only(t, open, exampleTable(sheet.Courses, "Wednesday,15:00", cells)).Problem); !slices.Equal(got, want) {
			t.Errorf("%s: the pins are %v", cells, got)
		}
	}
	if rules := only(t, open, file("rules.csv", "rule,for,value,weight")).Problem.Rules; len(rules) != 1 || rules[0].Kind != "avoid" {
		t.Errorf("an empty rules table leaves %+v", rules)
	}
	result := input.Read([]input.File{exampleTable(sheet.Courses, "Exercises", "Tutorial")}, open)
	if result.Err() != nil || !strings.Contains(result.Notes.Error(), "the rule same room for MATH101 Exercises is left out") {
		t.Errorf("got %v, and the notes %v", result.Err(), result.Notes)
	}
	result = input.Read([]input.File{exampleTable(sheet.Patterns, "short", "brief")}, open)
	if result.Found != nil || !strings.Contains(result.Errors.Error(), "no pattern short") {
		t.Errorf("losing a pattern that is in use gives %+v", result)
	}
}

func TestCoursesThatLookLikeATimetableArePinned(t *testing.T) {
	p := only(t, input.Options{}, csvFiles("rooms", "room,capacity\nR1,9\nR2,9", "enrolments", "student,course\nS,A",
		"courses", "course,teachers,day,start,room\nA,T,Tue,9:00,R2\nB,T,,,")...).Problem
	if !slices.Equal(p.Pins, []model.Pin{{Slot: 9, Room: model.None}}) || !slices.Equal(p.Courses[0].Within, []int{1}) {
		t.Errorf("got %+v", p)
	}
}

func TestRulesKeepThePartsThatTheyName(t *testing.T) {
	files := csvFiles("courses", "course,part\nA,Lecture\nB,Lab", "enrolments", "student,course\nS,A", "rooms", "room,capacity\nR,9", "rules", "rule,for\nin order,A Lecture; B Lab")
	p := only(t, input.Options{}, files...).Problem
	for _, drop := range files {
		if got := only(t, input.Options{Current: p}, drop).Problem; !reflect.DeepEqual(got.Rules, p.Rules) || len(p.Rules) != 1 {
			t.Errorf("%s leaves the rules %+v", drop.Name, got.Rules)
		}
	}
}
