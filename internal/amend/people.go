package amend

import (
	"slices"

	"slotwise/solver/model"
)

func dropTeachers(a Amendment, p *model.Problem, course int) Outcome {
	named := a.named()
	return remove(&p.Courses[course].Teachers, func(teacher int) bool { return named(p.Teachers[teacher].Name) })
}

// dropStudents takes them off all the parts of a course that has sections.
func dropStudents(a Amendment, p *model.Problem) Outcome {
	named := a.named()
	leaves := func(student int) bool { return named(p.Students[student].Name) }
	p.Courses = slices.Clone(p.Courses)
	leave := func(course int) Outcome {
		rewrite(&p.Courses[course], func(entry *model.Entry) { remove(&entry.Cohorts, named) })
		return remove(&p.Courses[course].Students, leaves)
	}
	if offering := find(p.Offerings, a.Course, func(o *model.Offering) string { return o.Name }); offering != model.None {
		for _, section := range ownOffering(p, offering) {
			remove(&section.Kept, leaves)
			leave(section.Course)
		}
		return remove(&p.Offerings[offering].Students, leaves)
	}
	if course := courseNamed(p, a.Course); course != model.None {
		return leave(course)
	}
	return Stale
}

func freeStudents(a Amendment, p *model.Problem) Outcome {
	named, outcome := a.named(), Stale
	p.Students = slices.Clone(p.Students)
	for i := range p.Students {
		if student := &p.Students[i]; named(student.Name) {
			outcome = max(outcome, lift(p.Week, &student.Unavailable, a.Time))
		}
	}
	return outcome
}

func freeTeachers(a Amendment, p *model.Problem) Outcome {
	named, outcome := a.named(), Stale
	p.Teachers = slices.Clone(p.Teachers)
	for i := range p.Teachers {
		if teacher := &p.Teachers[i]; named(teacher.Name) {
			outcome = max(outcome, lift(p.Week, &teacher.Unavailable, a.Time))
		}
	}
	return outcome
}
