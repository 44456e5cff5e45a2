package tabular

import (
	"reflect"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

type builder struct {
	report
	sources []Source
	problem *model.Problem

	rooms, courses, students, teachers, features text.Index
	// teacherRows and featureRows hold the row that first names each.
	teacherRows, featureRows []row
}

// Missing lists the required kinds of table that are not among the sources.
func Missing(sources []Source) []sheet.Kind {
	return slices.DeleteFunc(sheet.Kinds(), func(kind sheet.Kind) bool { return !kind.Required() || has(sources, kind) })
}

func has(sources []Source, kind sheet.Kind) bool {
	return slices.ContainsFunc(sources, func(s Source) bool { return s.Layout.Kind == kind })
}

// Build makes a problem from tables; several of one kind are joined. The problem
// is nil if there are errors or a table is [Missing], and the tables at hand are
// checked all the same. The notes tell of anything that was not used.
func Build(name string, sources []Source) (p *model.Problem, errs, notes format.Errors) {
	b := &builder{sources: sources, problem: &model.Problem{Name: name, Weights: model.DefaultWeights()}}
	b.readRooms()
	courseRows := b.readCourses()
	b.countStudents()
	b.readEnrolments()
	b.noteBareCourses(courseRows)
	b.noteTeachers(b.teacherRows)
	noteLookalikes("features", b.features.Names, b.featureRows)
	b.readWeek()
	b.readUnavailable()
	b.checkNotEmpty()
	if len(b.errors.listed) > 0 || len(Missing(sources)) > 0 {
		return nil, b.errors.list(), b.notes.list()
	}
	p = b.problem
	p.Features, p.Events = b.features.Names, model.EventsOf(p.Courses)
	if err := p.Validate(); err != nil {
		return nil, format.ErrorsOf(err, name), b.notes.list()
	}
	return p, nil, b.notes.list()
}

func (b *builder) checkNotEmpty() {
	for i, source := range b.sources {
		header := row{report: &b.report, source: &b.sources[i], number: source.Layout.HeaderRow}
		switch kind := source.Layout.Kind; {
		case source.Layout.Rows > 0:
		case kind == sheet.Rooms && len(b.problem.Rooms) == 0, kind == sheet.Courses && len(b.problem.Courses) == 0:
			header.fail("add a row for each", "there are no %s below the header", kind)
		case kind == sheet.Enrolments || kind == sheet.Week:
			header.note("", "there are no rows below the header")
		}
	}
}

// numbers adds names to an index and returns their numbers, in order and without repeats.
func numbers(index *text.Index, names []string) []int {
	var list []int
	for _, name := range names {
		number, _ := index.Add(name)
		list = append(list, number)
	}
	return sortedSet(list)
}

func sortedSet(list []int) []int {
	slices.Sort(list)
	return slices.Compact(list)
}

func (b *builder) readFeatures(r row) []int {
	features := numbers(&b.features, r.list("features"))
	for len(b.featureRows) < len(b.features.Names) {
		b.featureRows = append(b.featureRows, r)
	}
	r.limit("features", len(b.features.Names), model.MaxFeatures)
	return features
}

// repeated reports a second row for one room or course.
func (r row) repeated(what, name string, first row, same bool) {
	if same {
		r.note("", "%s %s repeats %s and counts once", what, name, first.where(r))
	} else {
		r.fail("keep one of the rows, or give them different names", "%s %s is also on %s, with other details", what, name, first.where(r))
	}
}

func (b *builder) readRooms() {
	var firstRows []row
	for r := range b.rows(b.sources, sheet.Rooms) {
		name, ok := r.name("room")
		if !ok || r.isTotal(name) {
			continue
		}
		if r.optional("capacity") == "" {
			r.fail("enter its number of seats", "room %s has no capacity", name)
		}
		number, isNew := b.rooms.Add(name)
		room := model.Room{Name: b.rooms.Names[number], Capacity: r.count("capacity", 0, model.MaxPeople, 0), Features: b.readFeatures(r)}
		if !isNew {
			r.repeated("room", name, firstRows[number], reflect.DeepEqual(room, b.problem.Rooms[number]))
			continue
		}
		b.problem.Rooms, firstRows = append(b.problem.Rooms, room), append(firstRows, r)
		r.limit("rooms", len(firstRows), model.MaxRooms)
	}
}

// readCourses returns the row of each course.
func (b *builder) readCourses() (firstRows []row) {
	meetings := 0
	for r := range b.rows(b.sources, sheet.Courses) {
		name, ok := r.name("course")
		if !ok || r.isTotal(name) {
			continue
		}
		number, isNew := b.courses.Add(name)
		course := model.Course{
			Name: b.courses.Names[number], Title: strings.Clone(r.text("title")),
			Teachers: b.readTeachers(r), Features: b.readFeatures(r),
			Meetings: r.count("meetings", 1, model.MaxSlots, 1),
			Length:   r.count("length", 1, model.MaxPeriodsPerDay, 1),
			Size:     r.count("size", 0, model.MaxPeople, 0),
		}
		if !isNew {
			first := firstRows[number]
			r.repeated("course", name, first, reflect.DeepEqual(course, b.problem.Courses[number]) && r.text("after") == first.text("after"))
			continue
		}
		b.problem.Courses, firstRows = append(b.problem.Courses, course), append(firstRows, r)
		meetings += course.Meetings
		r.limit("meetings", meetings, model.MaxEvents)
	}
	for number, r := range firstRows {
		if !b.overLimit {
			b.problem.Courses[number].After = sortedSet(b.findCourses(r, r.optional("after"), nil))
		}
	}
	return firstRows
}

func (b *builder) readTeachers(r row) []int {
	r.noteCommasInNames()
	teachers := numbers(&b.teachers, r.list("teachers"))
	for _, name := range b.teachers.Names[len(b.problem.Teachers):] {
		b.problem.Teachers = append(b.problem.Teachers, model.Teacher{Name: name})
		b.teacherRows = append(b.teacherRows, r)
	}
	r.limit("teachers", len(b.problem.Teachers), model.MaxStudents)
	return teachers
}
