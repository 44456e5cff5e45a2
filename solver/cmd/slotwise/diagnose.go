package main

import (
	"context"

	"github.com/spf13/pflag"

	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

var diagnoseCommand = command{
	name: "diagnose", arguments: "INPUT... [flags]", summary: "Read a problem and report what cannot work, without searching",
	details: inputHelp + "\n\nExit status: 0 nothing found, 1 some class cannot be placed, 2 bad input or usage.",
	define: func(flags *pflag.FlagSet) action {
		json := flags.Bool("json", false, "print the result as one JSON object")
		allow := allowFlag(flags)
		full := flags.Bool("explain", false, "print every finding, however many there are")
		return func(_ context.Context, c *console, args []string) error {
			source, err := readSource(c, args)
			if err != nil {
				return err
			}
			allow.apply(source)
			report := diagnose.Examine(source.Problem)
			if *json {
				c.printJSON(diagnosisOf(report))
			} else {
				c.printf("%s", describeDiagnosis(source.Problem, report, *full))
			}
			if report.Unplaced > 0 {
				return errNotFeasible
			}
			return nil
		}
	},
}

func describeDiagnosis(p *model.Problem, report diagnose.Report, full bool) string {
	if len(report.Findings) == 0 {
		return describeProblem(p) + "Nothing found that rules out a complete timetable.\n"
	}
	first, last := describeProblem(p), suggestAllowing(p, diagnose.Advise(p, model.NewTimetable(len(p.Events))).Allow)
	if full {
		return first + describeFindings(report) + last
	}
	return first + briefFindings(report, screenRows-rows(first+last)) + last
}
