package tabular

import (
	"slices"
	"strings"

	"slotwise/internal/audit"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

var changesHeader = []string{"course", "title", "from day", "from start", "from end", "from room", "to day", "to start", "to end", "to room", "teachers"}

// ChangeList writes a row for each event that moved, got a place or lost its place.
// Rows follow for the students whose sections differ from those that they had, if anyone had any.
func ChangeList(p *model.Problem, before, after model.Timetable, had model.Sectioning) format.Sheet {
	extra, labels := extrasOf(p), weekly.Labels(p)
	s := format.Sheet{Name: "Changes"}
	add := func(cells []string, student, fromSection string) {
		if extra.sections {
			cells = append(cells, student, fromSection)
		}
		s.Rows = append(s.Rows, cells)
	}
	row := func(label weekly.Label, from, to placeCells, teachers string) []string {
		cells := []string{label.Course, label.Title}
		for _, at := range []placeCells{from, to} {
			cells = append(cells, strings.Join(at.days, "; "), at.start, at.end, at.room)
		}
		return extra.add(append(cells, teachers), label.Part, label.Section, from.weeks, to.weeks)
	}
	add(extra.add(slices.Clone(changesHeader), "part", "section", "from weeks", "to weeks"), "student", "from section")
	for event := range p.Events {
		if before[event] != after[event] {
			add(row(labels[p.Events[event].Course], cellsOf(p, event, before[event]), cellsOf(p, event, after[event]), teacherList(p, p.CourseOf(event))), "", "")
		}
	}
	meetings := p.EventsByCourse()
	side := func(t model.Timetable, course, meeting int) placeCells {
		if course == model.None || meeting >= len(meetings[course]) {
			return placeCells{}
		}
		return cellsOf(p, meetings[course][meeting], t[meetings[course][meeting]])
	}
	for _, change := range weekly.SectionChanges(p, had) {
		course := max(change.From, change.To)
		label, left, teachers := labels[course], "", ""
		if label.Section = ""; change.To != model.None {
			course, label, teachers = change.To, labels[change.To], teacherList(p, &p.Courses[change.To])
		}
		if change.From != model.None {
			left = labels[change.From].Section
		}
		for meeting := range meetings[course] {
			add(row(label, side(before, change.From, meeting), side(after, change.To, meeting), teachers), p.Students[change.Student].Name, left)
		}
	}
	return s
}

// isChangesHeader reports whether a row heads an export that is only for people to read.
func isChangesHeader(row []string) bool {
	return slices.ContainsFunc([][]string{changesHeader, givenUpHeader, studentListHeader, studentWeeksHeader, audit.Header}, func(header []string) bool {
		return slices.Equal(row[:min(len(row), len(header))], header)
	})
}
