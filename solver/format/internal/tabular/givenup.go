package tabular

import (
	"slices"
	"strconv"

	"slotwise/solver/diagnose"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

var givenUpHeader = []string{"given up", "student", "people", "course", "time", "room", "other course", "other time", "other room"}

// GivenUp writes a row for each tolerated clash of each student, and then one
// for each class that is over its room, with the people who have no seat.
func GivenUp(p *model.Problem, t model.Timetable) format.Sheet {
	labels, sections := weekly.Labels(p), len(p.Offerings) > 0
	s := format.Sheet{Name: "Given up", Numbers: []int{2}, Rows: [][]string{slices.Clone(givenUpHeader)}}
	if sections {
		s.Rows[0] = append(s.Rows[0], "part", "section", "other part", "other section")
	}
	add := func(what, who string, people int, events ...int) {
		var classes [2][3]string
		var parts [2][2]string
		for i, event := range events {
			label := labels[p.Events[event].Course]
			classes[i] = [...]string{label.Course, weekly.When(p, p.When(event, t[event].Slot)), cellsOf(p, event, t[event]).room}
			parts[i] = [...]string{label.Part, label.Section}
		}
		cells := slices.Concat([]string{what, who, strconv.Itoa(people)}, classes[0][:], classes[1][:])
		if sections {
			cells = slices.Concat(cells, parts[0][:], parts[1][:])
		}
		s.Rows = append(s.Rows, cells)
	}
	given := diagnose.GivenUpBy(p, t)
	for _, clash := range given.Clashes {
		what, student := "clash", p.Students[clash.Student]
		if clash.Travel {
			what = "no time to travel"
		}
		add(what, student.Name, student.Count, clash.Events[:]...)
	}
	for _, class := range given.Overfull {
		add("no seat", "", class.Seats, class.Event)
	}
	return s
}
