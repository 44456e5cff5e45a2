package diagnose

import (
	"encoding/binary"
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// largestKnot bounds the events that are searched together.
const largestKnot = 40

// A knot is a few events and the musts between them. It leaves out the rest of the
// problem, which can only make it easier: if it has no timetable, nor has the whole.
type knot struct {
	events  []int
	choices map[int]*choices
	musts   []must
}

// must is a check that is narrowed to a knot's events.
type must struct {
	*model.Check
	kind *rule.Kind
}

// needsAll reports whether a must says nothing of some of its events without the others.
func needsAll(kind *rule.Kind) bool { return kind.Mendable || kind.Bridged }

// within returns the part of the knot that is about some of its events.
func (k knot) within(events []int) knot {
	part := knot{events: events, choices: k.choices}
	seen := map[mustKey]bool{}
	for _, m := range k.musts {
		part.add(m, seen, func(event int) bool { return slices.Contains(events, event) })
	}
	return part
}

type mustKey struct {
	rule   *model.Rule
	events string
}

func keyOf(numbers []int) string {
	var key []byte
	for _, number := range numbers {
		key = binary.AppendUvarint(key, uint64(number))
	}
	return string(key)
}

// add narrows a must to the knot, unless that leaves it nothing to say, or nothing new.
func (k *knot) add(m must, seen map[mustKey]bool, has func(event int) bool) {
	var events []int
	for _, event := range m.Events {
		if has(event) {
			events = append(events, event)
		}
	}
	if needsAll(m.kind) && len(events) < len(m.Events) || !needsAll(m.kind) && len(events) < 2 || m.kind.Each != nil {
		return
	}
	if key := (mustKey{m.Rule, keyOf(events)}); !seen[key] {
		seen[key], k.musts = true, append(k.musts, must{narrowed(m.Check, events), m.kind})
	}
}

func (k knot) checks() []*model.Check {
	checks := make([]*model.Check, len(k.musts))
	for i, m := range k.musts {
		checks[i] = m.Check
	}
	return checks
}

// knotAround gathers some events, and those that musts tie to them, the nearest
// first. Students tie nearly everything together, so theirs are followed last,
// and only to events with few times. Events that a finding has used stay out.
func (e *examiner) knotAround(seeds []int) knot {
	k := knot{choices: map[int]*choices{}}
	take := func(events []int, mostTimes int) {
		e.budget -= len(events)
		for _, event := range events {
			if own := &e.choices[event]; len(k.events) < largestKnot && k.choices[event] == nil && !e.counted[event] && len(own.times) <= mostTimes {
				k.events, k.choices[event] = append(k.events, event), own
			}
		}
	}
	take(seeds, model.MaxTimes)
	for _, students := range []bool{false, true} {
		for at := 0; at < len(k.events) && len(k.events) < largestKnot; at++ {
			for _, i := range e.rules.byEvent[k.events[at]] {
				switch c := &e.rules.checks[i]; {
				case !c.Rule.Must || e.rules.kinds[i].Each != nil || students != (c.Rule.For == model.ForEachStudent):
				case students:
					take(c.Events, fewTimes)
				default:
					take(c.Events, model.MaxTimes)
				}
			}
		}
	}
	e.addMusts(&k)
	return k
}

// addMusts gives a knot all that bear on it, in the order of their rules.
func (e *examiner) addMusts(k *knot) {
	var checks []int32
	for _, event := range k.events {
		checks = append(checks, e.rules.byEvent[event]...)
	}
	e.budget -= len(checks)
	checks = slices.DeleteFunc(checks, func(i int32) bool { return !e.rules.checks[i].Rule.Must })
	slices.Sort(checks)
	seen := map[mustKey]bool{}
	for _, i := range slices.Compact(checks) {
		c := &e.rules.checks[i]
		e.budget -= 10 + 2*len(c.Events)
		k.add(must{c, e.rules.kinds[i]}, seen, func(event int) bool { return k.choices[event] != nil })
	}
}
