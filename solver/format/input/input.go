// Package input reads any mix of files, for the command line and the page alike:
// instances, timetables, schedules, spreadsheets and projects, loose or packed.
package input

import (
	"fmt"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/project"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// Options give [Read] what it cannot find in the files.
type Options struct {
	// Mappings replace what was recognised in the tables that they name.
	Mappings []sheet.Mapping
	// Encodings overrides [File.Encoding] for the files that it names, as [Result.Decodings] does.
	Encodings map[string]string
	// Workbook is xlsx.Read. It is passed in because it is large.
	Workbook func(name string, data []byte) ([]format.Table, error) `json:"-"`
	// Current is the problem that the user has open, if any, and Timetable is
	// its timetable. Files may update the one or replace the other.
	Current   *model.Problem
	Timetable model.Timetable
}

// Origin says how a problem came about.
type Origin string

// The origins.
const (
	Instance Origin = "instance"
	Tables   Origin = "tables"
	Project  Origin = "project"
	// Schedule is a class schedule, which holds a problem and its timetable; see [model.Schedule].
	Schedule Origin = "schedule"
	// Update is the current problem with some or all of its tables replaced. Its
	// timetable, pins and weights have been carried over.
	Update Origin = "update"
	// TimetableOnly is the current problem with a timetable from the files.
	TimetableOnly Origin = "timetable"
)

// Found is one problem.
type Found struct {
	// Name is the problem's, or that of the timetable's file if several came for it.
	Name   string
	Origin Origin
	// File is the one that held the problem. It is empty for tables, and for the current problem.
	File string
	// Problem has its students in the sections that came with the timetable, if any did.
	Problem *model.Problem
	// Timetable is nil if none came with the problem.
	Timetable model.Timetable
	Settings  project.Settings
}

// Result is all that [Read] made of some files. One bad file does not keep the
// problems in the others from being found.
type Result struct {
	Found []Found
	// Tables describes the tables that are in use or not recognised.
	Tables []sheet.Layout
	// Missing lists the tables that an import still needs.
	Missing []sheet.Kind
	// Unread lists the tables that seem to have come, but could not be read.
	Unread []sheet.Kind
	// Decodings describes the CSV files that are not Unicode.
	Decodings []format.Decoding
	// Errors kept something from being read. Notes tell of what was left out or guessed.
	Errors, Notes format.Errors
}

// Err returns the errors, with one more if tables are missing or there is no problem.
func (r Result) Err() error {
	errs := slices.Clone(r.Errors)
	for _, kind := range r.Missing {
		var columns []string
		for _, column := range kind.Columns() {
			if column.Required {
				columns = append(columns, column.Name)
			}
		}
		errs = append(errs, &format.Error{
			Message: fmt.Sprintf("there is no %s table", kind), Remedy: fmt.Sprintf("add a file or sheet headed %q", strings.Join(columns, ", ")),
		})
	}
	if len(errs) == 0 && len(r.Found) == 0 {
		errs = append(errs, &format.Error{Message: "there is no problem to read", Remedy: wanted})
	}
	return errs.Err()
}

const wanted = "give a class schedule, a .tim, ITC-2019 .xml or .ctt file, a project file, or the rooms, courses and enrolments as CSV files or an .xlsx workbook"

// reader sorts files into what they hold, and then puts that together.
type reader struct {
	Result
	options Options

	tables     []table
	timetables []timetableFile
	// guesses are the files whose encoding was guessed.
	guesses []guess
	// others are the files of no use, which are errors only if no problem is found.
	others format.Errors
	// lostTable is set if a table could not be read, so the rest are not the whole problem.
	lostTable bool
	// unpacked and entries count towards the limits on archives.
	unpacked uint64
	entries  int
}

// Read finds the problems in the files, each with its timetable if one came.
// A file is known by its content first and by its name second.
func Read(files []File, options Options) Result {
	r := addAll(files, options)
	r.takeSchedules()
	r.pairRosters()
	r.buildTables()
	r.matchTimetables()
	if len(r.Found) == 0 {
		r.Errors = append(r.Errors, r.others...)
	} else {
		r.Notes = append(r.Notes, r.others...)
	}
	if len(r.Found)+len(r.Missing)+len(r.Errors) == 0 {
		r.Errors = format.ErrorsOf(r.Err(), "")
	}
	return r.Result
}

func (r *reader) fail(file File, err error) {
	r.Errors = append(r.Errors, format.ErrorsOf(err, file.Name)...)
}
