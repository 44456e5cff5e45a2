package main

import (
	"cmp"
	"context"

	"github.com/spf13/pflag"

	"slotwise/solver/diagnose"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/model"
)

var checkCommand = command{
	name: "check", arguments: "INPUT... TIMETABLE [flags]", summary: "Score a timetable, list what it breaks, and export it",
	details: inputHelp + `
TIMETABLE is a .sln, an exported CSV or workbook, or a project file. A project
file may stand alone, for both.

` + outputHelp + `

Exit status: 0 feasible, 1 not feasible, 2 bad input or usage.

Examples:
  slotwise check big_1.tim big_1.sln --json
  slotwise check campus/ timetable.csv -o teachers.html --by teacher`,
	define: func(flags *pflag.FlagSet) action {
		o := defineOutputFlags(flags)
		return func(_ context.Context, c *console, args []string) error { return check(c, o, args) }
	},
}

func check(c *console, o *outputFlags, args []string) error {
	source, t, err := readChecked(c, args)
	if err != nil {
		return err
	}
	o.apply(source)
	files, err := o.exports(source)
	if err != nil {
		return err
	}
	p, report := source.Problem, diagnose.Examine(source.Problem)
	a := assess(p, t, report, o.explained)
	if o.json {
		c.printJSON(a)
	} else {
		c.printf("%s%s%s%s", describeProblem(p), describeFindings(report), a.details(p, t), a.summary())
	}
	return cmp.Or(files.write(c, t), a.verdict())
}

// readChecked reads a problem and a timetable that fits it in every row.
func readChecked(c *console, args []string) (*source, model.Timetable, error) {
	if len(args) == 0 {
		return nil, nil, usagef("there is no INPUT and no TIMETABLE")
	}
	if len(args) == 1 {
		if kind, _ := output.KindOf(unzipped(args[0])); kind != output.Project {
			return nil, nil, usagef("there is no TIMETABLE; to examine a problem without one, use \"slotwise diagnose\"")
		}
		s, err := readSource(c, args)
		if err != nil {
			return nil, nil, err
		}
		if s.Origin != input.Project || s.Timetable == nil {
			return nil, nil, usagef("%s holds no timetable; solve it first, or name one", args[0])
		}
		return s, s.Timetable, nil
	}
	s, err := readSource(c, args[:len(args)-1])
	if err != nil {
		return nil, nil, err
	}
	t, lost, err := s.readTimetable(args[len(args)-1])
	return s, t, cmp.Or(err, lost.Err())
}
