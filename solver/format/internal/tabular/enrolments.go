package tabular

import (
	"cmp"
	"hash/maphash"

	"slotwise/internal/typed"
	"slotwise/solver/format/internal/language"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// findSubjects appends the course that a cell names, or those that it lists.
func (b *builder) findSubjects(r row, cell string, found []*subject) []*subject {
	if s := b.subjectNamed(cell); s != nil {
		return append(found, s)
	}
	names := typed.List(cell)
	if names == nil && cell != "" {
		names = []string{cell}
	}
	for _, name := range splitKnown(names, func(name string) bool { return b.subjectNamed(name) != nil }) {
		if s := b.subjectNamed(name); s != nil {
			found = append(found, s)
		} else if len(b.subjects) > 0 && !b.unread(sheet.Courses) {
			r.unknown("course", name, "add it to the courses table, or correct the name", &b.courses, &b.aliases)
		}
	}
	return found
}

func (b *builder) subjectNamed(name string) *subject {
	if number, ok := b.courses.Find(name); ok {
		return b.subjects[number]
	}
	if number, ok := b.aliases.Find(name); ok {
		return b.aliased[number]
	}
	if b.joinsCodes {
		return b.closedUp[language.Key(name)]
	}
	return nil
}

// countStudents refuses too many students before anything is built for them,
// which in a table of millions of rows would take seconds.
func (b *builder) countStudents() {
	rows := 0
	for _, source := range b.sources {
		rows += source.Layout.Rows
	}
	if rows <= model.MaxStudents {
		return
	}
	seed, seen, previous := maphash.MakeSeed(), make(map[uint64]struct{}, model.MaxStudents+1), ""
	// The reading proper reports whatever else is wrong with the rows.
	for r := range new(report).rows(b.sources, sheet.Enrolments) {
		name := r.fullName("student")
		if name == previous || name == "" || r.isTotal(name) {
			continue
		}
		previous, seen[maphash.String(seed, text.Key(name))] = name, struct{}{}
		r.report = &b.report
		if r.limit("students", len(seen), model.MaxStudents); b.overLimit {
			return
		}
	}
}

func (b *builder) readEnrolments() {
	p, choosing := b.problem, uses(b.sources, sheet.Enrolments, "section")
	var subjects []*subject
	countRows := map[int]row{}
	for r := range b.rows(b.sources, sheet.Enrolments) {
		name, named := r.name("student")
		if named && r.isTotal(name) {
			continue
		}
		subjects = subjects[:0]
		if r.text("course") != "" || !b.sizesCohort(r, name) {
			cell, _ := r.name("course")
			subjects = b.findSubjects(r, cell, subjects)
		}
		count := r.count("count", 1, model.MaxPeople, 0)
		if !named {
			continue
		}
		student := b.addStudent(name)
		if known := p.Students[student].Count; count != 0 && known == 0 {
			p.Students[student].Count, countRows[student] = count, r
		} else if count != 0 && count != known {
			r.fail("give a cohort one count, or split it into two", "%s has a count of %d here, but %d on %s", name, count, known, countRows[student].where(r))
		}
		for _, s := range subjects {
			if s.students = append(s.students, student); choosing && r.optional("section") != "" && !b.isOmitted(join(s.name, r.optional("part"), r.optional("section"))) {
				s.choices = append(s.choices, choice{r, student})
			}
		}
	}
	b.enrolCohorts()
	for i := range p.Students {
		p.Students[i].Count = cmp.Or(p.Students[i].Count, 1)
	}
	for _, s := range b.subjects {
		s.students = sortedSet(s.students)
	}
}

// addStudent returns a student's number. A new one has no count yet.
func (b *builder) addStudent(name string) int {
	student, isNew := b.students.Add(name)
	if isNew {
		b.problem.Students = append(b.problem.Students, model.Student{Name: b.students.Names[student]})
	}
	return student
}
