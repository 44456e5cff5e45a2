package main

import (
	"cmp"
	"context"

	"github.com/spf13/pflag"

	"slotwise/solver/diagnose"
)

var diagnoseCommand = command{
	name: "diagnose", arguments: "INPUT... [--json]", summary: "Read a problem and report what cannot work, without searching",
	details: inputHelp + "\n\nExit status: 0 nothing found, 1 some class cannot be placed, 2 bad input or usage.",
	define: func(flags *pflag.FlagSet) action {
		json := flags.Bool("json", false, "print the result as one JSON object")
		return func(_ context.Context, c *console, args []string) error {
			source, err := readSource(c, args)
			if err != nil {
				return err
			}
			report := diagnose.Examine(source.Problem)
			if *json {
				c.printJSON(diagnosisOf(report))
			} else {
				c.printf("%s%s", describeProblem(source.Problem), cmp.Or(describeFindings(report), "Nothing found that rules out a complete timetable.\n"))
			}
			if report.Unplaced > 0 {
				return errNotFeasible
			}
			return nil
		}
	},
}
