package tabular

import (
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

var changesHeader = []string{"course", "title", "from day", "from start", "from end", "from room", "to day", "to start", "to end", "to room", "teachers"}

// ChangeList writes a row for each event that moved, got a place or lost its place.
func ChangeList(p *model.Problem, before, after model.Timetable) format.Sheet {
	extra, labels := extrasOf(p), weekly.Labels(p)
	s := format.Sheet{Name: "Changes", Rows: [][]string{extra.add(slices.Clone(changesHeader), "part", "section", "from weeks", "to weeks")}}
	for event := range p.Events {
		if before[event] == after[event] {
			continue
		}
		label, from, to := labels[p.Events[event].Course], cellsOf(p, event, before[event]), cellsOf(p, event, after[event])
		cells := []string{label.Course, label.Title}
		for _, at := range []placeCells{from, to} {
			cells = append(cells, strings.Join(at.days, "; "), at.start, at.end, at.room)
		}
		s.Rows = append(s.Rows, extra.add(append(cells, teacherList(p, p.CourseOf(event))), label.Part, label.Section, from.weeks, to.weeks))
	}
	return s
}

// isChangesHeader reports whether a row heads an export that is only for people to read.
func isChangesHeader(row []string) bool {
	return slices.ContainsFunc([][]string{changesHeader, givenUpHeader}, func(header []string) bool {
		return slices.Equal(row[:min(len(row), len(header))], header)
	})
}
