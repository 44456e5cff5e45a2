package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"text/tabwriter"

	"github.com/spf13/pflag"

	"slotwise/internal/words"
	"slotwise/solver"
	"slotwise/solver/internal/study/journal"
	"slotwise/solver/model"
	"slotwise/solver/study"
)

var studyCommand = command{
	name: "study", arguments: "INPUT... [flags]", summary: "Compare algorithms over many instances and runs, as the paper does",
	details: `Prints the paper's Figure 4 (unplaced events by instance and algorithm) and Wilcoxon tests, or
with --figure5 its analysis of recombination. With -o it also saves CSV files and SVG charts.
Ctrl-C keeps the finished runs. Exit status: 0 if every run was done, 1 if it was cut short.`,
	define: func(flags *pflag.FlagSet) action {
		s := &studyFlags{flags: flags, generations: 2000, plan: study.Plan{Runs: 1, Budget: study.Budget{Time: solver.DefaultTime}}}
		flags.StringSliceVar(&s.algorithms, "algorithm", nil, "compare these `NAMES`, with commas between (default all five)")
		countFlag(flags, &s.plan.Runs, "runs", 1, "run each algorithm `N` times on each instance")
		durationFlag(flags, &s.plan.Time, "time", "stop each run after this `TIME`, if it has not placed every event")
		countFlag(flags, &s.plan.Steps, "steps", 1, "stop each run after `N` steps, which makes it repeatable")
		flags.Uint64Var(&s.plan.Seed, "seed", 1, "seed of the first run; the others count up from `N`")
		countFlag(flags, &s.workers, "workers", 1, "do `N` runs at once (default one a core)")
		flags.BoolVar(&s.plan.CPUTime, "cpu-time", false, "count --time as processor time, one run at once, for a busy machine (auto keeps the wall clock)")
		flags.BoolVar(&s.figure5, "figure5", false, "measure the repair and diversity of memetic and grouping recombination instead")
		countFlag(flags, &s.generations, "generations", 1, "with --figure5: run for `N` generations")
		flags.StringVarP(&s.folder, "output", "o", "", "save the results in this folder, `DIR`")
		flags.BoolVar(&s.resume, "resume", false, "with -o: skip the runs that the folder already holds")
		return s.run
	},
}

type studyFlags struct {
	flags                *pflag.FlagSet
	plan                 study.Plan
	algorithms           []string
	workers, generations int
	figure5, resume      bool
	folder               string
}

// settle checks the flags against each other and completes the plan.
func (s *studyFlags) settle() error {
	switch limit := firstGiven(s.flags, "time", "steps", "cpu-time"); {
	case s.figure5 && limit != "":
		return usagef("--figure5 runs for a number of --generations, so it takes no --%s", limit)
	case !s.figure5 && s.flags.Changed("generations"):
		return usagef("--generations needs --figure5")
	case s.resume && s.folder == "":
		return usagef("--resume needs the folder of the study: -o DIR")
	case s.plan.CPUTime && s.workers > 1:
		return usagef("--cpu-time does one run at once; leave out --workers")
	}
	s.plan.Algorithms = solver.Algorithms()
	if s.figure5 {
		s.plan.Algorithms, s.plan.Budget = []solver.Algorithm{solver.Memetic, solver.Grouping}, study.Budget{Generations: s.generations}
	}
	if s.flags.Changed("algorithm") {
		s.plan.Algorithms = nil
		for _, name := range s.algorithms {
			s.plan.Algorithms = append(s.plan.Algorithms, solver.Algorithm(strings.TrimSpace(name)))
		}
	}
	if s.plan.Steps > 0 && !s.flags.Changed("time") {
		s.plan.Time = 0
	}
	if s.workers == 0 && !s.plan.CPUTime {
		s.workers = runtime.GOMAXPROCS(0)
	}
	return nil
}

func (s *studyFlags) run(ctx context.Context, c *console, inputs []string) error {
	if len(inputs) == 0 {
		return usagef("name the instances to study: files, folders or .zip files")
	}
	if err := s.settle(); err != nil {
		return err
	}
	problems, err := readProblems(c, inputs)
	if err != nil {
		return err
	}
	jobs, err := s.plan.Jobs(problems)
	if err != nil {
		return err
	}
	ctx, stop := interruptible(ctx)
	defer stop()
	results, err := s.execute(ctx, c, problems, jobs)
	if len(results) > 0 {
		report := study.NewReport(results)
		printStudy(c, report)
		err = errors.Join(err, s.save(c, report))
	}
	if err == nil && len(results) < len(jobs) {
		c.notef("Stopped after %d of %s.\n", len(results), words.Count(len(jobs), "run"))
		return errNotFeasible
	}
	return err
}

// execute returns the results that it has, even beside an error.
func (s *studyFlags) execute(ctx context.Context, c *console, problems []*model.Problem, jobs []study.Job) (results []study.Result, err error) {
	total, keep := len(jobs), func(study.Result) error { return nil }
	if s.folder != "" {
		if err := os.MkdirAll(s.folder, 0o777); err != nil {
			return nil, cannotWrite(s.folder, err)
		}
		saved, failure := journal.Open(filepath.Join(s.folder, "journal.jsonl"), problems)
		if failure != nil {
			return nil, failure
		}
		defer func() { err = errors.Join(err, saved.Close()) }()
		if keep = saved.Add; s.resume {
			results, jobs = recall(saved, jobs)
		}
	}
	c.notef("%s to do, %d at once.\n", words.Count(len(jobs), "run"), max(1, s.workers))
	err = study.Execute(ctx, problems, jobs, s.workers, study.RunHere, func(result study.Result) error {
		results = append(results, result)
		c.notef("%d/%d  %s, %s, seed %d: %d unplaced after %.2f s\n",
			len(results), total, result.Instance, result.Algorithm, result.Seed, result.Score.Unplaced, result.Elapsed.Seconds())
		return keep(result)
	})
	return results, err
}

func recall(saved *journal.Journal, jobs []study.Job) (done []study.Result, left []study.Job) {
	for _, job := range jobs {
		if result, found := saved.Find(job); found {
			done = append(done, result)
		} else {
			left = append(left, job)
		}
	}
	return done, left
}

func (s *studyFlags) save(c *console, report *study.Report) error {
	if s.folder == "" {
		return nil
	}
	files := append(report.Sheets(), report.Charts()...)
	for _, file := range files {
		err := writeFile(filepath.Join(s.folder, file.Name), func(w io.Writer) error {
			_, err := w.Write(file.Content())
			return err
		})
		if err != nil {
			return err
		}
	}
	c.notef("Wrote %s to %s.\n", words.Count(len(files), "file"), s.folder)
	return nil
}

func printStudy(c *console, report *study.Report) {
	for _, table := range append(report.Tables(), report.Wilcoxon(report.Algorithms()...)) {
		if len(table.Rows) == 0 {
			continue
		}
		var text strings.Builder
		columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
		_, _ = fmt.Fprintln(columns, strings.Join(table.Header, "\t")) // A builder takes every write.
		for _, row := range append(table.Rows, table.Footer...) {
			texts := make([]string, len(row))
			for i, cell := range row {
				if texts[i] = strings.Join(strings.Fields(cell.Text), " "); cell.Marked {
					texts[i] += " *"
				}
			}
			_, _ = fmt.Fprintln(columns, strings.Join(texts, "\t"))
		}
		_ = columns.Flush()
		c.printf("%s\n\n%s\n", table.Title, text.String())
	}
}
