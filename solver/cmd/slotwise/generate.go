package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/spf13/pflag"

	"slotwise/solver/format/output"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

var generateCommand = command{
	name: "generate", arguments: "--events N --rooms N --students N [--seed N] -o FILE.tim [flags]",
	summary: "Make a problem that is known to have a complete timetable",
	details: `The extension of -o picks the format: .tim, .tim.gz, .xlsx (the tables, to edit) or
.slotwise (a project). A university does not fit a .tim file, nor does a term.
A schedule is written to a .csv file, or with its rooms and enrolments to a folder.

Samples:
` + listSamples() + `
Examples:
  slotwise generate --events 1000 --rooms 25 --students 1000 -o big.tim --solution big.sln
  slotwise generate --university --events 3000 --rooms 150 --students 20000 -o university.xlsx
  slotwise generate --term --events 3000 --students 20000 -o term.xlsx
  slotwise generate --sample university -o faculty.xlsx
  slotwise generate --schedule 8000 -o spring`,
	define: func(flags *pflag.FlagSet) action {
		g := &generating{flags: flags}
		g.EventsPerStudent = generate.DefaultEventsPerStudent
		countFlag(flags, &g.Events, "events", 1, "events, at most 45 for each room")
		countFlag(flags, &g.Rooms, "rooms", 1, "rooms")
		countFlag(flags, &g.Students, "students", 0, "students")
		countFlag(flags, &g.Seed, "seed", 0, "the same seed gives the same problem")
		flags.StringVarP(&g.path, "output", "o", "", "write the problem to this `FILE`")
		flags.StringVar(&g.solution, "solution", "", "write the planted timetable to this `FILE` (.sln, .csv and so on)")
		flags.Float64Var(&g.Fill, "fill", generate.DefaultFill, "mean `SHARE` of its room's seats that an event takes, 0.1 to 1")
		countFlag(flags, &g.EventsPerStudent, "events-per-student", 1, "mean events that a student attends; from about 26 it gets hard")
		flags.BoolVar(&g.university, "university", false, "use the whole model: names, teachers, cohorts, double periods, unavailability, order")
		flags.BoolVar(&g.term, "term", false, "make a term, without --rooms: sections, patterns, alternating weeks, travel, lunch breaks and teachers' limits")
		countFlag(flags, &g.scheduleRows, "schedule", 1, "make a registrar's class schedule of so many rows instead, with a few faults")
		flags.StringVar(&g.sample, "sample", "", "write the sample of this `NAME` instead")
		return g.run
	},
}

func listSamples() (text string) {
	for _, sample := range append(generate.Samples(), generate.ScheduleSample()) {
		text += fmt.Sprintf("  %-12s%s\n", sample.ID, sample.Description)
	}
	return text
}

type generating struct {
	generate.InstanceOptions
	flags                  *pflag.FlagSet
	path, solution, sample string
	university, term       bool
	scheduleRows           int
}

func (g *generating) run(ctx context.Context, c *console, args []string) error {
	if err := g.checkUsage(args); err != nil {
		return err
	}
	if g.scheduleRows > 0 || g.sample == generate.ScheduleSample().ID {
		return g.writeSchedule(c)
	}
	problem, err := newExport(g.path, output.Request{})
	if problem.Kind == output.Workbook {
		problem.Kind = output.Tables
	}
	if err != nil || !slices.Contains([]output.Kind{output.Instance, output.Tables, output.Project}, problem.Kind) {
		return usagef("%s cannot hold a problem; use .tim, .tim.gz, .xlsx or .slotwise", g.path)
	}
	p, planted, sections, err := g.build()
	if err != nil {
		return err
	}
	problem.Problem = p
	files := exports{problem}
	if g.solution != "" {
		solution, err := newExport(g.solution, output.Request{Problem: p})
		if err != nil {
			return err
		}
		files = append(files, solution)
	}
	if err := files.check(nil); err != nil {
		return err
	}
	c.notef("%s", describeProblem(p))
	// Ctrl-C waits for the writing, which would otherwise leave a large temporary file.
	_, stop := interruptible(ctx)
	defer stop()
	if err := files[:1].write(c, p, nil); err != nil {
		return err
	}
	return files[1:].write(c, p.WithSections(sections), planted)
}

func (g *generating) checkUsage(args []string) error {
	switch {
	case len(args) > 0:
		return usagef("generate takes no input, but got %q; name the file to write with -o", args[0])
	case g.path == "":
		return usagef("-o is missing")
	case g.sample != "":
		if name := firstGiven(g.flags, "events", "rooms", "students", "seed", "fill", "events-per-student", "university", "term", "schedule", "solution"); name != "" {
			return usagef("--%s does not go with --sample", name)
		}
		return nil
	case g.scheduleRows > 0:
		if name := firstGiven(g.flags, "events", "rooms", "students", "fill", "events-per-student", "university", "term", "solution"); name != "" {
			return usagef("--%s does not go with --schedule", name)
		}
		return nil
	case g.Fill == 0:
		return usagef("--fill is 0; expected 0.1 to 1")
	}
	for _, name := range []string{"events", "rooms", "students"} {
		if !g.flags.Changed(name) && (name != "rooms" || !g.term) {
			return usagef("--%s is missing", name)
		}
	}
	if name := firstGiven(g.flags, "rooms", "fill", "events-per-student", "university"); name != "" && g.term {
		return usagef("--%s does not go with --term", name)
	}
	if name := firstGiven(g.flags, "fill", "events-per-student"); name != "" && g.university {
		return usagef("--%s does not go with --university", name)
	}
	return nil
}

func (g *generating) build() (p *model.Problem, planted model.Timetable, sections model.Sectioning, err error) {
	switch {
	case g.sample != "":
		p, err = generate.FromSample(g.sample)
	case g.term:
		return generate.Term(generate.TermOptions{Classes: g.Events, Students: g.Students, Seed: g.Seed, Strict: true})
	case g.university:
		p, planted, err = generate.University(generate.UniversityOptions{Meetings: g.Events, Rooms: g.Rooms, Students: g.Students, Seed: g.Seed})
	default:
		p, planted, err = generate.Instance(g.InstanceOptions)
	}
	return p, planted, nil, err
}
