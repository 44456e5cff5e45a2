package itc2019

import (
	"fmt"
	"io"
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

type solutionReader struct {
	*document
	format.Solution
	p                        *model.Problem
	rooms, classes, students ids
	positions                []model.Position
	listed                   []bool
	// lastClass holds, for each student, the latest class to list them.
	lastClass []int
	seated    int
}

// ReadSolution reads a timetable and a sectioning for the problem. A class that
// the file leaves out, or lists with no start, is unplaced.
func ReadSolution(r io.Reader, name string, p *model.Problem) (format.Solution, error) {
	if Fits(p) != nil {
		return format.Solution{}, &format.Error{
			File: name, Message: "this is an ITC-2019 solution, and " + p.Name + " is not an ITC-2019 problem", Remedy: "give it together with its own problem's .xml",
		}
	}
	s := &solutionReader{
		p: p, positions: p.Positions(), listed: make([]bool, len(p.Courses)), lastClass: slices.Repeat([]int{model.None}, len(p.Students)),
		rooms:    idsOf(p.Rooms, roomPrefix, func(r *model.Room) string { return r.Name }),
		classes:  idsOf(p.Courses, classPrefix, func(c *model.Course) string { return c.Name }),
		students: idsOf(p.Students, studentPrefix, func(s *model.Student) string { return s.Name }),
	}
	s.Timetable, s.Sections = model.NewTimetable(len(p.Events)), make(model.Sectioning, len(p.Courses))
	var err error
	if s.Notes, err = readDocument(r, name, "solution", s.read); err != nil {
		return format.Solution{}, err
	}
	return s.Solution, nil
}

func (s *solutionReader) read(d *document) {
	s.document = d
	if name := s.title(); name != "" && name != s.p.Name {
		s.Note("the solution says that it is for %q, not %q", name, s.p.Name)
		s.Remedy = fmt.Sprintf("it says that it is for %q, so give it with that problem", name)
	}
	for range s.children("class") {
		class, ok := s.refer(s.classes, s.p.Name)
		if !ok {
			return
		}
		if s.listed[class] {
			s.refuse("id", "each class once")
		}
		if s.listed[class] = true; s.attribute("start") != "" {
			s.Timetable[class] = s.place(&s.p.Courses[class])
		}
		s.readStudents(class)
	}
}

func (s *solutionReader) readStudents(class int) {
	line, before := s.Line, s.seated
	for range s.children("student") {
		s.seat(class)
	}
	slices.Sort(s.Sections[class])
	// The competition holds every entry against the limit, where the scorer sees each student once.
	if at := s.positions[class]; at.Offering != model.None {
		section, entries, people := s.p.SectionAt(at), s.seated-before, len(s.Sections[class])
		if entries > section.Limit && people <= section.Limit {
			s.Line = line
			s.fault("%s lists %d students, which is over its limit of %d; without repeated and unknown ones it has %d", section.Name, entries, section.Limit, people)
		}
	}
}

func (s *solutionReader) fault(message string, args ...any) {
	s.Faults++
	s.Note(message, args...)
}

func (s *solutionReader) place(class *model.Course) model.Place {
	wanted := timeKey{
		days: model.DaySet(s.bits("days", 1, model.MaxDays)), weeks: model.WeekSet(s.bits("weeks", s.p.Weeks, s.p.Weeks)),
		start: clock(s.number("start", 0, model.MaxCost)),
	}
	slot := slices.IndexFunc(class.Times, func(option model.TimeOption) bool { return keyOf(option.Time) == wanted })
	if slot < 0 {
		s.fault("%s has a time that is not among its own, so it is left unplaced", class.Name)
		return model.Nowhere()
	}
	id := s.attribute("room")
	if room, known := s.rooms[id]; known {
		return model.Place{Slot: slot, Room: room}
	}
	if id != "" {
		s.fault("%s is in room %q, which the problem does not have, so it is left with no room", class.Name, text.Shorten(id, 80))
	}
	return model.Place{Slot: slot, Room: model.None}
}

func (s *solutionReader) seat(class int) {
	if s.seated++; s.seated > model.MaxOptions {
		s.Fail("the classes list more than the limit of %d students in all", model.MaxOptions)
	}
	id := s.id()
	switch student, known := s.students[id]; {
	case !known:
		s.fault("the problem has no student %q, so they are left out", id)
	case s.lastClass[student] != class:
		s.lastClass[student], s.Sections[class] = class, append(s.Sections[class], student)
	}
}
