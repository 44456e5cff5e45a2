package input

import (
	"fmt"
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/attach"
	"slotwise/solver/format/internal/schedule"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/sheet"
)

// joinSchedules gives the tables to the schedules that came with them, or else to
// the one that is open. It reports false if they are the start of another problem.
func (r *reader) joinSchedules() bool {
	hasSchedule := func(f Found) bool { return f.Problem != nil && f.Problem.Schedule() != nil }
	open := Found{Origin: Update, Problem: r.options.Current, Timetable: r.options.Timetable}
	fresh := slices.ContainsFunc(r.Found, hasSchedule)
	if !fresh && !hasSchedule(open) {
		return false
	}
	r.claimEnrolments()
	latest := r.latestTables()
	sources := sourcesOf(latest)
	hasCourses := false
	for i, t := range latest {
		if !r.mapped(t) || t.Layout.Kind == sheet.Enrolments {
			sources[i].Layout = tabular.BesideSchedule(t.Table, t.Layout)
		}
		hasCourses = hasCourses || sources[i].Layout.Kind == sheet.Courses
	}
	used := slices.DeleteFunc(slices.Clone(sources), func(s tabular.Source) bool { return !slices.Contains(attach.Kinds(), s.Layout.Kind) })
	switch {
	case len(sources) == 0, hasCourses && (!fresh || len(tabular.Missing(sources)) == 0):
		return false
	case !fresh:
		return r.updateSchedule(open, sources, used)
	}
	r.describeBeside(sources, used)
	if slices.ContainsFunc(used, func(s tabular.Source) bool { return s.Layout.Kind == sheet.Rooms }) {
		r.Notes = slices.DeleteFunc(r.Notes, func(note *format.Error) bool { return note.Remedy == schedule.AddRooms })
	}
	for i, found := range r.Found {
		if hasSchedule(found) && len(used) > 0 {
			r.takeJoined(&r.Found[i], attach.Tables(found.Problem, found.Timetable, used))
		}
	}
	return true
}

// claimEnrolments takes back those that list each class's time and room too, and so looked like a timetable.
func (r *reader) claimEnrolments() {
	r.timetables = slices.DeleteFunc(r.timetables, func(f timetableFile) bool {
		claimed := f.list != nil && !isExport(f.list.Layout) && tabular.BesideSchedule(f.list.Table, f.list.Layout).Kind == sheet.Enrolments
		if claimed {
			r.tables = append(r.tables, table{*f.list, f.Drop})
		}
		return claimed
	})
}

func (r *reader) mapped(t table) bool {
	return slices.ContainsFunc(r.options.Mappings, func(m sheet.Mapping) bool { return m.File == t.Table.File && m.Sheet == t.Table.Sheet && m.Kind != "" })
}

func (r *reader) updateSchedule(open Found, sources, used []tabular.Source) bool {
	if len(used) == 0 {
		return false
	}
	open.Name = open.Problem.Name
	joined := attach.Tables(open.Problem, open.Timetable, used)
	if joined.Foreign != nil {
		r.Notes = append(r.Notes, &format.Error{
			Message: fmt.Sprintf("%s is not updated, since %v", open.Name, joined.Foreign), Remedy: "it stays as it is, and these tables start a problem of their own",
		})
		return false
	}
	if r.describeBeside(sources, used); r.takeJoined(&open, joined) {
		r.Found = append(r.Found, open)
	}
	return true
}

// describeBeside lists the tables, and says which of them a schedule has no use for.
func (r *reader) describeBeside(sources, used []tabular.Source) {
	for _, s := range sources {
		switch kind := s.Layout.Kind; {
		case kind == "":
			err, serious := tabular.Unrecognised(s.Layout, used)
			if serious && slices.Contains(attach.Kinds(), s.Layout.Guess) {
				r.Errors, r.lostTable = append(r.Errors, err), true
			} else {
				r.Notes = append(r.Notes, err)
			}
		case kind != sheet.Ignored && !slices.Contains(attach.Kinds(), kind):
			r.Notes = append(r.Notes, &format.Error{
				File: s.Table.File, Sheet: s.Table.Sheet, Message: fmt.Sprintf("the %s table is not used, since the schedule gives the classes and their times", kind),
			})
		}
		r.Tables = append(r.Tables, s.Layout)
	}
}

// takeJoined leaves a schedule as it is unless all of its tables could be read.
func (r *reader) takeJoined(found *Found, joined attach.Result) bool {
	r.Errors, r.Notes = append(r.Errors, joined.Errors...), append(r.Notes, joined.Notes...)
	if joined.Problem == nil || r.lostTable {
		return false
	}
	found.Problem = joined.Problem
	return true
}
