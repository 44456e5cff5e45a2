package tabular

import (
	"cmp"
	"hash/maphash"

	"slotwise/internal/typed"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// findCourses appends the course that a cell names, or those that it lists.
func (b *builder) findCourses(r row, cell string, found []int) []int {
	if course, ok := b.courses.Find(cell); ok {
		return append(found, course)
	}
	names := typed.List(cell)
	if names == nil && cell != "" {
		names = []string{cell}
	}
	for _, name := range names {
		if course, ok := b.courses.Find(name); ok {
			found = append(found, course)
		} else if len(b.courses.Names) > 0 {
			r.unknown("course", name, "add it to the courses table, or correct the name", &b.courses)
		}
	}
	return found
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
		name := r.text("student")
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
	p := b.problem
	var courses []int
	countRows := map[int]row{}
	for r := range b.rows(b.sources, sheet.Enrolments) {
		name, named := r.name("student")
		if named && r.isTotal(name) {
			continue
		}
		cell, _ := r.name("course")
		courses = b.findCourses(r, cell, courses[:0])
		count := r.count("count", 1, model.MaxPeople, 0)
		if !named {
			continue
		}
		student, isNew := b.students.Add(name)
		if isNew {
			p.Students = append(p.Students, model.Student{Name: b.students.Names[student]})
		}
		if known := p.Students[student].Count; count != 0 && known == 0 {
			p.Students[student].Count, countRows[student] = count, r
		} else if count != 0 && count != known {
			r.fail("give a cohort one count, or split it into two", "%s has a count of %d here, but %d on %s", name, count, known, countRows[student].where(r))
		}
		for _, course := range courses {
			p.Courses[course].Students = append(p.Courses[course].Students, student)
		}
	}
	for i := range p.Students {
		p.Students[i].Count = cmp.Or(p.Students[i].Count, 1)
	}
	for i := range p.Courses {
		p.Courses[i].Students = sortedSet(p.Courses[i].Students)
	}
}
