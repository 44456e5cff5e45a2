// Package ctt reads the curriculum-based problems of ITC-2007 track 3, as .ctt
// or .ectt, and reads and writes their solutions.
//
// A curriculum becomes a [model.Student] who takes its courses, and the
// competition's four costs become wishes.
package ctt

import (
	"fmt"
	"io"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// reader builds a problem as its lines come.
type reader struct {
	*lines
	header
	p *model.Problem
	// courseNames has [model.None] for a course with no lectures.
	courseNames, roomNames, teacherNames, curriculumNames names
	// minDays holds the days that each course should spread over.
	minDays           []int
	lectures, members int
}

// Read reads a problem, plain or gzipped. The file's name becomes the problem's,
// and goes into errors and into the notes on what was left out.
func Read(r io.Reader, name string) (*model.Problem, format.Errors, error) {
	p := &model.Problem{Name: text.Stem(name), Curricula: true}
	in := &reader{lines: newLines(r, name), p: p, courseNames: names{}, roomNames: names{}, teacherNames: names{}, curriculumNames: names{}}
	in.header = readHeader(in.lines)
	in.readSections()
	notes, err := in.Result()
	if err != nil {
		return nil, nil, err
	}
	p.Week, p.Events, p.Rules = in.week(), model.EventsOf(p.Courses), wishes(p.Courses, in.minDays)
	if err := p.Validate(); err != nil {
		return nil, nil, &format.Error{File: name, Message: err.Error()}
	}
	return p, notes, nil
}

func (r *reader) readSections() {
	course, room := "course teacher lectures min_days students", "room seats"
	if r.extended {
		course, room = course+" double_lectures", room+" site"
	}
	r.section("COURSES:", r.courses, course, r.course)
	r.section("ROOMS:", r.rooms, room, r.room)
	r.section("CURRICULA:", r.curricula, "curriculum count …", r.curriculum)
	r.section("UNAVAILABILITY_CONSTRAINTS:", r.unavailable, "course day period", r.unavailability)
	if r.extended {
		r.Note("the costs are the competition's, which leave out room constraints, double lectures, daily loads and travel between sites")
		r.section("ROOM_CONSTRAINTS:", r.unsuitable, "course room", func() {
			r.courseAt(0)
			r.refer(r.roomNames, 1, "a room listed under ROOMS:")
		})
	}
	if !r.is("END.") {
		r.expect(`"END.", after as many lines as the header counts`)
	}
	if r.next() {
		r.expect(`nothing after "END."`)
	}
}

// section reads a title and count lines, and moves to the line after them.
// Their layout names each field, and ends in "…" if any number may follow.
func (r *reader) section(title string, count int, layout string, read func()) {
	if !r.is(title) {
		r.expect(fmt.Sprintf("%q, after as many lines as the header counts", title))
	}
	fixed, open := strings.CutSuffix(layout, " …")
	width := len(strings.Fields(fixed))
	for i := range count {
		if r.next(); len(r.fields) < width || len(r.fields) > width && !open {
			r.expect(fmt.Sprintf("%q, as entry %d of the %d that the header counts under %s", layout, i+1, count, strings.TrimSuffix(title, ":")))
			return
		}
		read()
	}
	r.next()
}

func (r *reader) course() {
	lectures, minDays := r.number(2, "the number of lectures", 0, model.MaxSlots), r.number(3, "the least number of days", 0, model.MaxSlots)
	size := r.number(4, "the number of students", 0, model.MaxPeople)
	if r.lectures += lectures; r.lectures > model.MaxEvents {
		r.Fail("there are more than the limit of %d lectures", model.MaxEvents)
	}
	if lectures == 0 {
		r.Note("%s has no lectures, so it is left out and costs nothing", r.define(r.courseNames, "course", model.None))
		return
	}
	teacher, known := r.teacherNames[r.name(1)]
	if !known {
		teacher, r.teacherNames[r.fields[1]] = len(r.p.Teachers), len(r.p.Teachers)
		r.p.Teachers = append(r.p.Teachers, model.Teacher{Name: r.fields[1]})
	}
	name := r.define(r.courseNames, "course", len(r.p.Courses))
	r.p.Courses = append(r.p.Courses, model.Course{Name: name, Teachers: []int{teacher}, Meetings: lectures, Length: 1, Size: size})
	r.minDays = append(r.minDays, minDays)
}

func (r *reader) room() {
	room := model.Room{Name: r.define(r.roomNames, "room", len(r.p.Rooms)), Capacity: r.number(1, "the number of seats", 0, model.MaxPeople)}
	if r.extended {
		room.Building = "Site " + r.name(2)
	}
	r.p.Rooms = append(r.p.Rooms, room)
}

// courseAt returns the course that a field names, or nil if it is unknown or was left out.
func (r *reader) courseAt(field int) *model.Course {
	if course, ok := r.refer(r.courseNames, field, "a course listed under COURSES:"); ok && course != model.None {
		return &r.p.Courses[course]
	}
	return nil
}

func (r *reader) curriculum() {
	student := len(r.p.Students)
	name := r.define(r.curriculumNames, "curriculum", student)
	r.p.Students = append(r.p.Students, model.Student{Name: name, Count: 1})
	count := r.number(1, "the number of its courses", 0, format.MaxRequests)
	if listed := len(r.fields) - 2; listed != count {
		r.Fail("curriculum %s lists %d courses; expected %d, as it says", name, listed, count)
		return
	}
	if r.members += count; r.members > model.MaxOptions {
		r.Fail("the curricula list more than the limit of %d courses in all", model.MaxOptions)
	}
	for i := range count {
		switch course := r.courseAt(2 + i); {
		case course == nil:
		case len(course.Students) > 0 && course.Students[len(course.Students)-1] == student:
			r.Note("%s is listed twice in curriculum %s, and counts once", course.Name, name)
		default:
			course.Students = append(course.Students, student)
		}
	}
}

func (r *reader) unavailability() {
	course := r.courseAt(0)
	slot := r.number(1, "a day", 0, r.days-1)*r.periods + r.number(2, "a period", 0, r.periods-1)
	if course != nil {
		course.Unavailable.Add(slot)
	}
}
