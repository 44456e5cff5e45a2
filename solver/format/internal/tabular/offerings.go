package tabular

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"

	"slotwise/internal/ruletext"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// makeCourses turns the rows of courses into the problem's courses, offerings and pins.
func (b *builder) makeCourses() {
	p := b.problem
	for _, s := range b.subjects {
		if s.isPlain() {
			s.checkPlain()
			continue
		}
		if s.gatherParts(); b.overLimit {
			return
		}
		ordered := s.link()
		s.people = p.Enrolment(&model.Course{Students: s.students})
		b.readChoices(s, s.people)
		b.fill(s, ordered)
	}
	groups := b.cutCohorts()
	made := map[*listing][]int{}
	for _, s := range b.subjects {
		if b.overLimit {
			return
		}
		if l := s.listings[0]; s.parts == nil {
			course := l.course
			course.Students = groups.renumber(s.students)
			made[l] = append(made[l], b.addCourse(l, course, l.entry))
		} else {
			b.addOffering(s, groups, made)
		}
	}
	p.Events, b.book, b.incomplete = model.EventsOf(p.Courses), ruletext.For(p), b.lacksTables()
	for _, l := range b.listings {
		earlier := b.readAfter(l, made[l])
		for _, course := range made[l] {
			p.Courses[course].After = slices.Clone(earlier)
		}
	}
	b.checkSectionNames()
}

func (s *subject) checkPlain() {
	if l := s.listings[0]; l.with != "" {
		l.row.fail("leave it empty, or give the course parts", "with is %s, but %s has no other part", text.Quote(l.with), s.name)
	}
	if s.choices != nil {
		s.choices[0].row.note("if it has sections, give each a row in the courses table", "%s has no sections, so the section of its enrolments is not used", s.name)
	}
}

func (b *builder) addCourse(l *listing, course model.Course, entry model.Entry) int {
	p := b.problem
	if l.part+l.section != "" || !reflect.ValueOf(entry).IsZero() {
		course.Entry = &entry
	}
	b.pin(l, &course, b.meetings)
	p.Courses = append(p.Courses, course)
	b.meetings, b.options = b.meetings+course.Meetings, b.options+len(course.Times)
	l.row.limit("meetings", b.meetings, model.MaxEvents)
	l.row.limit("times of all classes", b.options, model.MaxOptions)
	return len(p.Courses) - 1
}

func (b *builder) addOffering(s *subject, groups regrouping, made map[*listing][]int) {
	title, settled := s.title(), s.settled()
	for _, x := range s.parts {
		x.sort()
		for _, one := range x.sections {
			course, entry := one.course, one.entry
			course.Name, course.Title, entry.Share = one.title(), cmp.Or(course.Title, title), one.limit
			for _, g := range one.members {
				if settled(g.student) {
					course.Students = append(course.Students, groups.within(g)...)
				}
			}
			course.Students = sortedSet(course.Students)
			one.made = b.addCourse(one.listing, course, entry)
			made[one.listing] = append(made[one.listing], one.made)
		}
	}
	var parts []model.Part
	for _, x := range s.parts {
		added := model.Part{Name: x.name}
		for _, one := range x.sections {
			section := model.Section{Name: one.name, Course: one.made, Limit: one.limit, Parent: model.None, Kept: groups.renumber(sortedSet(one.chosen))}
			if one.parent != nil {
				section.Parent = one.parent.made
			}
			added.Sections = append(added.Sections, section)
		}
		parts = append(parts, added)
	}
	b.problem.Offerings = append(b.problem.Offerings, model.Offering{
		Name: s.name, Title: title, Students: groups.renumber(s.students), Configurations: []model.Configuration{{Parts: parts}},
	})
}

// settled tells who starts in sections: those who have chosen one, and everyone if there is no choice.
func (s *subject) settled() func(student int) bool {
	if !slices.ContainsFunc(s.parts, func(x *part) bool { return len(x.sections) > 1 }) {
		return func(int) bool { return true }
	}
	return func(student int) bool {
		return slices.ContainsFunc(s.parts, func(x *part) bool { return x.kept[student] != nil })
	}
}

// sort puts the named sections first, as they are listed, and then those that limits made, by number.
func (x *part) sort() {
	number := func(one *section) (n int) {
		if one.entry.Split {
			n, _ = strconv.Atoi(one.name)
		}
		return n
	}
	slices.SortStableFunc(x.sections, func(a, b *section) int { return cmp.Compare(number(a), number(b)) })
}

// checkSectionNames refuses a section that no table or export could tell from another class.
func (b *builder) checkSectionNames() {
	var names text.Index
	for one := range b.sections() {
		other := b.subjectNamed(one.title())
		if _, isNew := names.Add(one.title()); !isNew && one.name != "" || other != nil && other.name != one.course.Name {
			one.row.fail("rename one of them", "%s is also the name of another course or section", one.title())
		}
	}
}
