// Package compare is the Compare view: the paper's study, run on the page's workers.
package compare

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"slotwise/solver"
	"slotwise/solver/study"
)

const longestRun = 24 * time.Hour

// settings is the form as typed, so that a half-typed number is never rewritten.
type settings struct {
	// analysis chooses the paper's Figure 5 over its Figure 4.
	analysis                         bool
	skipped                          map[solver.Algorithm]bool
	runs, seconds, generations, seed string
}

func defaultSettings() settings {
	return settings{skipped: map[solver.Algorithm]bool{}, runs: "1", seconds: "3", generations: "100", seed: "1"}
}

// offered lists the algorithms that the chosen kind of study can run.
func (s settings) offered() []solver.Algorithm {
	if s.analysis {
		return []solver.Algorithm{solver.Memetic, solver.Grouping}
	}
	return solver.Algorithms()
}

func (s settings) plan() (study.Plan, error) {
	var plan study.Plan
	for _, algorithm := range s.offered() {
		if !s.skipped[algorithm] {
			plan.Algorithms = append(plan.Algorithms, algorithm)
		}
	}
	if len(plan.Algorithms) == 0 {
		return plan, errors.New("choose at least one algorithm")
	}
	runs, runsErr := wholeNumber("number of runs", s.runs, 1)
	seed, seedErr := wholeNumber("first seed", s.seed, 0)
	plan.Runs, plan.Seed = runs, uint64(seed)
	var budgetErr error
	if s.analysis {
		plan.Generations, budgetErr = wholeNumber("number of generations", s.generations, 1)
	} else {
		plan.Time, budgetErr = duration(s.seconds)
	}
	return plan, cmp.Or(runsErr, budgetErr, seedErr)
}

func wholeNumber(what, text string, least int) (int, error) {
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || n < least {
		return 0, fmt.Errorf("the %s must be a whole number from %d", what, least)
	}
	return n, nil
}

func duration(text string) (time.Duration, error) {
	seconds, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if inRange := seconds >= 0.001 && seconds <= longestRun.Seconds(); err != nil || !inRange {
		return 0, fmt.Errorf("the time of a run must be from 0.001 to %.0f seconds", longestRun.Seconds())
	}
	return time.Duration(seconds * float64(time.Second)), nil
}
