package generate

import (
	"fmt"

	"slotwise/solver/model"
)

// enrolStudents shares the students among the programmes. In the first year,
// some come as a cohort.
func (u *university) enrolStudents() {
	shares := 0
	for _, g := range u.programmes {
		shares += g.share
	}
	left := u.Students
	for index, g := range u.programmes {
		people := left * g.share / shares
		left, shares = left-people, shares-g.share
		if cohort := people / 6; g.year == 0 && cohort > 1 {
			u.enrol(index, model.Student{Name: g.qualify(g.name+" foundation cohort", " (campus %d)"), Count: cohort})
			people -= cohort
		}
		for range people {
			u.enrol(index, model.Student{Name: fmt.Sprintf("S%05d", len(u.problem.Students)+1), Count: 1})
		}
	}
}

// enrol gives a student the core of a programme, one of its options, and perhaps
// an option of a nearby department that the planted timetable leaves time for.
func (u *university) enrol(index int, student model.Student) {
	const neighbours, tries = 4, 3
	p, g := u.problem, u.programmes[index]
	var busy model.SlotSet
	take := func(course int) bool {
		both := busy.Union(u.courseBusy[course])
		if both.Len() < busy.Len()+u.courseBusy[course].Len() {
			return false
		}
		busy = both
		p.Courses[course].Students = append(p.Courses[course].Students, len(p.Students))
		return true
	}
	takeOption := func(of *programme) bool { return len(of.options) > 0 && take(of.options[u.Below(len(of.options))]) }
	for _, course := range g.core {
		take(course)
	}
	takeOption(g)
	if student.Count == 1 && u.chance(60) {
		for range tries {
			if takeOption(u.programmes[(index+years*u.Below(neighbours+1))%len(u.programmes)]) {
				break
			}
		}
	}
	p.Students = append(p.Students, student)
}
