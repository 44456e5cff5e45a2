//go:build !js

// Command bench runs the benchmark sets natively and in headless Chromium, and
// prints each rescored result beside the published one. Run it as make bench.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"time"

	"github.com/spf13/pflag"

	"slotwise/solver"
)

// settings are the command's flags.
type settings struct {
	dir          string
	parts, where []string
	match        *regexp.Regexp
	seeds        []uint
	limit        time.Duration
	goal         solver.Goal
	workers      int
	quick        bool
}

func parseFlags() (settings, error) {
	var s settings
	pflag.StringVar(&s.dir, "dir", filepath.Join("..", "shared", "benchmarks"), "folder of .tim, .xml or .ctt files, or of folders of them; without it, generated instances")
	pflag.StringSliceVar(&s.parts, "parts", []string{"growth", "sets", "scale", "speed", "page", "go"}, "what to measure")
	pflag.StringSliceVar(&s.where, "where", []string{native, chromium}, "where to run the sets and the large problems")
	match := pflag.String("match", "", "run only the instances whose set/name matches this regular expression")
	pflag.UintSliceVar(&s.seeds, "seeds", []uint{1, 2, 3}, "seeds; all but seed 1 also renumber the events, rooms and students")
	pflag.DurationVar(&s.limit, "time", 0, "limit for each run, in place of each set's own")
	pflag.StringVar((*string)(&s.goal), "goal", "", "best or feasible, in place of each set's own")
	pflag.IntVar(&s.workers, "workers", 2, "workers for each run")
	pflag.BoolVar(&s.quick, "quick", false, "about five minutes: the sets and speed, one seed, a twentieth of each limit, soft cost natively only")
	pflag.Parse()
	if s.quick && !pflag.CommandLine.Changed("seeds") {
		s.seeds = s.seeds[:1]
	}
	if s.quick && !pflag.CommandLine.Changed("parts") {
		s.parts = []string{"sets", "speed"}
	}
	for _, place := range s.where {
		if place != native && place != chromium {
			return s, fmt.Errorf("--where %s: expected %s or %s", place, native, chromium)
		}
	}
	var err error
	s.match, err = regexp.Compile(*match)
	return s, err
}

func main() {
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run() error {
	s, err := parseFlags()
	if err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	b := &bench{settings: s}
	defer b.close()

	parts := map[string]func(context.Context) error{"growth": b.growth, "sets": b.sets, "scale": b.scale, "speed": b.speed, "page": b.page, "go": goBenchmarks}
	if i := slices.IndexFunc(s.parts, func(name string) bool { return parts[name] == nil }); i >= 0 {
		return fmt.Errorf("--parts %s: expected growth, sets, scale, speed, page or go", s.parts[i])
	}
	fmt.Printf("%s/%s, %d cores, %s, %d workers, seeds %v\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version(), s.workers, s.seeds)
	// Linux counts this program's peak memory into that of the commands it starts, so growth goes while that is small.
	if i := slices.Index(s.parts, "growth"); i > 0 {
		s.parts = slices.Insert(slices.Delete(s.parts, i, i+1), 0, "growth")
	}
	for _, name := range s.parts {
		if err := errors.Join(parts[name](ctx), ctx.Err()); err != nil {
			return err
		}
	}
	return nil
}
