package tabular

import (
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

var rostersHeader = []string{"student", "course", "part", "section"}

// Rosters writes a row for each section that a student is in, student by student.
func Rosters(p *model.Problem) format.Sheet {
	taken := make([][]int, len(p.Students))
	for _, offering := range p.Offerings {
		for section := range offering.Sections() {
			for _, student := range p.Courses[section.Course].Students {
				taken[student] = append(taken[student], section.Course)
			}
		}
	}
	s, labels := format.Sheet{Name: "Rosters", Rows: [][]string{slices.Clone(rostersHeader)}}, weekly.Labels(p)
	for student, courses := range taken {
		for _, course := range courses {
			s.Rows = append(s.Rows, []string{p.Students[student].Name, labels[course].Course, labels[course].Part, labels[course].Section})
		}
	}
	return s
}
