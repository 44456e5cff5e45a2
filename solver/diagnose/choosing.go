package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// findSureClashes reports the students who have a clash whichever sections they
// take. In its knots, the events of a part's first section stand for the part, and
// may have the times of any section.
func (e *examiner) findSureClashes() {
	e.budget = knottingBudget / 2
	standIns, parts := map[int]*choices{}, map[int][]int{}
	choosing := make([][]int, len(e.p.Students))
	for _, offering := range e.p.Offerings {
		for _, part := range offering.Configurations[0].Parts {
			if len(offering.Configurations) > 1 || len(part.Sections) == 1 {
				continue
			}
			events, kept := e.standInFor(part, standIns, parts), map[int]bool{}
			for _, section := range part.Sections {
				for _, student := range section.Kept {
					kept[student] = true
				}
			}
			for _, student := range offering.Students {
				if !kept[student] {
					choosing[student] = append(choosing[student], events...)
				}
			}
		}
	}
	tried := map[string]bool{}
	for i := range e.rules.checks {
		c := &e.rules.checks[i]
		if !c.Rule.Must || !c.Clash() || c.Rule.For != model.ForEachStudent || len(choosing[c.Subject]) == 0 || e.budget < 0 {
			continue
		}
		k, stands := knot{choices: map[int]*choices{}}, map[int][]int{}
		for _, event := range slices.Concat(choosing[c.Subject], c.Events) {
			own, all := &e.choices[event], []int{event}
			if slices.Contains(choosing[c.Subject], event) {
				own, all = standIns[event], parts[event]
			}
			if len(own.times) <= fewTimes && !slices.ContainsFunc(all, func(event int) bool { return e.counted[event] }) {
				k.events, k.choices[event], stands[event] = append(k.events, event), own, all
			}
		}
		if key := keyOf(k.events); len(k.events) > 1 && !tried[key] {
			tried[key], k.musts = true, []must{{narrowed(c, k.events), e.rules.kinds[i]}}
			if hard, result := e.settle(k, byTimes, briefEffort); result == impossible {
				e.reportSureClash(c.Subject, e.shrink(k.within(hard), byTimes, briefEffort, impossible).events, stands)
			}
		}
	}
}

// standInFor notes the times that each meeting of a part could have, and the
// events that it could be. It returns the meetings that have few times.
func (e *examiner) standInFor(part model.Part, standIns map[int]*choices, parts map[int][]int) (events []int) {
meetings:
	for meeting, event := range e.meetings[part.Sections[0].Course] {
		var either choices
		var all []int
		for _, section := range part.Sections {
			own := e.meetings[section.Course]
			if meeting >= len(own) {
				break meetings
			}
			all = append(all, own[meeting])
			for _, m := range e.choices[own[meeting]].times {
				if m.Event = event; !slices.Contains(either.times, m) {
					either.times = append(either.times, m)
				}
				if len(either.times) > fewTimes {
					continue meetings
				}
			}
		}
		standIns[event], parts[event], events = &either, all, append(events, event)
	}
	return events
}

func (e *examiner) reportSureClash(student int, standIns []int, stands map[int][]int) {
	var events []int
	var items []string
	for _, standIn := range standIns {
		var courses []int
		for _, event := range stands[standIn] {
			events, courses = append(events, event), append(courses, e.p.Events[event].Course)
		}
		items = append(items, words.Item(e.p, courses))
	}
	slices.Sort(events)
	e.add(Finding{
		Kind: Clashing, Remedy: "Give one of these another time or section, or let students clash.",
		Message: fmt.Sprintf("%s cannot avoid a clash among %s, whichever sections they take", e.student(student), words.All(slices.Compact(items))),
		Fixes:   []Fix{joined(e.takeOff(group{students: []int{student}}, e.p.Events[events[0]].Course))},
	}, events...)
	e.claim(events)
}
