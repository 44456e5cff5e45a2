package tabular

import (
	"slices"
	"strconv"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// List writes a timetable with a row for each weekday of each meeting, in the
// order of the events. An unplaced meeting has one row, with no day, times or room.
func List(p *model.Problem, t model.Timetable) format.Sheet {
	extra := extrasOf(p)
	header := []string{"course", "title", "day", "start", "end", "room", "teachers", "students"}
	s := format.Sheet{Name: "Timetable", Numbers: []int{7}, Rows: [][]string{extra.add(header, "part", "section", "weeks")}}
	labels, people := weekly.Labels(p), weekly.Headcounts(p)
	for event, place := range t {
		c, label, at := p.CourseOf(event), labels[p.Events[event].Course], cellsOf(p, event, place)
		for _, day := range at.days {
			cells := []string{label.Course, label.Title, day, at.start, at.end, at.room, teacherList(p, c), countCell(people[p.Events[event].Course])}
			s.Rows = append(s.Rows, extra.add(cells, label.Part, label.Section, at.weeks))
		}
	}
	return s
}

func countCell(people int) string {
	if people == model.None {
		return ""
	}
	return strconv.Itoa(people)
}

// extras says which of the last columns a problem has a use for.
type extras struct{ sections, weeks bool }

func extrasOf(p *model.Problem) extras { return extras{len(p.Offerings) > 0, weekly.HasWeeks(p)} }

func (e extras) add(cells []string, part, section string, weeks ...string) []string {
	if cells = slices.Clip(cells); e.sections {
		cells = append(cells, part, section)
	}
	if e.weeks {
		cells = append(cells, weeks...)
	}
	return cells
}

// placeCells is a place as text. Where there is none, it has one empty day.
type placeCells struct {
	days                    []string
	start, end, room, weeks string
}

func cellsOf(p *model.Problem, event int, place model.Place) placeCells {
	if !place.Placed() {
		return placeCells{days: []string{""}}
	}
	when := p.When(event, place.Slot)
	cells := placeCells{start: when.Start.String(), end: when.End.String(), weeks: when.Weeks.String()}
	for day := range when.Days.All() {
		cells.days = append(cells.days, day.String())
	}
	if place.Room != model.None {
		cells.room = p.Rooms[place.Room].Name
	}
	return cells
}
