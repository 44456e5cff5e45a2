package main

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/spf13/pflag"

	"slotwise/internal/audit"
	"slotwise/solver"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/model"
)

var solveCommand = command{
	name: "solve", arguments: "INPUT... [-o FILE] [flags]", summary: "Find a timetable, repair one, or revise a class schedule",
	details: inputHelp + "\nA project goes on from its own timetable, pins and settings.\n\n" + `A class schedule is revised: a class moves only where that gains something, among
the times that classes of its own pattern use. --keep-times, --close and
--max-moves say what to do, and work on a project or with --from too.

` + outputHelp + `

Ctrl-C stops the search and writes the best timetable so far.
Exit status: 0 feasible, 1 not feasible (the timetable is still written), 2 bad input or usage.

Examples:
  slotwise solve big_1.tim --goal feasible -o big_1.sln
  slotwise solve term.xml --time 1m -o solution.xml --rosters rosters.csv
  slotwise solve campus/ --time 1m -o timetable.csv -o timetable.xlsx
  slotwise solve campus/ --allow clashes,overfull -o timetable.csv --given-up given-up.csv
  slotwise solve campus/ --from timetable.csv -o repaired.csv --changes changes.csv
  slotwise solve spring.csv rooms.csv --keep-times --write-back revised.csv
  slotwise solve spring.csv --close "Science Hall" --changes changes.csv
  slotwise solve spring.csv enrolments.csv --max-moves 30 --write-back revised.csv`,
	define: func(flags *pflag.FlagSet) action {
		s := &solving{output: defineOutputFlags(flags)}
		flags.StringArrayVar(&s.from, "from", nil, "repair the timetable in this `FILE` (a solution, exported CSV or project), moving as few classes as possible; give it again for a CSV's rosters")
		s.revise = defineReviseFlags(flags)
		flags.StringVar(&s.changes, "changes", "", "write what moved to this CSV `FILE`")
		s.search = defineSearchFlags(flags)
		return s.run
	},
}

type solving struct {
	output  *outputFlags
	search  *searchFlags
	revise  *reviseFlags
	from    []string
	changes string
}

// solution is what solve prints. Its JSON is a stored format.
type solution struct {
	assessment
	Seconds     float64 `json:"seconds"`
	Steps       int64   `json:"steps"`
	Algorithm   string  `json:"algorithm"`
	Seed        uint64  `json:"seed"`
	Interrupted bool    `json:"interrupted"`
	*repair
}

func (s *solving) run(ctx context.Context, c *console, args []string) error {
	source, err := readSource(c, args)
	if err != nil {
		return err
	}
	options, err := s.options(c, source)
	if err != nil {
		return err
	}
	files, err := s.exports(source, options)
	if err != nil {
		return err
	}
	ctx, stop := interruptible(ctx)
	defer stop()
	p, report := source.Problem, examine(source.Problem, s.output)
	first := opening(p, report, s.output.inFull())
	s.announce(c, p, first)
	options.Progress = progress(c, options)
	result, err := solver.Solve(ctx, p, options)
	if err != nil {
		return err
	}
	interrupted, sectioned := ctx.Err() != nil, p.WithSections(result.Sections)
	if err = files.write(c, sectioned, result.Best); err != nil {
		err = errors.Join(err, rescue(output.Request{Problem: sectioned, Timetable: result.Best, Settings: source.Settings}))
	}
	solved := solution{
		assessment: assess(sectioned, result.Best, report, s.output.explained), Seconds: math.Round(result.Elapsed.Seconds()*1e4) / 1e4,
		Steps: result.Steps, Algorithm: string(options.Algorithm), Seed: options.Seed, Interrupted: interrupted,
	}
	solved.addAudit(s.output)
	if options.From != nil && (s.from != nil || s.changes != "" || s.revise.asked() || options.Revise != nil) {
		solved.repair = compare(p, options.From, result.Best, result.Sections)
		if s.revise.asked() || options.Revise != nil {
			solved.Gain = audit.Gain(audit.Of(p, options.From), audit.Of(sectioned, result.Best))
		}
	}
	s.print(c, first, solved)
	if err != nil {
		return err
	}
	return solved.verdict()
}

func (s *solving) options(c *console, source *source) (solver.Options, error) {
	s.output.apply(source)
	options, err := s.search.options(&source.Settings)
	if err != nil {
		return options, err
	}
	switch {
	case s.search.flags.Changed("from"):
		paths, rosters := cutRosters(s.from, 1)
		from, err := source.readTimetable(c, paths[len(paths)-1], rosters)
		if err != nil {
			return options, err
		}
		printNotes(c, from.Lost)
		options.From = from.Timetable
	case source.Origin == input.Project || source.Problem.Schedule() != nil:
		options.From = source.Timetable
	case source.Timetable != nil:
		c.notef("Note: the timetable among the inputs is not used; to start from it, name it with --from\n")
	}
	if err := s.revise.apply(source, &options); err != nil {
		return options, err
	}
	return options, options.Check(source.Problem)
}

func (s *solving) exports(source *source, options solver.Options) (exports, error) {
	if s.changes == "" {
		return s.output.exports(source, options.From)
	}
	request := output.Request{Problem: source.Problem, Before: options.From, SectionsBefore: source.Problem.Sectioning()}
	e, err := list{flag: "changes", csv: output.Changes}.export(s.changes, request)
	if err != nil {
		return nil, err
	}
	return s.output.exports(source, options.From, e)
}

// announce prints what is known before the search.
func (s *solving) announce(c *console, p *model.Problem, opening string) {
	say := c.printf
	if s.output.json {
		say = c.notef
	}
	say("%s", opening)
	if len(s.output.paths) > 0 || s.output.flags.Changed("write-back") {
		return
	}
	flags := "-o FILE"
	if p.Schedule() != nil {
		flags = "--write-back FILE or -o FILE"
	}
	c.notef("Note: there is no %s, so the timetable will not be saved\n", flags)
}

func (s *solving) print(c *console, opening string, solved solution) {
	if s.output.json {
		c.printJSON(solved)
		return
	}
	ending := "Searched for"
	if solved.Interrupted {
		ending = "Stopped after"
	}
	closing := fmt.Sprintf("%s%s %.2f s.\n", solved.summary(s.output), ending, solved.Seconds)
	c.printf("%s", solved.body(opening, closing, s.output.inFull()))
	if solved.repair != nil {
		c.printf("%s", solved.describe())
	}
	c.printf("%s", closing)
}
