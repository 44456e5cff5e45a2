package main

import (
	"cmp"
	"context"

	"github.com/spf13/pflag"
)

var checkCommand = command{
	name: "check", arguments: "INPUT... TIMETABLE [ROSTERS] [flags]", summary: "Score a timetable or audit a class schedule, and export it",
	details: inputHelp + `
TIMETABLE is a solution (.sln, .xml or .sol), an exported CSV or workbook, or a
project file. A project file may stand alone, for both. An exported CSV does not
say who is in which section, so name its ROSTERS after it.

A class schedule stands alone too, or with tables of rooms and enrolments. Its
report is an audit: double bookings, classes over their seats, students' clashes,
odd times, and the use of rooms. --explain prints its lists in full.

` + outputHelp + `

Exit status: 0 feasible, 1 not feasible, 2 bad input or usage.

Examples:
  slotwise check spring.csv rooms.csv --audit audit.html
  slotwise check big_1.tim big_1.sln --json
  slotwise check term.xml solution.xml
  slotwise check college/ timetable.csv rosters.csv --student-timetables students.html
  slotwise check campus/ timetable.csv -o teachers.html --by teacher`,
	define: func(flags *pflag.FlagSet) action {
		o := defineOutputFlags(flags)
		return func(_ context.Context, c *console, args []string) error { return check(c, o, args) }
	},
}

func check(c *console, o *outputFlags, args []string) error {
	source, checked, err := readChecked(c, args)
	if err != nil {
		return err
	}
	if path, given := o.listPath("rosters"); given && len(source.Problem.Offerings) > 0 && checked.Sections == nil && source.Timetable == nil {
		// Whoever meant them to be read would lose them.
		return usagef("--rosters names a file to write, and the timetable has no sections to put in it; to read %s, name it after the timetable", path)
	}
	o.apply(source)
	files, err := o.exports(source, nil)
	if err != nil {
		return err
	}
	p, report := source.Problem, examine(source.Problem, o)
	a := assess(p, checked.Timetable, report, o.explained)
	a.addBadEntries(checked.Faults)
	a.addAudit(o)
	if o.json {
		c.printJSON(a)
	} else {
		first, last := opening(p, report, o.inFull()), a.summary(o)
		if a.audit != nil {
			first = describeAudit(p, a.audit, o.inFull())
		}
		c.printf("%s%s%s", first, a.body(first, last, o.inFull()), last)
	}
	return cmp.Or(files.write(c, p, checked.Timetable), a.verdict())
}
