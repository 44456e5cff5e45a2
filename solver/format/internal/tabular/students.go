package tabular

import (
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

var (
	studentListHeader  = []string{"student", "course", "title", "day", "start", "end", "room", "teachers", "clashes with"}
	studentWeeksHeader = []string{"timetable of"}
)

// StudentList writes the timetable of each of the [weekly.Students], with a row
// for each weekday of each class, in the order of the week. Unplaced classes come last.
func StudentList(p *model.Problem, t model.Timetable, selection format.Selection) (format.Sheet, error) {
	students, err := weekly.Students(p, t, selection)
	extra, labels, captions, agendaOf := extrasOf(p), weekly.Labels(p), weekly.Captions(p), weekly.Agendas(p, t)
	places, teachers := make([]placeCells, len(t)), make([]string, len(t))
	for event, place := range t {
		places[event], teachers[event] = cellsOf(p, event, place), teacherList(p, p.CourseOf(event))
	}
	s := format.Sheet{Name: "Students", Rows: [][]string{extra.add(slices.Clone(studentListHeader), "part", "section", "weeks")}}
	for _, student := range students {
		add := func(event int, day string, clashes []int) {
			label, at := labels[p.Events[event].Course], places[event]
			others := make([]string, len(clashes))
			for i, other := range clashes {
				others[i] = captions[p.Events[other].Course].Name
			}
			cells := []string{student.Name, label.Course, label.Title, day, at.start, at.end, at.room, teachers[event], strings.Join(others, "; ")}
			s.Rows = append(s.Rows, extra.add(cells, label.Part, label.Section, at.weeks))
		}
		for _, class := range agendaOf(student.Events) {
			add(class.Event, class.Day.String(), class.Clashes)
		}
		for _, event := range student.Events {
			if !t[event].Placed() {
				add(event, "", nil)
			}
		}
	}
	return s, err
}

// studentWeeks writes a row for each student who has a class, and a column for each day.
// A row for each class, as in [StudentList], would make a workbook too large to open.
func studentWeeks(p *model.Problem, t model.Timetable) format.Sheet {
	captions, agendaOf := weekly.Captions(p), weekly.Agendas(p, t)
	texts, used := make([]string, len(t)), model.DaySet(0)
	for event, place := range t {
		if texts[event] = weekly.EventName(p, captions, event); place.Placed() {
			when := p.When(event, place.Slot)
			class := words.Times(when) + " " + captions[p.Events[event].Course].Name
			texts[event], used = strings.Join(weekly.NonEmpty(class, words.Room(p, place.Room), words.Weeks(p, when)), ", "), used|when.Days
		}
	}
	days, header := slices.Collect(used.All()), slices.Clone(studentWeeksHeader)
	for _, day := range days {
		header = append(header, day.String())
	}
	if len(t.Unplaced()) > 0 {
		header = append(header, "Not placed")
	}
	s := format.Sheet{Name: "Student timetables", Wrap: true, Rows: [][]string{header}}
	for student, events := range p.EventsByStudent() {
		cells := make([]string, len(header))
		add := func(column int, line string) {
			cells[column] = strings.Join(weekly.NonEmpty(cells[column], line), "\n")
		}
		for _, class := range agendaOf(events) {
			line := texts[class.Event]
			if len(class.Clashes) > 0 {
				line = "Clash: " + line
			}
			add(1+slices.Index(days, class.Day), line)
		}
		for _, event := range events {
			if !t[event].Placed() {
				add(len(header)-1, texts[event])
			}
		}
		if cells[0] = p.Students[student].Name; len(events) > 0 {
			s.Rows = append(s.Rows, cells)
		}
	}
	return s
}
