package main

import (
	"context"

	"github.com/spf13/pflag"

	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

var diagnoseCommand = command{
	name: "diagnose", arguments: "INPUT... [flags]", summary: "Read a problem and report what cannot work, without searching",
	details: inputHelp + "\nFor a class schedule, it reports the faults that no revision can mend.\n\nExit status: 0 nothing found, 1 some class cannot be placed, 2 bad input or usage.",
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
	first, heading, last := describeProblem(p), report.Summary(), ""
	switch {
	case p.Schedule() != nil:
		// Its classes all have their places, so what matters is which faults no revision can mend.
		heading = "Moving classes among their patterns' times cannot mend these:"
		last = "For what is double-booked or over its seats now, use \"slotwise check\".\n"
	case len(report.Findings) > 0:
		last = suggestAllowing(p, diagnose.Advise(p, model.NewTimetable(len(p.Events))).Allow)
	}
	if len(report.Findings) == 0 {
		return first + "Nothing found that rules out a complete timetable.\n" + last
	}
	if full {
		return first + describeFindings(report, heading) + last
	}
	return first + briefFindings(report, heading, screenRows-rows(first+last)) + last
}
