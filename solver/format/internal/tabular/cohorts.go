package tabular

import (
	"cmp"
	"fmt"
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// sizesCohort reports whether a row of enrolments with no course only gives the count of a cohort that the courses list.
func (b *builder) sizesCohort(r row, name string) bool {
	return r.optional("count") != "" && (len(b.listings) == 0 || r.source.Lenient || slices.ContainsFunc(b.listings, func(l *listing) bool { return hasName(l.entry.Cohorts, name) }))
}

func hasName(names []string, name string) bool {
	return slices.ContainsFunc(names, func(other string) bool { return text.Key(other) == text.Key(name) })
}

// enrolCohorts enrols the cohorts that the courses list.
func (b *builder) enrolCohorts() {
	p, enrolled := b.problem, len(b.problem.Students)
	var firstRows []row
	for _, s := range b.subjects {
		for _, l := range s.listings {
			for _, name := range l.entry.Cohorts {
				if s.students = append(s.students, b.addStudent(name)); len(p.Students) > enrolled+len(firstRows) {
					firstRows = append(firstRows, l.row)
					l.row.limit("students", len(p.Students), model.MaxStudents)
				}
			}
		}
	}
	if firstRows == nil {
		return
	}
	b.sheets.Unsized = slices.Clone(b.students.Names[enrolled:])
	for i := range enrolled {
		p.Students[i].Count = cmp.Or(p.Students[i].Count, 1)
	}
	b.inferCounts()
	for i, r := range firstRows {
		if cohort := p.Students[enrolled+i]; cohort.Count == 0 && !r.source.Lenient {
			r.note("give the course a size, or add a row of enrolments with the cohort and its count", "the size of %s is not known, so it counts as one student", cohort.Name)
		} else if cohort.Count == 0 {
			b.notes.add(&format.Error{Message: "the size of " + cohort.Name + " is not known any more, so it counts as one student", Remedy: "add a row of enrolments with the cohort and its count"})
		}
	}
}

// inferCounts shares out a row's size among its cohorts that have no count, starting with the rows that list fewest.
func (b *builder) inferCounts() {
	p := b.problem
	// The size of one of several sections says nothing of a cohort that they share.
	sized := slices.DeleteFunc(slices.Clone(b.listings), func(l *listing) bool {
		return l.course.Size == 0 || l.entry.Cohorts == nil || l.entry.Split && l.entry.Size == 0 || slices.ContainsFunc(b.subjectNamed(l.course.Name).listings, func(other *listing) bool {
			return other != l && text.Key(other.part) == text.Key(l.part) && hasName(other.entry.Cohorts, l.entry.Cohorts[0])
		})
	})
	slices.SortStableFunc(sized, func(x, y *listing) int {
		return cmp.Or(cmp.Compare(len(x.entry.Cohorts), len(y.entry.Cohorts)), cmp.Compare(x.course.Size, y.course.Size))
	})
	for _, l := range sized {
		left, unknown := cmp.Or(l.entry.Size, l.course.Size), []int(nil)
		for _, cohort := range numbers(&b.students, l.entry.Cohorts) {
			if left -= p.Students[cohort].Count; p.Students[cohort].Count == 0 {
				unknown = append(unknown, cohort)
			}
		}
		for i, cohort := range unknown {
			p.Students[cohort].Count = max(0, left/(len(unknown)-i))
			left -= p.Students[cohort].Count
		}
	}
}

// group is some of a student's people, numbered from 0: all of them, unless it is a cohort that no section holds.
type group struct{ student, from, to int }

func (g group) size() int { return g.to - g.from }

// regrouping tells what became of each student once cohorts were cut into groups.
type regrouping struct {
	// first is the student's new number, or that of its first group.
	first []int
	// cuts holds the from of each group but the first.
	cuts map[int][]int
}

// cutCohorts makes a student of each group that some section takes on its own.
func (b *builder) cutCohorts() regrouping {
	p, g := b.problem, regrouping{cuts: map[int][]int{}}
	for s := range b.sections() {
		for _, member := range s.members {
			if member.from > 0 {
				g.cuts[member.student] = append(g.cuts[member.student], member.from)
			}
		}
	}
	if len(g.cuts) == 0 {
		return g
	}
	var students []model.Student
	for i, student := range p.Students {
		if g.first = append(g.first, len(students)); g.cuts[i] == nil {
			students = append(students, student)
			continue
		}
		g.cuts[i] = sortedSet(g.cuts[i])
		from, number := 0, 0
		for _, to := range append(slices.Clone(g.cuts[i]), student.Count) {
			name := ""
			for isNew := false; !isNew; _, isNew = b.students.Add(name) {
				number++
				name = fmt.Sprintf("%s (group %d)", student.Name, number)
			}
			students, from = append(students, model.Student{Name: name, Count: to - from, Cohort: student.Name}), to
		}
	}
	p.Students = students
	b.listings[0].row.limit("students and groups", len(students), model.MaxStudents)
	return g
}

// within lists the new numbers of the students that make up a group.
func (g regrouping) within(old group) (students []int) {
	if g.first == nil {
		return []int{old.student}
	}
	for i, from := range append([]int{0}, g.cuts[old.student]...) {
		if from >= old.from && from < old.to {
			students = append(students, g.first[old.student]+i)
		}
	}
	return students
}

// renumber lists the new numbers of some students.
func (g regrouping) renumber(old []int) (students []int) {
	if g.first == nil {
		return old
	}
	for _, student := range old {
		students = append(students, g.within(group{student, 0, unbounded})...)
	}
	return students
}
