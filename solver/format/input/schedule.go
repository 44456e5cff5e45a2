package input

import (
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/schedule"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/sheet"
)

// candidate is a table that may be a class schedule, with what else it would be.
type candidate struct {
	table
	columns *schedule.Layout
}

// takeSchedules reads the tables that are class schedules. It comes after all
// files have been added, since a table with few columns is known by its company.
func (r *reader) takeSchedules() {
	var taken []candidate
	take := func(t table) bool {
		c, ok := r.asSchedule(t)
		if ok {
			taken = append(taken, c)
		}
		return ok
	}
	tables := slices.DeleteFunc(slices.Clone(r.tables), take)
	r.timetables = slices.DeleteFunc(r.timetables, func(f timetableFile) bool { return f.list != nil && take(table{Source: *f.list, drop: f.Drop}) })
	if r.tables = tables; len(tables) == 0 {
		r.tables = nil
	}
	// A schedule starts new work, so it replaces those of earlier drops.
	latest := 0
	for _, c := range taken {
		latest = max(latest, c.drop)
	}
	taken = slices.DeleteFunc(taken, func(c candidate) bool { return c.drop < latest })
	for _, c := range taken {
		r.readSchedule(c, len(taken) > 1)
	}
	// The tables that came with a faulty schedule are not the start of another problem.
	if len(taken) > 0 && r.Found == nil && !slices.ContainsFunc(r.tables, func(t table) bool { return t.Layout.Kind == sheet.Courses }) {
		r.tables = nil
	}
}

func (r *reader) readSchedule(c candidate, several bool) {
	if lack := c.columns.Lacks(); lack != nil {
		r.Errors = append(r.Errors, lack)
		return
	}
	p, t, notes, err := schedule.Read(c.columns)
	if err != nil {
		r.Errors = append(r.Errors, format.ErrorsOf(err, c.Table.File)...)
		return
	}
	if several && c.Table.Sheet != "" {
		p.Name += " " + c.Table.Sheet
	}
	r.Found, r.Notes = append(r.Found, Found{Name: p.Name, Origin: Schedule, File: c.Table.File, Problem: p, Timetable: t}), append(r.Notes, notes...)
}

func (r *reader) asSchedule(t table) (c candidate, ok bool) {
	if r.mapped(t) || t.Layout.Kind == sheet.Ignored || isExport(t.Layout) {
		return c, false
	}
	if c.columns, ok = schedule.Recognise(t.Table); !ok {
		return c, false
	}
	c.table = t
	if c.columns.Lacks() != nil {
		// It is worth an error of its own only if it can be nothing else.
		alone := len(r.tables)+len(r.timetables) == 1
		unlikeOthers := c.columns.Telling() && (alone || t.Layout.Kind != sheet.Courses) || alone && t.Layout.Kind == ""
		return c, unlikeOthers && !r.belongs(c) && tabular.NamedKind(t.Table) == ""
	}
	if t.Layout.Kind == sheet.Unavailable && (tabular.NamedKind(t.Table) == sheet.Unavailable || !c.columns.NamesCourses()) {
		return c, false
	}
	if t.Layout.Kind == sheet.Timetable && r.hasProblemBeside(c) {
		return c, false
	}
	return c, c.columns.Telling() || !r.belongs(c) && !r.isPinnedCourses(c)
}

// isExport reports whether a table is headed as Slotwise's own list of meetings is.
func isExport(l sheet.Layout) bool {
	own := []string{"course", "title", "day", "start", "end", "room", "teachers", "students"}
	return l.Kind == sheet.Timetable && len(l.Header) >= len(own) && slices.Equal(l.Header[:len(own)], own)
}

// belongs reports whether there is another problem that the table may be a part of, or a timetable for.
func (r *reader) belongs(c candidate) bool {
	current := r.options.Current
	return r.hasProblemBeside(c) || current != nil && current.Schedule() == nil && c.columns.Mentions(current)
}

func (r *reader) hasProblemBeside(c candidate) bool {
	otherCourses := func(t table) bool {
		if t.Layout.Kind != sheet.Courses || t.Table.File == c.Table.File && t.Table.Sheet == c.Table.Sheet {
			return false
		}
		columns, ok := schedule.Recognise(t.Table)
		return !ok || columns.Lacks() != nil || !columns.GivesEnds() && !columns.Telling()
	}
	return slices.ContainsFunc(r.Found, func(f Found) bool { return f.Problem.Schedule() == nil }) || slices.ContainsFunc(r.tables, otherCourses)
}

// isPinnedCourses reports whether a table is one of courses, some of which have a day and a start.
func (r *reader) isPinnedCourses(c candidate) bool {
	kind, named := c.Layout.Kind, tabular.NamedKind(c.Table) == sheet.Courses
	accompanied := slices.ContainsFunc(r.tables, func(t table) bool { return t.Layout.Kind == sheet.Rooms || t.Layout.Kind == sheet.Enrolments })
	if c.columns.GivesEnds() {
		return kind == sheet.Courses && named && accompanied
	}
	return (kind == sheet.Courses || kind == sheet.Timetable) && (c.Layout.Unused == nil || named || accompanied)
}
