package tabular

import (
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/format/sheet"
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

// IsRosters reports whether a table has the header that [Rosters] writes.
func IsRosters(source Source) bool { return slices.Equal(source.Layout.Header, rostersHeader) }

// ReadRosters reads what [Rosters] wrote, for the same problem or an updated one.
// Lost tells of the rows whose student or section the problem does not have.
func ReadRosters(source Source, p *model.Problem) (s model.Sectioning, lost format.Errors, err error) {
	source.Layout.Kind, source.Layout.Columns = sheet.Enrolments, map[string]int{}
	for i, column := range rostersHeader {
		source.Layout.Columns[column] = i
	}
	var rep report
	var losses findings
	courses, enroller := newCourseFinder(p), weekly.NewEnroller(p)
	students := newNameFinder(text.IndexOf(p.Students, func(s model.Student) string { return s.Name }))
	for r := range rep.rows([]Source{source}, sheet.Enrolments) {
		student, named := r.name("student")
		label, labelled := r.label()
		if !named || !labelled {
			continue
		}
		course, known := courses.find(label)
		if !known {
			course = model.None
		}
		if loss := enroller.Add(students.spell(student), course); loss != "" {
			losses.add(r.finding("", "%s is not kept in %s: %s", []any{student, label, loss}))
		}
	}
	if err := rep.errors.list().Err(); err != nil {
		return nil, nil, err
	}
	return enroller.Sectioning(), losses.list(), nil
}
