package diagnose

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/words"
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

// contradict reports a knot that is proved to have no timetable.
func (e *examiner) contradict(k knot) {
	f := e.knotFinding(k)
	f.Message = fmt.Sprintf("%s cannot %s placed%s", e.courses(k.events), []string{"be", "both be", "all be"}[min(len(k.events), 3)-1], f.Message)
	e.add(f, k.events...)
	e.claim(k.events)
}

// claim counts one of some events as unplaced.
func (e *examiner) claim(events []int) {
	least := e.enrolment(events[0])
	for _, event := range events {
		e.counted[event], least = true, min(least, e.enrolment(event))
	}
	e.report.Unplaced++
	e.report.Distance += least
}

// knotFinding has a message that goes on from the events that cannot be placed.
func (e *examiner) knotFinding(k knot) Finding {
	f := Finding{Kind: Rules, Remedy: "Give these classes more times or rooms.", Fixes: e.waivers(k.checks())}
	if len(f.Fixes) > 0 {
		f.Remedy = words.Agree(len(f.Fixes), "Make that must a wish", "Make one of these musts a wish") + ", or change the classes."
	}
	switch demands := e.demands(k.checks()); len(demands) {
	case 0:
		f.Message = ": the rooms that they can use are too few at the times open to them"
	case 1:
		f.Message = ": " + demands[0] + ", and the times and rooms open to them do not allow that"
	default:
		f.Message = fmt.Sprintf(" under these %d musts together: %s", len(demands), strings.Join(demands, "; "))
	}
	if at := slices.IndexFunc(k.events, func(event int) bool { return e.away(event, model.None).size() > 0 }); at >= 0 {
		f.Message += " (" + e.unavailable(e.away(k.events[at], model.None)) + " at some times)"
	}
	return wording{e.names, e.pins}.blamePins(f, k.events)
}

// demands words some musts, each once.
func (n names) demands(checks []*model.Check) (demands []string) {
	for _, c := range checks {
		if demand := n.pairRule(c, c.Events...); !slices.Contains(demands, demand) {
			demands = append(demands, demand)
		}
	}
	return demands
}

// courses names some events in rising order, several of one course as "3 meetings of MATH101".
func (n names) courses(events []int) string {
	var parts []string
	for len(events) > 0 {
		course, same := n.p.Events[events[0]].Course, 1
		for same < len(events) && n.p.Events[events[same]].Course == course {
			same++
		}
		part := n.p.EventName(events[0])
		if same > 1 {
			part = fmt.Sprintf("%d meetings of %s", same, n.course(course))
		}
		parts, events = append(parts, part), events[same:]
	}
	return words.List(parts, fewNames, func(part string) string { return part })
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
