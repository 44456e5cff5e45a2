//go:build !js

package main

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"

	"slotwise/solver"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

// named loads a benchmark instance, or generates one of about its size if it is not there.
func (b *bench) named(set, name string, like func() (*model.Problem, error)) (*model.Problem, error) {
	if p, err := readInstance(filepath.Join(b.dir, set, name+".gz")); !os.IsNotExist(err) {
		return p, err
	}
	return like()
}

func generated(options generate.InstanceOptions) func() (*model.Problem, error) {
	return func() (*model.Problem, error) {
		p, _, err := generate.Instance(options)
		return p, err
	}
}

func likeTerm() (*model.Problem, error) {
	p, _, _, err := generate.Term(generate.TermOptions{Classes: 600, Students: 3000})
	return p, err
}

var (
	likeBig = generated(generate.InstanceOptions{Events: 1000, Rooms: 25, Students: 1200, EventsPerStudent: 30})
	likeITC = generated(generate.InstanceOptions{Events: 400, Rooms: 10, Students: 300, EventsPerStudent: 18})
)

// speed runs the very same steps, which one worker and a budget of steps
// guarantee, natively and in Chromium.
func (b *bench) speed(ctx context.Context) error {
	fmt.Print("\n## Steps a second, one worker\n\n| Instance | Goal | Native | Chromium | Ratio |\n|---|---|---|---|---|\n")
	for _, run := range []struct {
		set, name string
		like      func() (*model.Problem, error)
		goal      solver.Goal
		steps     int64
	}{
		{"lewis-paechter", "big_7.tim", likeBig, solver.GoalFeasible, 250e6},
		{"itc2002", "competition04.tim", likeITC, solver.GoalBest, 250e6},
		{"itc2007", "comp-2007-2-11.tim", likeITC, solver.GoalBest, 250e6},
		{"itc2019", "muni-fi-spr16.xml", likeTerm, solver.GoalBest, 3e6},
	} {
		p, err := b.named(run.set, run.name, run.like)
		if err != nil {
			return err
		}
		rate := map[string]float64{}
		for _, where := range []string{native, chromium} {
			outcome, err := b.solve(ctx, where, p, solver.Options{Goal: run.goal, Steps: run.steps, Seed: 1, Workers: 1})
			if err != nil {
				return err
			}
			rate[where] = float64(outcome.Steps) / outcome.Elapsed.Seconds() / 1e6
		}
		fmt.Printf("| %s | %s | %.3g M | %.3g M | %.2f |\n", p.Name, run.goal, rate[native], rate[chromium], rate[chromium]/rate[native])
	}
	return nil
}

// goBenchmarks times reading, diagnosis, drawing and the page's start and Stop.
func goBenchmarks(ctx context.Context) error {
	fmt.Print("\n## Go benchmarks\n\n")
	command := exec.CommandContext(ctx, "go", "test", "-p", "1", "-run", "^$", "-bench", ".", "-benchmem", "./...")
	command.Stdout, command.Stderr = os.Stdout, os.Stderr
	return command.Run()
}
