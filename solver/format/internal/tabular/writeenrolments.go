package tabular

import (
	"cmp"
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// withCohortsThatHold returns the problem without the cohorts whose groups no longer take the same courses.
func (w *writer) withCohortsThatHold(p *model.Problem) *model.Problem {
	first, broken := map[string]int{}, map[string]bool{}
	for i, student := range p.Students {
		if student.Cohort == "" {
			continue
		}
		if other, seen := first[student.Cohort]; !seen {
			first[student.Cohort] = i
		} else if !slices.Equal(w.requests[i], w.requests[other]) {
			broken[student.Cohort] = true
		}
	}
	if len(broken) == 0 {
		return p
	}
	parted := *p
	parted.Students = slices.Clone(p.Students)
	for i := range parted.Students {
		if broken[parted.Students[i].Cohort] {
			parted.Students[i].Cohort = ""
		}
	}
	return &parted
}

// request returns the course that stands for another in the students' requests.
func (w *writer) request(course int) int {
	if at := w.positions[course]; at.Offering != model.None {
		return w.p.SectionAt(model.Position{Offering: at.Offering}).Course
	}
	return course
}

// cohortsOf returns the cohorts on a course's row that still take it.
func (w *writer) cohortsOf(course int) []string {
	entry := w.p.Courses[course].Entry
	if entry == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(entry.Cohorts), func(name string) bool {
		members := w.book.Find(model.ForEachStudent, name)
		return members == nil || !slices.Contains(w.requests[members[0]], w.request(course))
	})
}

func (w *writer) enrolmentsTable() format.Sheet {
	p, d := w.p, draft{kind: sheet.Enrolments}
	// These are by student and request.
	listed, kept := map[[2]int]bool{}, map[[2]int][]model.Position{}
	for course, at := range w.positions {
		var onRow []int
		for _, name := range w.cohortsOf(course) {
			onRow = append(onRow, w.book.Find(model.ForEachStudent, name)[0])
			listed[[2]int{onRow[len(onRow)-1], w.request(course)}] = true
		}
		if at.Offering == model.None {
			continue
		}
		for _, student := range p.SectionAt(at).Kept {
			if key := [2]int{student, w.request(course)}; !slices.Contains(onRow, student) || p.Courses[course].Entry.Split {
				kept[key] = append(kept[key], at)
			}
		}
	}
	unsized := text.IndexOf(w.sheets.Unsized, func(name string) string { return name })
	for i, student := range p.Students {
		name, members := cmp.Or(student.Cohort, student.Name), []int{i}
		if student.Cohort != "" {
			members = w.book.Find(model.ForEachStudent, name)
		}
		if members[0] != i || w.requests[i] == nil {
			continue
		}
		people, before := p.Enrolment(&model.Course{Students: members}), len(d.rows)
		for _, course := range w.requests[i] {
			code, key := p.Courses[course].Name, [2]int{i, course}
			if at := w.positions[course]; at.Offering != model.None {
				code = p.Offerings[at.Offering].Name
			}
			for _, at := range kept[key] {
				d.add(name, code, unless(people, 1), p.PartAt(at).Name, p.SectionAt(at).Name)
			}
			if kept[key] == nil && !listed[key] {
				d.add(name, code, unless(people, 1), "", "")
			}
		}
		if _, guessed := unsized.Find(name); len(d.rows) == before && !guessed {
			d.add(name, "", unless(people, 0), "", "")
		}
	}
	return d.sheet("", "count")
}
