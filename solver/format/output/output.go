// Package output writes every export, for the command line and the page alike.
package output

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"time"

	"slotwise/solver/format"
	"slotwise/solver/format/ctt"
	"slotwise/solver/format/internal/printable"
	"slotwise/solver/format/internal/schedule"
	"slotwise/solver/format/internal/tabular"
	"slotwise/solver/format/itc2019"
	"slotwise/solver/format/project"
	"slotwise/solver/format/tim"
	"slotwise/solver/model"
)

// Request says what to export.
type Request struct {
	Kind Kind
	// Problem has its students in the sections to export; see [model.Problem.WithSections].
	Problem *model.Problem
	// Timetable may be nil: nothing is placed.
	Timetable model.Timetable
	// Before is the timetable that [Changes] compares with, and SectionsBefore, if any, its sections.
	// A [Calendar] cancels the classes that have left it since.
	Before         model.Timetable
	SectionsBefore model.Sectioning
	// Selection narrows a [Calendar], and picks the pages of a [Printable]. It keeps
	// [RosterPages] to its classes, and [StudentTimetables] and [StudentPages] to the students in those.
	Selection format.Selection
	// Settings are saved in a [Project], and give a [Calendar] a term in place of the problem's, a time zone and an identity.
	Settings project.Settings
	// At is when a [Calendar] is exported, which says which of two is the newer.
	// If it is zero, [Write] takes the present and then calls [AwaitNextEdition].
	At time.Time
}

// Check reports why the request cannot be met. It needs no timetable, so it can
// be called before a search.
func (r Request) Check() error {
	if _, known := endings[r.Kind]; !known {
		return fmt.Errorf("there is no export %q", r.Kind)
	}
	for _, t := range []model.Timetable{r.Timetable, r.Before} {
		if t == nil {
			continue
		}
		if err := r.Problem.ValidateTimetable(t); err != nil {
			return err
		}
	}
	switch r.Kind {
	case Changes:
		return r.Problem.ValidateSectioning(r.SectionsBefore)
	case Instance:
		return tim.Fits(r.Problem)
	case Solution:
		if err := tim.FitsSolution(r.Problem); err != nil {
			return fmt.Errorf("%w; use .%s instead", err, NativeKind(r.Problem))
		}
	case CompetitionXML:
		return itc2019.Fits(r.Problem)
	case CurriculumSolution:
		return ctt.Fits(r.Problem)
	case Tables:
		if err := tabular.Holds(r.Problem); err != nil {
			return fmt.Errorf("%w; save it as a project file instead", err)
		}
	case Schedule, ScheduleWorkbook:
		if r.Problem.Schedule() == nil {
			return schedule.ErrNone
		}
	case Calendar, Calendars:
		_, err := r.edition()
		return cmp.Or(err, r.Problem.ValidateSectioning(r.SectionsBefore))
	}
	return nil
}

// Write writes an export. The workbook writer, xlsx.Write, is passed in because
// it is large; it may be nil unless the kind is [Workbook], [ScheduleWorkbook] or [Tables].
func Write(w io.Writer, r Request, workbook func([]format.Sheet) ([]byte, error)) error {
	if err := r.Check(); err != nil {
		return err
	}
	p, t := r.Problem, r.orEmpty(r.Timetable)
	switch r.Kind {
	case CSV:
		return tabular.WriteCSV(w, tabular.List(p, t))
	case Changes:
		return tabular.WriteCSV(w, tabular.ChangeList(p, r.orEmpty(r.Before), t, r.SectionsBefore))
	case Workbook:
		return writeWorkbook(w, tabular.Workbook(p, t), workbook)
	case Tables:
		return writeWorkbook(w, tabular.Tables(p), workbook)
	case Calendar, Calendars:
		return r.writeCalendars(w)
	case Printable:
		return printable.Write(w, p, t, r.Selection)
	case Instance:
		return tim.Write(w, p)
	case CompetitionXML:
		return itc2019.WriteSolution(w, p, t)
	case CurriculumSolution:
		return ctt.WriteSolution(w, p, t)
	case Rosters:
		return tabular.WriteCSV(w, tabular.Rosters(p))
	case RosterPages:
		return printable.WriteRosters(w, p, t, r.Selection)
	case StudentPages:
		return printable.WriteStudents(w, p, t, r.Selection)
	case StudentTimetables:
		list, err := tabular.StudentList(p, t, r.Selection)
		if err != nil {
			return err
		}
		return tabular.WriteCSV(w, list)
	case GivenUp:
		return tabular.WriteCSV(w, tabular.GivenUp(p, t))
	case Schedule, ScheduleWorkbook:
		return writeSchedule(w, r.Kind, p, t, workbook)
	case Audit:
		return printable.WriteAudit(w, p, t)
	case AuditLists:
		return writeAuditLists(w, p, t)
	case Project:
		return project.Write(w, project.Project{Problem: p, Timetable: r.Timetable, Settings: r.Settings})
	default:
		return tim.WriteSolution(w, t)
	}
}

func (r Request) orEmpty(t model.Timetable) model.Timetable {
	if t == nil {
		return model.NewTimetable(len(r.Problem.Events))
	}
	return t
}

func writeSchedule(w io.Writer, kind Kind, p *model.Problem, t model.Timetable, workbook func([]format.Sheet) ([]byte, error)) error {
	table, err := schedule.Revise(p, t)
	switch {
	case err != nil:
		return err
	case kind == ScheduleWorkbook:
		return writeWorkbook(w, []format.Sheet{schedule.Sheet(table)}, workbook)
	}
	return schedule.WriteCSV(w, table)
}

func writeWorkbook(w io.Writer, sheets []format.Sheet, workbook func([]format.Sheet) ([]byte, error)) error {
	if workbook == nil {
		return errors.New("workbooks cannot be written here; export CSV instead")
	}
	data, err := workbook(sheets)
	if err != nil {
		return err
	}
	_, err = w.Write(data)
	return err
}
