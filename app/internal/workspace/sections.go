package workspace

import (
	"slices"

	"slotwise/solver/model"
)

// regroup gives the state a sectioning, and reports whether that changed anything.
// The score is the caller's to mend.
func (s *state) regroup(sections model.Sectioning) bool {
	if len(sections) != len(s.problem.Courses) || hasSections(s.problem, sections) {
		return false
	}
	s.problem, s.attendance = s.problem.WithSections(sections), &attendance{}
	return true
}

// hasSections reports whether the problem's sections hold those students, in any order.
func hasSections(p *model.Problem, sections model.Sectioning) bool {
	for i := range p.Offerings {
		for section := range p.Offerings[i].Sections() {
			if !sameMembers(p.Courses[section.Course].Students, sections[section.Course]) {
				return false
			}
		}
	}
	return true
}

func sameMembers(a, b []int) bool {
	return len(a) == len(b) && (slices.Equal(a, b) || slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b))))
}

// PositionOf says where a course stands among the offerings, and whether it is a section at all.
func (w *Workspace) PositionOf(course int) (at model.Position, isSection bool) {
	s := w.now.source
	if s.positions == nil {
		s.positions = s.problem.Positions()
	}
	return s.positions[course], s.positions[course].Offering != model.None
}
