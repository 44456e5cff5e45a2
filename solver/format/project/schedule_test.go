package project_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/format/input"
	"slotwise/solver/format/project"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

func TestVersion3(t *testing.T) {
	got, err := project.Read(strings.NewReader(fixture(t, 3)), "a.slotwise")
	if err != nil {
		t.Fatal(err)
	}
	p, s := got.Problem, got.Problem.Schedule()
	for what, ok := range map[string]bool{
		"cells":    s.File == "spring.csv" && s.HeaderRow == 3 && s.Cells[4][s.Columns["time"]] == "10:00 AM-10:50 AM",
		"rows":     s.Rows[2].Fate == model.RowCrossListed && s.Rows[3].Fate == model.RowUntimed && s.Rows[4].Reason == "it is cancelled",
		"sections": s.Sections[2].Key == "103" && slices.Equal(s.Sections[2].Classes, []int{1}) && s.Sections[3].Enrolled == model.None,
		"classes":  s.Classes[1] == model.ScheduleClass{Time: p.When(1, 1), Room: "ART 5"},
		"seats":    p.Seating(0) == model.SeatsGiven && p.Seating(1) == model.SeatsGuessed,
	} {
		if !ok {
			t.Errorf("wrong %s in %+v", what, s)
		}
	}
	if again := written(t, got); again != fixture(t, 3) {
		t.Errorf("version 3 is now written differently:\n%s", again)
	}
}

func TestAScheduleComesBackWhole(t *testing.T) {
	file := generate.SampleSchedule().Schedule.CSV()
	found := input.Read([]input.File{{Name: "spring.csv", Data: file}}, input.Options{}).Found[0]
	want := project.Project{Problem: found.Problem, Timetable: found.Timetable}
	content := written(t, want)
	if got, err := project.Read(strings.NewReader(content), "a"); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("the project changed (error: %v)", err)
	}
	if len(content) > 5*len(file) {
		t.Errorf("a schedule of %d bytes takes %d", len(file), len(content))
	}
}

func TestRefusalsOfASchedule(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{`"numbers":[4,`, `"numbers":[`, "rows differ in length"},
		{`"numbers":[4,`, `"numbers":[40,`, "row 40 of the schedule is missing"},
		{`"keys":["101",`, `"keys":[`, "sections differ in length"},
		{`"no time"`, `"lost"`, `has "lost" where`},
		{`"classes":[[0],[1],[1],[]]}`, `"classes":[[0],[1],[7],[]]}`, "unknown class"},
		{`"times":[0,1]`, `"times":[0,2]`, "names time 2"},
		{`[""]`, `null`, "null"},
	} {
		_, err := project.Read(strings.NewReader(strings.Replace(fixture(t, 3), c.old, c.new, 1)), "a.slotwise")
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}
