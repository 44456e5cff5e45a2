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

// Rosters writes a row for each student of each section, section by section. A
// course that has no sections is one with no name.
func Rosters(p *model.Problem) format.Sheet {
	s := format.Sheet{Name: "Rosters", Rows: [][]string{slices.Clone(rostersHeader)}}
	for course, label := range weekly.Labels(p) {
		for _, student := range p.Courses[course].Students {
			s.Rows = append(s.Rows, []string{p.Students[student].Name, label.Course, label.Part, label.Section})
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
	courses, enroller, positions := newCourseFinder(p), weekly.NewEnroller(p), p.Positions()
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
		// Who is in a course that has no sections is for the enrolments to say.
		if label.Part+label.Section == "" && (!known || positions[course].Offering == model.None) {
			continue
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
