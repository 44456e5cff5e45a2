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
