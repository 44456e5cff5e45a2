package tabular

import (
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/model"
)

var changesHeader = []string{"course", "title", "from day", "from start", "from end", "from room", "to day", "to start", "to end", "to room", "teachers"}

// ChangeList writes a row for each event that moved, got a place or lost its place.
func ChangeList(p *model.Problem, before, after model.Timetable) format.Sheet {
	s := format.Sheet{Name: "Changes", Rows: [][]string{slices.Clone(changesHeader)}}
	for event := range p.Events {
		if before[event] != after[event] {
			c, from, to := p.CourseOf(event), placeCells(p, event, before[event]), placeCells(p, event, after[event])
			s.Rows = append(s.Rows, slices.Concat([]string{c.Name, c.Title}, from, to, []string{teacherList(p, c)}))
		}
	}
	return s
}
