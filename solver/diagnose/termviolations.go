package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// checkSections reports the students who are in no section as one entry, those in
// the wrong ones by offering, and each section that is over its limit.
func (a *audit) checkSections() {
	p := a.p
	if len(p.Offerings) == 0 {
		return
	}
	waiting, astray := make([]bool, len(p.Students)), make([][]int, len(p.Offerings))
	people, events := 0, make([][]int, len(p.Offerings))
	for _, fault := range p.Misenrolments() {
		switch kept := leftSection(&p.Offerings[fault.Offering], fault); {
		case kept != model.None && len(fault.Courses) > 0:
			a.report(func() string {
				return fmt.Sprintf("%s is not in %s, which the enrolments keep them in", a.student(fault.Student), a.course(kept))
			}, a.meetings[kept]...)
		case len(fault.Courses) > 0:
			astray[fault.Offering] = append(astray[fault.Offering], fault.Student)
			for _, course := range fault.Courses {
				events[fault.Offering] = append(events[fault.Offering], a.meetings[course]...)
			}
		case !waiting[fault.Student]:
			waiting[fault.Student], people = true, people+p.Students[fault.Student].Count
		}
	}
	if people > 0 {
		a.found = slices.Insert(a.found, 0, Violation{a.students(people) + words.Agree(people, " is", " are") + " not in sections yet.", []int{}})
	}
	for offering, students := range astray {
		if len(students) > 0 {
			a.report(func() string {
				return fmt.Sprintf("%s %s sections of %s that do not make up the course as asked for",
					a.people(group{students: students}), words.Agree(len(students), "has", "have"), p.Offerings[offering].Name)
			}, slices.Compact(slices.Sorted(slices.Values(events[offering])))...)
		}
	}
	positions := p.Positions()
	for _, course := range p.OverLimit() {
		a.report(func() string {
			return fmt.Sprintf("%s has %s, but its limit is %d", a.course(course), a.students(p.Enrolment(&p.Courses[course])), p.SectionAt(positions[course]).Limit)
		}, a.meetings[course]...)
	}
}

// leftSection returns the course of a section that a student is kept in but does not have, or None.
func leftSection(offering *model.Offering, fault model.Misenrolment) int {
	for section := range offering.Sections() {
		if slices.Contains(section.Kept, fault.Student) && !slices.Contains(fault.Courses, section.Course) {
			return section.Course
		}
	}
	return model.None
}

func (a *audit) checkOverlaps() {
	for room, events := range a.byRoom {
		for i, second := range events {
			for _, first := range events[:i] {
				if !a.at[first].Apart(&a.at[second], 0) {
					a.report(func() string {
						return fmt.Sprintf("%s and %s overlap in %s", a.timed(first), a.timed(second), a.room(room))
					}, first, second)
				}
			}
		}
	}
}

// checkMusts reports each broken pair once for its rule, and a clash once for all the people in it.
func (a *audit) checkMusts() {
	type pair struct {
		rule          *model.Rule
		first, second int
	}
	told := map[pair]bool{}
	for i := range a.rules.checks {
		switch c := &a.rules.checks[i]; {
		case !c.Rule.Must:
		case c.Pairwise():
			a.eachBrokenPair(c, func(first, second int) {
				key := pair{c.Rule, first, second}
				if c.Clash() {
					key.rule = nil
				}
				if !told[key] {
					told[key] = true
					a.report(func() string { return a.brokenPair(c, first, second) }, first, second)
				}
			})
		case a.judge.BrokenAmong(c, a.timetable, a.at) > 0:
			a.report(func() string { return words.Rule(a.p, c) }, a.culprits(c)...)
		}
	}
}

func (x *Index) brokenPair(c *model.Check, first, second int) string {
	if !c.Clash() {
		return fmt.Sprintf("%s, but %s is at %s and %s at %s", x.pairRule(c, first, second),
			x.p.EventName(first), x.place(first, x.timetable[first]), x.p.EventName(second), x.place(second, x.timetable[second]))
	}
	fault := "overlap"
	if x.at[first].Apart(&x.at[second], 0) {
		fault = "leave too little time to travel"
	}
	return fmt.Sprintf("%s and %s %s, but share %s", x.timed(first), x.timed(second), fault, x.people(x.clashing(first, second)))
}

// timed names a placed event with its time.
func (x *Index) timed(event int) string {
	return x.p.EventName(event) + " at " + x.p.TimeLabel(event, x.timetable[event].Slot)
}
