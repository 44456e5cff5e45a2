package main

import (
	"cmp"
	"context"

	"github.com/spf13/pflag"

	"slotwise/solver/diagnose"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
)

var checkCommand = command{
	name: "check", arguments: "INPUT... TIMETABLE [ROSTERS] [flags]", summary: "Score a timetable, list what it breaks, and export it",
	details: inputHelp + `
TIMETABLE is a solution (.sln, .xml or .sol), an exported CSV or workbook, or a
project file. A project file may stand alone, for both. An exported CSV does not
say who is in which section, so name its ROSTERS after it.

` + outputHelp + `

Exit status: 0 feasible, 1 not feasible, 2 bad input or usage.

Examples:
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
	files, err := o.exports(source)
	if err != nil {
		return err
	}
	p, report := source.Problem, diagnose.Examine(source.Problem)
	a := assess(p, checked.Timetable, report, o.explained)
	a.addBadEntries(checked.Faults)
	if o.json {
		c.printJSON(a)
	} else {
		first, last := opening(p, report, o.inFull()), a.summary(o)
		c.printf("%s%s%s", first, a.body(first, last, o.inFull()), last)
	}
	return cmp.Or(files.write(c, p, checked.Timetable), a.verdict())
}

// readChecked reads a problem and a timetable that fits it in every row.
func readChecked(c *console, args []string) (*source, input.Carried, error) {
	if len(args) == 0 {
		return nil, input.Carried{}, usagef("there is no INPUT and no TIMETABLE")
	}
	if len(args) == 1 {
		if kind, _ := output.KindOf(unzipped(args[0])); kind != output.Project {
			return nil, input.Carried{}, usagef("there is no TIMETABLE; to examine a problem without one, use \"slotwise diagnose\"")
		}
		s, err := readSource(c, args)
		if err != nil {
			return nil, input.Carried{}, err
		}
		if s.Origin != input.Project || s.Timetable == nil {
			return nil, input.Carried{}, usagef("%s holds no timetable; solve it first, or name one", args[0])
		}
		return s, input.Carried{Timetable: s.Timetable}, nil
	}
	args, rosters := cutRosters(args, 2)
	s, err := readSource(c, args[:len(args)-1])
	if err != nil {
		return nil, input.Carried{}, err
	}
	checked, err := s.readTimetable(c, args[len(args)-1], rosters)
	return s, checked, cmp.Or(err, checked.Lost.Err())
}
