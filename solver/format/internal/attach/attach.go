// Package attach joins the tables that come for a class schedule to the problem
// that was read from it. No class or room changes its index, so a timetable, its
// pins and the rules hold as they are.
package attach

import (
	"errors"
	"fmt"
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// Kinds lists the tables that a schedule can take.
func Kinds() []sheet.Kind {
	return []sheet.Kind{sheet.Rooms, sheet.Enrolments, sheet.Unavailable, sheet.Travel, sheet.Dates, sheet.Rules}
}

// Result is what came of [Tables].
type Result struct {
	// Problem is nil if there are errors.
	Problem       *model.Problem
	Errors, Notes format.Errors
	// Foreign is set if the rooms or the enrolments have nothing in common with the schedule.
	Foreign error
}

// joiner writes to a copy of the problem.
type joiner struct {
	Result
	p        *model.Problem
	schedule *model.Schedule
	// timetable is as it stands now, which need not be as the file has it.
	timetable model.Timetable
	tables    tabular.Beside
	sources   []tabular.Source
}

// Tables returns a schedule's problem with some tables, each in place of any earlier one of its kind.
func Tables(old *model.Problem, t model.Timetable, sources []tabular.Source) Result {
	p, sheets, schedule := *old, *old.Sheets, *old.Schedule()
	p.Sheets, sheets.Schedule, schedule.Seats = &sheets, &schedule, slices.Clone(schedule.Seats)
	p.Rooms, p.Courses, p.Rules = slices.Clone(p.Rooms), slices.Clone(p.Courses), slices.Clone(p.Rules)
	p.Teachers, p.Students = slices.Clone(p.Teachers), slices.Clone(p.Students)
	if t == nil {
		t = model.NewTimetable(len(p.Events))
	}
	sources = slices.Clone(sources)
	chooseBuildings(sources, p.Rooms)
	j := &joiner{p: &p, schedule: &schedule, timetable: t, tables: tabular.NewBeside(sources), sources: sources}
	if j.tables.Has(sheet.Rooms) {
		j.joinRooms()
	}
	if j.tables.Has(sheet.Enrolments) {
		j.joinEnrolments(old)
	}
	j.constrain()
	errs, notes := j.tables.Findings()
	if j.Errors, j.Notes = append(errs, j.Errors...), append(j.Notes, notes...); j.Errors == nil {
		j.Errors = format.ErrorsOf(p.Validate(), p.Name)
	}
	if j.Errors == nil {
		j.Problem = &p
	}
	return j.Result
}

// about words a finding on the first table of a kind.
func (j *joiner) about(kind sheet.Kind, remedy, message string, args ...any) *format.Error {
	table := j.sources[slices.IndexFunc(j.sources, func(s tabular.Source) bool { return s.Layout.Kind == kind })].Table
	return &format.Error{File: table.File, Sheet: table.Sheet, Message: fmt.Sprintf(message, args...), Remedy: remedy}
}

func (j *joiner) note(kind sheet.Kind, remedy, message string, args ...any) {
	j.Notes = append(j.Notes, j.about(kind, remedy, message, args...))
}

var (
	errOtherRooms   = errors.New("the rooms table has none of its rooms")
	errOtherClasses = errors.New("the enrolments name none of its classes")
)
