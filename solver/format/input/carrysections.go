package input

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// carrySections keeps students in their sections, given each course's counterpart.
// Those who cannot stay get one note for each section and reason.
func (c *carrier) carrySections(counterparts []int) {
	if len(c.from.Offerings) == 0 {
		return
	}
	const named = 3
	enroller := weekly.NewEnroller(c.to)
	for course, students := range c.from.Sectioning() {
		var left []string
		var reason string
		for _, student := range students {
			name := c.from.Students[student].Name
			if loss := enroller.Add(name, counterparts[course]); loss != "" {
				left, reason = append(left, name), loss
			}
		}
		if left != nil {
			c.Lost = append(c.Lost, &format.Error{Message: fmt.Sprintf("%s %s not kept in %s: %s",
				words.List(left, named, func(name string) string { return name }), words.Agree(len(left), "is", "are"), c.from.Courses[course].Name, reason)})
		}
	}
	c.Sections = enroller.Sectioning()
}

// pairRosters gives exported rosters to the exported timetable that they came
// with: the one in their workbook, or else the only one among the files. Beside
// other tables they need a name that tells them from the enrolments, which must be there too.
func (r *reader) pairRosters() {
	alone := len(r.timetables) == 1 && len(r.tables) == 1
	enrolments := 0
	for _, t := range r.tables {
		if t.Layout.Kind == sheet.Enrolments {
			enrolments++
		}
	}
	r.tables = slices.DeleteFunc(r.tables, func(t table) bool {
		if !tabular.IsRosters(t.Source) {
			return false
		}
		at := slices.IndexFunc(r.timetables, func(f timetableFile) bool {
			return f.list != nil && (f.list.Table.File == t.Table.File || alone || len(r.timetables) == 1 && namedRosters(t.Table.File) && enrolments > 1)
		})
		if at >= 0 {
			r.timetables[at].rosters = &t.Source
		}
		return at >= 0
	})
}

func (f timetableFile) readList(p *model.Problem) (carried Carried, err error) {
	if carried.Timetable, carried.Lost, err = tabular.ReadList(*f.list, p); err != nil || f.rosters == nil {
		return carried, err
	}
	var lost format.Errors
	carried.Sections, lost, err = tabular.ReadRosters(*f.rosters, p)
	carried.Lost = append(carried.Lost, lost...)
	return carried, err
}
