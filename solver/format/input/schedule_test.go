package input_test

import (
	"slices"
	"testing"

	"slotwise/solver/format/input"
	"slotwise/solver/model"
)

func TestScheduleIsToldFromOtherTables(t *testing.T) {
	file := func(name, content string) input.File { return input.File{Name: name, Data: []byte(content)} }
	rooms, enrolments := file("rooms.csv", "room,capacity\nHall,50\n"), file("enrolments.csv", "student,course\ns1,A\n")
	tables := []input.File{rooms, enrolments, file("courses.csv", "course,teachers\nA,P\n")}
	open := input.Read(tables, input.Options{}).Found[0].Problem
	schedule := file("autumn.csv", "CRN,Course,Days,Time,Room,Instructor\n1,A,MW,9:00-9:50,Hall,P\n")
	openSchedule := input.Read([]input.File{schedule}, input.Options{}).Found[0].Problem
	list := file("list.csv", "Course,Day,Start,End,Room,Teacher\nA,Mon,09:00,10:00,Hall,P\n")
	pinned := file("data.csv", "course,teachers,day,start,minutes,rooms\nA,P,Mon,09:00,60,Hall\n")
	for _, c := range []struct {
		name    string
		files   []input.File
		current *model.Problem
		// want is empty if no problem is found.
		want input.Origin
	}{
		{"a schedule on open work", []input.File{schedule}, open, input.Schedule},
		{"a schedule on another", []input.File{schedule}, openSchedule, input.Schedule},
		{"a plain list alone", []input.File{list}, nil, input.Schedule},
		{"a plain list of other courses", []input.File{file("list.csv", "Course,Day,Start,End,Room\nZ,Mon,09:00,10:00,Hall\n")}, open, input.Schedule},
		{"a plain list of the open courses", []input.File{list}, open, input.TimetableOnly},
		{"a plain list with its tables", append(slices.Clone(tables), list), nil, input.Tables},
		{"the exported list alone", []input.File{file("t.csv", "course,title,day,start,end,room,teachers,students\nA,,Monday,09:00,10:00,Hall,P,1\n")}, nil, ""},
		{"courses with pins", []input.File{rooms, enrolments, pinned}, nil, input.Tables},
		{"courses with pins alone", []input.File{pinned}, nil, ""},
		{"absences", []input.File{file("away.csv", "room,day,from,to,event\nHall,Mon,09:00,10:00,Open day 2\n")}, open, input.Update},
		{"absences by name", []input.File{file("unavailable.csv", "teacher,day,from,to,room,title\nP,Mon,09:00,10:00,Hall,Board\n")}, open, input.Update},
		{"students' timetables", []input.File{file("t.csv", "student,course,day,start,end,room\ns1,Z,Mon,09:00,10:00,Hall\n")}, nil, ""},
	} {
		result := input.Read(c.files, input.Options{Current: c.current})
		var got input.Origin
		for _, found := range result.Found {
			got += found.Origin
		}
		if got != c.want {
			t.Errorf("%s is read as %q, with the error %v; want %q", c.name, got, result.Err(), c.want)
		}
	}
}

func TestFaultyScheduleGetsOneMessage(t *testing.T) {
	rooms := input.File{Name: "rooms.csv", Data: []byte("room,capacity\nHall,50\n")}
	for _, content := range []string{"CRN,Course,Days,Time,Room\n1,A,MW,morning,Hall\n", "CRN,Course,Days,Room\n1,A,MW,Hall\n"} {
		result := input.Read([]input.File{{Name: "autumn.csv", Data: []byte(content)}, rooms}, input.Options{})
		if len(result.Errors) != 1 || result.Errors[0].File != "autumn.csv" || result.Missing != nil {
			t.Errorf("%q gives %v", content, result.Err())
		}
	}
}
