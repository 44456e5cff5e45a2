package weekly

import (
	"slices"

	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// Enroller gathers a sectioning from students' names.
type Enroller struct {
	problem   *model.Problem
	students  *text.Index
	positions []model.Position
	// asked has an entry for each offering and each student who asked for it.
	asked    map[[2]int]bool
	sections model.Sectioning
}

// NewEnroller starts with nobody in any section.
func NewEnroller(p *model.Problem) *Enroller {
	e := &Enroller{
		problem: p, students: text.IndexOf(p.Students, func(s model.Student) string { return s.Name }),
		positions: p.Positions(), asked: map[[2]int]bool{}, sections: make(model.Sectioning, len(p.Courses)),
	}
	for o, offering := range p.Offerings {
		for _, student := range offering.Students {
			e.asked[[2]int{o, student}] = true
		}
	}
	return e
}

// Add puts a student in a course, which may be [model.None], or says why it cannot.
func (e *Enroller) Add(name string, course int) (loss string) {
	student, known := e.students.Find(name)
	switch {
	case course == model.None || e.positions[course].Offering == model.None:
		return "the problem has no such section"
	case !known || !e.asked[[2]int{e.positions[course].Offering, student}]:
		return "they are not enrolled in " + e.problem.Offerings[e.positions[course].Offering].Name
	}
	e.sections[course] = append(e.sections[course], student)
	return ""
}

// Sectioning returns those added, in order and without repeats. It is nil if the problem has no offerings.
func (e *Enroller) Sectioning() model.Sectioning {
	if len(e.problem.Offerings) == 0 {
		return nil
	}
	for course, students := range e.sections {
		slices.Sort(students)
		e.sections[course] = slices.Compact(students)
	}
	return e.sections
}
