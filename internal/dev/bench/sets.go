//go:build !js

package main

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"slotwise/internal/bridge/protocol"
	"slotwise/solver"
)

func (b *bench) sets(ctx context.Context) error {
	sets, err := findSets(b.dir)
	if err != nil {
		return err
	}
	return b.runSets(ctx, sets)
}

func (b *bench) runSets(ctx context.Context, sets []set) error {
	for _, s := range sets {
		s.instances = slices.DeleteFunc(s.instances, func(i instance) bool { return !b.match.MatchString(s.name + "/" + i.name) })
		if b.quick {
			s.limit /= 20
		}
		s.limit, s.goal = cmp.Or(b.limit, s.limit), cmp.Or(b.goal, s.goal)
		for _, where := range b.where {
			if len(s.instances) == 0 || b.quick && where == chromium && s.goal == solver.GoalBest && len(b.where) > 1 {
				continue
			}
			if err := b.runSet(ctx, s, where); err != nil {
				return err
			}
		}
	}
	return nil
}

// runSet prints a row for each instance as its runs end, then a summary for each seed.
func (b *bench) runSet(ctx context.Context, s set, where string) error {
	fmt.Printf("\n## %s, %s, goal %s, %v\n\n| Instance | Each seed | Best published mean |\n|---|---|---|\n", s.name, where, s.goal, s.limit)
	tallies := make([]tally, len(b.seeds))
	for _, instance := range s.instances {
		p, err := instance.load()
		if err != nil {
			return err
		}
		var cells []string
		for i, seed := range b.seeds {
			problem := p
			if seed != 1 {
				problem = renumber(p, uint64(seed))
			}
			outcome, err := b.solve(ctx, where, problem, solver.Options{Goal: s.goal, Time: s.limit, Seed: uint64(seed), Workers: b.workers})
			if err != nil {
				return err
			}
			tallies[i].add(outcome, instance.bestKnown)
			cells = append(cells, describe(outcome, s.goal))
		}
		if instance.bestKnown > 0 {
			instance.published = fmt.Sprint("best known ", instance.bestKnown)
		}
		fmt.Printf("| %s | %s | %s |\n", instance.name, strings.Join(cells, ", "), instance.published)
	}
	fmt.Println()
	for i, t := range tallies {
		fmt.Printf("Seed %d: %s\n", b.seeds[i], t.summary(s.goal))
	}
	return nil
}

func describe(outcome protocol.Outcome, goal solver.Goal) string {
	// A worker's memory is worth a mention only once a problem has made it grow.
	const notableMemory = 64 << 20
	text := fmt.Sprintf("%.2f s", outcome.Elapsed.Seconds())
	switch {
	case outcome.Score.Unplaced > 0:
		text = fmt.Sprintf("%d unplaced", outcome.Score.Unplaced)
	case goal == solver.GoalBest && outcome.Score.Soft > 0:
		text = fmt.Sprint(outcome.Score.Soft)
	case goal == solver.GoalBest:
		text = "0 in " + text
	}
	if most := slices.Max(append(outcome.Memory, 0)); most > notableMemory {
		text += fmt.Sprintf(" (%d MB a worker)", most>>20)
	}
	return text
}

// tally sums the runs of one seed over a set.
type tally struct {
	runs, unplaced, soft int
	// feasible holds the length of each run that placed everything.
	feasible []time.Duration
	// logRatios sums the logarithms of so many costs, each divided by its best known.
	logRatios float64
	ratios    int
}

func (t *tally) add(outcome protocol.Outcome, bestKnown int) {
	if bestKnown > 0 {
		t.logRatios, t.ratios = t.logRatios+math.Log(float64(outcome.Score.Soft)/float64(bestKnown)), t.ratios+1
	}
	t.runs++
	t.unplaced += outcome.Score.Unplaced
	t.soft += outcome.Score.Soft
	if outcome.Score.Feasible() {
		t.feasible = append(t.feasible, outcome.Elapsed)
	}
}

func (t *tally) summary(goal solver.Goal) string {
	text := fmt.Sprintf("%d of %d feasible, ", len(t.feasible), t.runs)
	if goal == solver.GoalBest && t.ratios > 0 {
		return text + fmt.Sprintf("geometric mean of %d costs ÷ best known %.3f", t.ratios, math.Exp(t.logRatios/float64(t.ratios)))
	}
	if goal == solver.GoalBest {
		return text + fmt.Sprintf("mean soft cost %.1f", float64(t.soft)/float64(t.runs))
	}
	slices.Sort(t.feasible)
	withinOne, _ := slices.BinarySearch(t.feasible, time.Second)
	withinTen, _ := slices.BinarySearch(t.feasible, 10*time.Second)
	return text + fmt.Sprintf("%d within 10 s, %d within 1 s; mean unplaced %.2f", withinTen, withinOne, float64(t.unplaced)/float64(t.runs))
}
