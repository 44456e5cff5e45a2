package main

import (
	"cmp"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"slotwise/solver/format/output"
	"slotwise/solver/format/xlsx"
	"slotwise/solver/model"
)

const outputHelp = `The extension of -o picks the format, and -o may be repeated:
  .sln       a line "slot room" for each event    .csv   a row for each meeting
  .xlsx      that list, rosters and room grids    .ics   a calendar (--by, --only, --term-start)
  .html      weekly pages to print (--by, --only) .tim   the problem itself, if it fits the format
  .xml       an ITC-2019 solution                 .sol   a solution for a .ctt or .ectt
  .slotwise  a project: problem, timetable, pins and settings
  .zip       a calendar for each room, or with --by for each teacher, student, cohort or course`

// export is a file to write.
type export struct {
	path string
	output.Request
}

// unzipped is a file's name without the .gz that may end it.
func unzipped(path string) string {
	if extension := filepath.Ext(path); strings.EqualFold(extension, ".gz") {
		return strings.TrimSuffix(path, extension)
	}
	return path
}

// newExport completes a request with the kind that the file's name asks for.
func newExport(path string, request output.Request) (e export, err error) {
	request.Kind, err = output.KindOf(unzipped(path))
	return export{path, request}, err
}

// list is an export with a flag of its own, as CSV and perhaps as pages to print or as a workbook.
type list struct {
	flag, usage          string
	csv, pages, workbook output.Kind
}

var lists = []list{
	{"rosters", "write who is in each section or course to this .csv or .html `FILE`", output.Rosters, output.RosterPages, ""},
	{"student-timetables", "write each student's own timetable to this .csv or .html `FILE`", output.StudentTimetables, output.StudentPages, ""},
	{"given-up", "write the students with a clash, and the classes that are over their rooms, to this .csv `FILE`", output.GivenUp, "", ""},
	{"audit", "write an audit to this `FILE`: .html to print on a page or two, or .csv for its whole lists", output.AuditLists, output.Audit, ""},
	{"write-back", "write a class schedule in the columns that it came in, with the changes made, to this .csv or .xlsx `FILE`", output.Schedule, "", output.ScheduleWorkbook},
}

func (l list) export(path string, request output.Request) (export, error) {
	switch kind, _ := output.KindOf(unzipped(path)); {
	case kind == output.CSV:
		request.Kind = l.csv
	case l.workbook != "" && kind == output.Workbook:
		request.Kind = l.workbook
	case l.workbook != "":
		return export{}, usagef("the file of --%s must end in .csv or .xlsx", l.flag)
	case l.pages == "":
		return export{}, usagef("--%s writes CSV, so its file must end in .csv", l.flag)
	case kind == output.Printable:
		request.Kind = l.pages
	default:
		return export{}, usagef("the file of --%s must end in .csv or .html; for a workbook, use -o FILE.xlsx", l.flag)
	}
	return export{path, request}, nil
}

func (e export) write() error {
	return writeFile(e.path, func(w io.Writer) error {
		if unzipped(e.path) == e.path {
			return output.Write(w, e.Request, xlsx.Write)
		}
		packed := gzip.NewWriter(w)
		return errors.Join(output.Write(packed, e.Request, xlsx.Write), packed.Close())
	})
}

type exports []export

// check finds, before any long work, whatever would keep a file from being written.
func (files exports) check(inputs []string) error {
	for i, e := range files {
		if slices.ContainsFunc(inputs, func(input string) bool { return sameFile(input, e.path) }) {
			return fmt.Errorf("%s is an input; choose another name for the output, or add --force to replace it", e.path)
		}
		if slices.ContainsFunc(files[:i], func(other export) bool { return sameFile(other.path, e.path) }) {
			return fmt.Errorf("%s is named for two outputs; give each its own name", e.path)
		}
		if err := cmp.Or(cannotWrite(e.path, e.Check()), checkWritable(e.path)); err != nil {
			return err
		}
	}
	return nil
}

// write writes a timetable, with the sections that the problem has now, to every file that it can.
func (files exports) write(c *console, p *model.Problem, t model.Timetable) error {
	var errs []error
	now := time.Now()
	files = slices.Clone(files)
	for i := range files {
		files[i].Problem, files[i].Timetable, files[i].At = p, t, now
	}
	files.rememberCalendars()
	for _, e := range files {
		if err := e.write(); err != nil {
			errs = append(errs, err)
			continue
		}
		c.notef("Wrote %s.\n", e.path)
	}
	if i := slices.IndexFunc(files, func(e export) bool { return e.Kind.IsCalendar() }); i >= 0 {
		noteIdentity(c, files[i].Request)
		output.AwaitNextEdition(now)
	}
	return errors.Join(errs...)
}

// rescue saves, in the temporary folder, a timetable that could not go where it was meant to.
func rescue(request output.Request) error {
	folder, err := os.MkdirTemp("", "slotwise-")
	if err != nil {
		return err
	}
	request.Kind = output.Project
	e := export{filepath.Join(folder, request.FileName()), request}
	if err := e.write(); err != nil {
		return err
	}
	return fmt.Errorf("the timetable is saved in %s instead; export it with \"slotwise check\"", e.path)
}
