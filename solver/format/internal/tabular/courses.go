package tabular

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/format/internal/language"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// subject is a course as students enrol in it, with its rows.
type subject struct {
	name     string
	listings []*listing
	students []int
	people   int
	choices  []choice
	// parts is nil for a plain course.
	parts []*part
}

// choice is a row of enrolments that names a section.
type choice struct {
	row     row
	student int
}

// listing is a row of the courses table. It makes one course, or one for each section that its limit calls for.
type listing struct {
	row row
	details
	// pins holds the days and start of each meeting that is pinned.
	pins []model.Time
	// parent is the section that with names.
	parent *section
	// capacities caches [builder.capacities].
	capacities []int
}

// details are what two rows must agree on if one repeats the other.
type details struct {
	course                     model.Course
	entry                      model.Entry
	part, section, with, after string
}

func (l *listing) name() string { return join(l.course.Name, l.part, l.section) }

func join(names ...string) string {
	return strings.Join(slices.DeleteFunc(names, func(name string) bool { return name == "" }), " ")
}

func (b *builder) readCourses() {
	meetings, firsts := 0, map[[4]string]*listing{}
	b.teacherMentions, b.cohortMentions = b.mentionsIn("teachers", sheet.Unavailable, "who"), b.mentionsIn("cohorts", sheet.Enrolments, "student")
	b.roomFeatures = len(b.features.Names)
	for r := range b.rows(b.sources, sheet.Courses) {
		name, ok := r.name("course")
		if !ok || r.isTotal(name) {
			continue
		}
		if r.neverMeets() {
			r.note("if it needs a place, give it meetings and a length", "%s has no meetings, so it is left out", join(name, r.optional("part"), r.optional("section")))
			b.leaveOut(r)
			continue
		}
		number, isNew := b.courses.Add(name)
		if isNew {
			b.subjects = append(b.subjects, &subject{name: b.courses.Names[number]})
		}
		s, l := b.subjects[number], b.readListing(r, b.courses.Names[number])
		key := [4]string{s.name, text.Key(l.part), text.Key(l.section)}
		if l.entry.Split {
			key[3] = text.Key(l.with)
		}
		if first := firsts[key]; first != nil {
			r.repeated("course", join(name, l.part, l.section), first.row, reflect.DeepEqual(l.details, first.details))
			continue
		}
		firsts[key], s.listings, b.listings = l, append(s.listings, l), append(b.listings, l)
		meetings += l.course.Meetings
		r.limit("meetings", meetings, model.MaxEvents)
	}
	for _, s := range b.subjects {
		if b.addAliases(s); b.joinsCodes {
			b.closedUp[language.Key(s.name)] = s
		}
	}
}

func (b *builder) readListing(r row, name string) *listing {
	kept := func(column string) string { return strings.Clone(r.optional(column)) }
	decided := func(column string) string {
		if isUndecided(r.text(column)) {
			return ""
		}
		return kept(column)
	}
	l := &listing{row: r, details: details{part: kept("part"), section: kept("section"), with: r.optional("with"), after: r.optional("after")}}
	l.course = model.Course{
		Name: name, Title: strings.Clone(r.text("title")), Department: kept("department"),
		Teachers: b.readTeachers(r), Features: b.readFeatures(r),
		Meetings: r.count("meetings", 1, model.MaxSlots, 1),
		Length:   r.count("length", 1, model.MaxPeriodsPerDay, 1),
		Size:     r.count("size", 0, model.MaxPeople, 0),
	}
	l.entry = model.Entry{
		Patterns: r.keptList("pattern"), Minutes: r.minutes(1, 0), Weeks: kept("weeks"), Day: r.inEnglish(decided("day")), Start: decided("start"),
		Also: r.keptList("also"), Cohorts: r.people("cohorts", b.cohortMentions), Limit: r.count("limit", 1, model.MaxPeople, 0),
	}
	l.entry.Split = l.entry.Limit > 0 && l.section == ""
	if l.entry.Split && l.course.Size > l.entry.Limit {
		l.entry.Size, l.course.Size = l.course.Size, l.entry.Limit
	}
	b.readAllowedRooms(l)
	return l
}

// keptList is [row.list] for names that outlive the file's text.
func (r row) keptList(column string) []string {
	names := r.list(column)
	for i := range names {
		names[i] = strings.Clone(names[i])
	}
	return names
}

func (b *builder) readTeachers(r row) []int {
	r.noteCommasInNames()
	teachers := numbers(&b.teachers, r.people("teachers", b.teacherMentions))
	for _, name := range b.teachers.Names[len(b.problem.Teachers):] {
		b.problem.Teachers = append(b.problem.Teachers, model.Teacher{Name: name})
		b.teacherRows = append(b.teacherRows, r)
	}
	r.limit("teachers", len(b.problem.Teachers), model.MaxStudents)
	return teachers
}

func (b *builder) addAliases(s *subject) {
	for _, l := range s.listings {
		for _, code := range l.entry.Also {
			if other := b.subjectNamed(code); other == nil {
				b.aliases.Add(code)
				b.aliased = append(b.aliased, s)
			} else if other != s {
				l.row.fail("keep one course for both codes, and list the other code under also", "%s is also the code of the course on %s", code, other.listings[0].row.where(l.row))
			}
		}
	}
}

// readAfter returns the courses that a row's after cell names. A course that names itself as a whole means its other parts.
func (b *builder) readAfter(l *listing, own []int) (earlier []int) {
	names := typed.List(l.after)
	if l.after != "" && (names == nil || b.book.Find(model.ForCourses, l.after) != nil) {
		names = []string{l.after}
	}
	for _, name := range splitKnown(names, func(name string) bool { return b.book.Find(model.ForCourses, name) != nil }) {
		found := b.book.Find(model.ForCourses, name)
		if found == nil && l.part != "" {
			found = b.book.Find(model.ForCourses, l.course.Name+" "+name)
		}
		if found == nil {
			l.row.unknown("course", name, "add it to the courses table, or correct the name", b.namesIn(model.ForCourses))
		}
		for _, course := range found {
			if len(found) == 1 || !slices.Contains(own, course) {
				earlier = append(earlier, course)
			}
		}
	}
	return sortedSet(earlier)
}

// title is the first that any of its rows has.
func (s *subject) title() (title string) {
	for _, l := range s.listings {
		title = cmp.Or(title, l.course.Title)
	}
	return title
}
