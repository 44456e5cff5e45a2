package workspace

import (
	"maps"
	"slices"

	"slotwise/solver/model"
)

// Enrolment is the sections that a student has in an offering, as courses, part by part.
type Enrolment struct {
	Offering int
	Courses  []int
}

// Enrolments lists the offerings that a student asked for, or is in without asking.
func (w *Workspace) Enrolments(student int) []Enrolment {
	held := map[int][]int{}
	for _, event := range w.now.eventsOf(Subject{Student, student}) {
		e := w.now.problem.Events[event]
		if at, isSection := w.PositionOf(e.Course); isSection && e.Meeting == 0 {
			held[at.Offering] = append(held[at.Offering], e.Course)
		}
	}
	var enrolments []Enrolment
	for index, offering := range w.now.problem.Offerings {
		if courses := held[index]; courses != nil || slices.Contains(offering.Students, student) {
			slices.SortStableFunc(courses, func(a, b int) int { return w.now.source.positions[a].Part - w.now.source.positions[b].Part })
			enrolments = append(enrolments, Enrolment{index, courses})
		}
	}
	return enrolments
}

// Regrouping is a student's change of sections within one offering.
type Regrouping struct {
	Student       int
	Leaves, Joins []int
}

// Regroup carries out a regrouping that joins at least one section, as one step.
func (w *Workspace) Regroup(r Regrouping) {
	p, sections := w.now.problem, w.now.problem.Sectioning()
	for _, course := range r.Leaves {
		sections[course] = slices.DeleteFunc(slices.Clone(sections[course]), func(student int) bool { return student == r.Student })
	}
	for _, course := range r.Joins {
		at, _ := slices.BinarySearch(sections[course], r.Student)
		sections[course] = slices.Insert(slices.Clone(sections[course]), at, r.Student)
	}
	w.SetTimetable("Move "+p.Students[r.Student].Name+" to "+p.Courses[r.Joins[0]].Name, w.now.timetable, sections)
}

// Regrouped lists, offering by offering, those who have left a section since an earlier sectioning.
func (w *Workspace) Regrouped(before model.Sectioning) []Regrouping {
	if before == nil {
		return nil
	}
	p := w.now.problem
	var all []Regrouping
	// seen holds, for each student, the last stamp of a list that they are on.
	seen, stamp := make([]int, len(p.Students)), 0
	eachMissing := func(of, from []int, visit func(student int)) {
		stamp++
		for _, student := range from {
			seen[student] = stamp
		}
		for _, student := range of {
			if seen[student] != stamp {
				visit(student)
			}
		}
	}
	for i := range p.Offerings {
		leaves, joins := map[int][]int{}, map[int][]int{}
		for section := range p.Offerings[i].Sections() {
			was, now := before[section.Course], p.Courses[section.Course].Students
			eachMissing(was, now, func(student int) { leaves[student] = append(leaves[student], section.Course) })
			eachMissing(now, was, func(student int) { joins[student] = append(joins[student], section.Course) })
		}
		for _, student := range slices.Sorted(maps.Keys(leaves)) {
			all = append(all, Regrouping{student, leaves[student], joins[student]})
		}
	}
	return all
}
