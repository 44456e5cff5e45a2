package diagnose

import (
	"cmp"
	"fmt"
	"slices"

	"slotwise/solver/model"
)

// The work, in meetings looked at, for all of a problem's knots, and for a first
// and a second try at one. What is left untried is taken to fit.
const (
	knottingBudget = 8_000_000
	briefEffort    = 100_000
	fullEffort     = 1_500_000
)

// findContradictions searches the knot around each must, those on few times first.
func (e *examiner) findContradictions() {
	e.budget = knottingBudget
	seeds := e.seeds()
	for _, effort := range []int{briefEffort, fullEffort} {
		seeds = slices.DeleteFunc(seeds, func(c *model.Check) bool {
			if e.budget < 0 {
				return true
			}
			k, v, result := e.try(e.knotAround(c.Events), effort)
			if result == impossible {
				e.contradict(e.shrink(k, v, effort, impossible))
			}
			return result != undecided
		})
	}
}

// seeds lists the musts that the counts of periods do not cover.
func (e *examiner) seeds() []*model.Check {
	var seeds []*model.Check
	ease := map[*model.Check]float64{}
	for i := range e.rules.checks {
		c := &e.rules.checks[i]
		if !c.Rule.Must || e.rules.kinds[i].Each != nil || len(c.Events) == 0 ||
			c.Index == model.None && !slices.ContainsFunc(c.Events, func(event int) bool { return len(e.p.CourseOf(event).Times) > 0 }) {
			continue
		}
		for _, event := range c.Events {
			ease[c] -= 1 / float64(1+len(e.choices[event].times))
		}
		seeds = append(seeds, c)
	}
	rank := func(c *model.Check) int {
		return 2*count(c.Rule.For == model.ForEachStudent) + count(c.Index == model.None)
	}
	slices.SortStableFunc(seeds, func(a, b *model.Check) int { return cmp.Or(rank(a)-rank(b), cmp.Compare(ease[a], ease[b])) })
	return seeds
}

// try searches a knot in each view. Unless all are solved, it returns the part that was not, and its view.
func (e *examiner) try(k knot, effort int) (part knot, in view, worst verdict) {
	for v := range views {
		if !v.adds(k) {
			continue
		}
		// Rooms multiply the ways to try, so that a failure with them says little.
		if hard, result := e.settle(k, v, effort); result == impossible || result > worst && v != byPlaces {
			part, in, worst = k.within(hard), v, result
		}
		if worst == impossible {
			break
		}
	}
	return part, in, worst
}

func (e *examiner) settle(k knot, v view, effort int) (hard []int, result verdict) {
	z := e.puzzleOf(k, v)
	z.work = effort
	hard, result = z.settle()
	e.budget -= effort - z.work
	for i, piece := range hard {
		hard[i] = k.events[piece]
	}
	return hard, result
}

// shrink drops a knot's events, its rules and then their single musts, one at a
// time, for as long as its verdict stays as bad.
func (e *examiner) shrink(k knot, v view, effort int, bad verdict) knot {
	take := func(smaller knot) {
		if _, result := e.settle(smaller, v, effort); result >= bad {
			k = smaller
		}
	}
	without := func(unwanted func(must) bool) {
		if fewer := slices.DeleteFunc(slices.Clone(k.musts), unwanted); len(fewer) < len(k.musts) {
			take(knot{k.events, k.choices, fewer})
		}
	}
	for _, event := range k.events {
		take(k.within(slices.DeleteFunc(slices.Clone(k.events), func(other int) bool { return other == event })))
	}
	tried := map[*model.Rule]bool{}
	for _, m := range slices.Backward(k.musts) {
		if !tried[m.Rule] {
			tried[m.Rule] = true
			without(func(other must) bool { return other.Rule == m.Rule })
		}
	}
	for _, m := range slices.Backward(k.musts[:min(len(k.musts), largestKnot)]) {
		without(func(other must) bool { return other == m })
	}
	k.events = slices.Sorted(slices.Values(k.events))
	return k
}

// findAround searches the knots around some events that a search has left
// unplaced. It adds what it proves to the report, and returns what it only suspects.
func (e *examiner) findAround(unplaced []int) (suspicions []Finding) {
	const mostSuspicions = 3
	e.budget = 3 * knottingBudget
	for _, event := range unplaced {
		if e.budget < 0 || len(suspicions) == mostSuspicions {
			break
		}
		k, v, result := e.try(e.knotAround([]int{event}), fullEffort)
		if result == impossible {
			e.contradict(e.shrink(k, v, fullEffort, impossible))
		}
		if result != undecided || !slices.Contains(k.events, event) || !slices.ContainsFunc(k.musts, func(m must) bool { return m.Index != model.None }) {
			continue
		}
		k = e.shrink(k, v, briefEffort, undecided)
		if _, result = e.settle(k, v, fullEffort); result == impossible {
			e.contradict(k)
		} else if f := e.knotFinding(k); result == undecided && len(f.Fixes) > 0 {
			f.Message = fmt.Sprintf("No way was found to place all of %s%s. That is not proved impossible.", e.courses(k.events), f.Message)
			f.Kind, f.Events = Suspected, k.events
			suspicions = append(suspicions, f)
			for _, event := range k.events {
				e.counted[event] = true
			}
		}
	}
	return suspicions
}
