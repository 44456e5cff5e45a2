package main

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"slotwise/solver"
	"slotwise/solver/format/project"
)

// searchFlags steer the search. Those not given are taken from a project's settings.
type searchFlags struct {
	flags           *pflag.FlagSet
	algorithm, goal string
	time            time.Duration
	steps           int64
	seed            uint64
	workers         int
	memetic         solver.MemeticParameters
}

var memeticFlags = []string{"population", "recombination-rate", "mutation-slots", "local-search-rate"}

func defineSearchFlags(flags *pflag.FlagSet) *searchFlags {
	f := &searchFlags{flags: flags, time: solver.DefaultTime, memetic: solver.DefaultMemeticParameters()}
	flags.StringVar(&f.algorithm, "algorithm", string(solver.Auto), "search with the algorithm of this `NAME`: auto, memetic, grouping, heuristic or hybrid-sa")
	flags.StringVar(&f.goal, "goal", string(solver.GoalBest), "the `GOAL` best lowers soft cost until the time is up; feasible stops once all is placed")
	durationFlag(flags, &f.time, "time", "stop after this long")
	countFlag(flags, &f.steps, "steps", 1, "stop after this many steps of each worker; without --time there is then no time limit")
	countFlag(flags, &f.seed, "seed", 0, "the same seed and --steps with one worker give the same timetable")
	countFlag(flags, &f.workers, "workers", 1, "searches to run side by side (default one a core)")
	countFlag(flags, &f.memetic.Population, "population", 2, "memetic: timetables in a generation, p")
	flags.Float64Var(&f.memetic.RecombinationRate, "recombination-rate", f.memetic.RecombinationRate, "memetic: `SHARE` of a generation made by recombination, rr")
	countFlag(flags, &f.memetic.MutationSlots, "mutation-slots", 0, "memetic: slots that a mutation empties, mr")
	flags.Float64Var(&f.memetic.LocalSearchRate, "local-search-rate", f.memetic.LocalSearchRate, "memetic: `SHARE` of a generation that is shoved, lr")
	return f
}

// override puts a flag's value into a setting if the flag was given.
func override[T any](f *searchFlags, name string, setting *T, value T) {
	if f.flags.Changed(name) {
		*setting = value
	}
}

// options puts the flags into the settings, and returns what the two ask for together.
func (f *searchFlags) options(s *project.Settings) (solver.Options, error) {
	override(f, "algorithm", &s.Algorithm, f.algorithm)
	override(f, "goal", &s.Goal, f.goal)
	override(f, "time", &s.Seconds, f.time.Seconds())
	override(f, "seed", &s.Seed, f.seed)
	override(f, "workers", &s.Workers, f.workers)
	options := solver.Options{
		Algorithm: cmp.Or(solver.Algorithm(s.Algorithm), solver.Auto), Goal: cmp.Or(solver.Goal(s.Goal), solver.GoalBest),
		Steps: f.steps, Seed: s.Seed, Workers: s.Workers,
	}
	if f.steps == 0 || f.flags.Changed("time") {
		options.Time = cmp.Or(time.Duration(s.Seconds*float64(time.Second)), f.time)
	}
	if name := firstGiven(f.flags, memeticFlags...); name != "" {
		if options.Algorithm != solver.Memetic {
			return options, usagef("--%s is a parameter of the memetic algorithm; add --algorithm memetic", name)
		}
		f.overrideMemetic(s)
	}
	options.Memetic = (*solver.MemeticParameters)(s.Memetic)
	return options, nil
}

func (f *searchFlags) overrideMemetic(s *project.Settings) {
	given := project.Memetic(f.memetic)
	s.Memetic = cmp.Or(s.Memetic, &given)
	override(f, "population", &s.Memetic.Population, given.Population)
	override(f, "recombination-rate", &s.Memetic.RecombinationRate, given.RecombinationRate)
	override(f, "mutation-slots", &s.Memetic.MutationSlots, given.MutationSlots)
	override(f, "local-search-rate", &s.Memetic.LocalSearchRate, given.LocalSearchRate)
}

// progress keeps one line up to date on a terminal, and adds a line now and then to a log.
func progress(c *console, options solver.Options) func(solver.Snapshot) {
	const barWidth, logInterval = 20, 5 * time.Second
	nextLog := logInterval
	return func(s solver.Snapshot) {
		line := fmt.Sprintf("%.1f s  unplaced %d  soft cost %d", s.Elapsed.Seconds(), s.Score.Unplaced, s.Score.Soft)
		if s.Population != nil {
			line += fmt.Sprint("  generation ", s.Population.Generation)
		}
		switch {
		case c.columns > 0 && options.Time > 0:
			done := min(barWidth, int(barWidth*s.Elapsed.Seconds()/options.Time.Seconds()))
			c.status(fmt.Sprintf("[%-*s] %s", barWidth, strings.Repeat("#", done), line))
		case c.columns > 0:
			c.status(fmt.Sprintf("%s  steps %d", line, s.Steps))
		case s.Elapsed >= nextLog:
			nextLog = s.Elapsed.Truncate(logInterval) + logInterval
			c.notef("%s\n", line)
		}
	}
}
