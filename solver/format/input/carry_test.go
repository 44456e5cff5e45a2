package input_test

import (
	"bytes"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/format/sheet"
	"slotwise/solver/format/xlsx"
	"slotwise/solver/model"
)

func collegeTimetable() model.Timetable {
	return model.Timetable{{Slot: 1, Room: 1}, {Slot: 6, Room: 1}, {Slot: 4, Room: 1}, model.Nowhere(), {Slot: 0, Room: 0}, {Slot: 3, Room: 0}, {Slot: 7, Room: 2}}
}

func TestUpdateCarriesByNames(t *testing.T) {
	current := collegeProblem(t)
	current.Weights.Single = 7
	current.Pins = []model.Pin{{Event: 0, Slot: 1, Room: model.None}, {Event: 5, Slot: 3, Room: 0}, {Event: 6, Slot: model.None, Room: 2}}
	result := input.Read([]input.File{
		file("rooms.csv", "room,capacity\nstudio,24\nAula Süd,100"),
		file("courses.csv", "course,meetings\nHIS101,2\nHIS102,1\nMUS101,3"),
		file("week.csv", "day,start,end\nMon-Tue,09:00,09:50\nMon-Tue,10:00,10:50\nWed,13:30,14:20"),
	}, input.Options{Current: current, Timetable: collegeTimetable()})
	if result.Err() != nil || result.Found[0].Origin != input.Update {
		t.Fatalf("got %+v", result)
	}
	found, nowhere := result.Found[0], model.Nowhere()
	if want := (model.Timetable{{Slot: 0, Room: 1}, {Slot: 2, Room: 1}, nowhere, {Slot: 1, Room: 0}, nowhere, nowhere}); !slices.Equal(found.Timetable, want) {
		t.Errorf("got %v, want %v", found.Timetable, want)
	}
	p := found.Problem
	if !slices.Equal(p.Pins, []model.Pin{{Event: 3, Slot: 1, Room: model.None}, {Event: 1, Slot: 2, Room: 1}}) || p.Weights.Single != 7 || p.Enrolment(&p.Courses[0]) != 26 {
		t.Errorf("got %+v", p)
	}
	for _, want := range []string{
		"kept from college: enrolments, unavailable", "no course MUS102; that entry is left out", "no period starts on Wed 09:00",
		"MUS102 loses its place at Tue 10:00 in Studio", "HIS102 loses its pin: there is no room 007",
	} {
		if !strings.Contains(result.Notes.Error(), want) {
			t.Errorf("no note %q in:\n%v", want, result.Notes)
		}
	}
}

func TestUnchangedTablesChangeNothing(t *testing.T) {
	current := collegeProblem(t)
	for _, table := range college(replacing()) {
		found := only(t, input.Options{Current: current, Timetable: collegeTimetable()}, table)
		if !reflect.DeepEqual(found.Problem, current) || !slices.Equal(found.Timetable, collegeTimetable()) {
			t.Errorf("%s: got %+v", table.Name, found)
		}
	}
}

func TestOtherRoomsStartANewImport(t *testing.T) {
	result := input.Read([]input.File{file("rooms.csv", "room,capacity\nA,1\nB,2\nStudio,3")}, input.Options{Current: collegeProblem(t)})
	if result.Found != nil || !slices.Equal(result.Missing, []sheet.Kind{sheet.Courses, sheet.Enrolments}) {
		t.Errorf("got %+v", result)
	}
}

func TestExportsReadBackAsTimetables(t *testing.T) {
	p, other := collegeProblem(t), only(t, input.Options{}, file("a.tim", instance)).Problem
	for _, kind := range []output.Kind{output.Solution, output.CSV, output.Workbook, output.Project} {
		var out bytes.Buffer
		request := output.Request{Kind: kind, Problem: p, Timetable: collegeTimetable()}
		if err := output.Write(&out, request, xlsx.Write); err != nil {
			t.Fatal(err)
		}
		exported := input.File{Name: request.FileName(), Data: out.Bytes()}
		if got, err := input.ReadTimetable(exported, p, xlsx.Read); err != nil || got.Lost != nil || !slices.Equal(got.Timetable, collegeTimetable()) {
			t.Errorf("%s: got %+v, %v", kind, got, err)
		}
		if found := only(t, input.Options{Current: p}, exported); !slices.Equal(found.Timetable, collegeTimetable()) {
			t.Errorf("%s: got %+v", kind, found)
		}
		if _, err := input.ReadTimetable(exported, other, xlsx.Read); err == nil {
			t.Errorf("%s was taken for another problem", kind)
		}
	}
}
