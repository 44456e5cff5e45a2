package workspace

import (
	"cmp"
	"slices"
	"strings"

	"slotwise/internal/ruletext"
	"slotwise/solver/model"
)

// Kind says what a calendar is of.
type Kind int

// The kinds. A cohort is a Student with a count above one. An Offering is a
// course that comes in parts or sections, each of which is a Course.
const (
	Everything Kind = iota
	Room
	Teacher
	Student
	Course
	Offering
)

// Subject is a room, a teacher, a student, a course or an offering, by its
// index in the problem. The zero value is the whole timetable.
type Subject struct {
	Kind  Kind
	Index int
}

// Count says how many subjects of the kind a problem has.
func (k Kind) Count(p *model.Problem) int {
	return [...]int{Everything: 1, Room: len(p.Rooms), Teacher: len(p.Teachers), Student: len(p.Students), Course: len(p.Courses), Offering: len(p.Offerings)}[k]
}

var kindsByScope = [...]Kind{
	model.ForCourses: Course, model.ForEachCourse: Course, model.ForEachStudent: Student, model.ForEachTeacher: Teacher, model.ForEachRoom: Room,
}

// KindOf returns the kind of a rule's subjects.
func KindOf(scope model.Scope) Kind { return kindsByScope[scope] }

func (k Kind) scope() model.Scope { return model.Scope(slices.Index(kindsByScope[:], k)) }

// Subjects lists the problem's subjects of one kind.
func Subjects(p *model.Problem, kind Kind) []Subject {
	subjects := make([]Subject, kind.Count(p))
	for index := range subjects {
		subjects[index] = Subject{kind, index}
	}
	return subjects
}

// Name is the subject's name in the problem.
func (s Subject) Name(p *model.Problem) string {
	switch s.Kind {
	case Room:
		return p.Rooms[s.Index].Name
	case Teacher:
		return p.Teachers[s.Index].Name
	case Student:
		return p.Students[s.Index].Name
	case Course:
		return p.Courses[s.Index].Name
	case Offering:
		return p.Offerings[s.Index].Name
	default:
		return "All rooms"
	}
}

// Owner names whose week the subject's is: its own, or that of the cohort that it is a group of.
func (s Subject) Owner(p *model.Problem) string { return cmp.Or(s.cohort(p), s.Name(p)) }

func (s Subject) cohort(p *model.Problem) string {
	if s.Kind != Student {
		return ""
	}
	return p.Students[s.Index].Cohort
}

// Unavailable returns the slots in which the subject itself is barred.
func (s Subject) Unavailable(p *model.Problem) model.SlotSet {
	switch s.Kind {
	case Room:
		return p.Rooms[s.Index].Unavailable
	case Teacher:
		return p.Teachers[s.Index].Unavailable
	case Student:
		return p.Students[s.Index].Unavailable
	case Course:
		return p.Courses[s.Index].Unavailable
	default:
		return model.SlotSet{}
	}
}

// In finds the subject of the same kind and name in another problem.
func (s Subject) In(from, to *model.Problem) (Subject, bool) {
	name := s.Name(from)
	for _, other := range Subjects(to, s.Kind) {
		if strings.EqualFold(other.Name(to), name) {
			return other, true
		}
	}
	return Subject{}, false
}

// source is a problem as it was loaded, before any pin or [Edits], with the
// look-ups that no edit changes. Each is made on first use.
type source struct {
	problem            *model.Problem
	teaching, meetings [][]int
	positions          []model.Position
	directory          []entry
	book               *ruletext.Book
	completions        []Completion
	filed              model.Timetable
}

// attendance lists each student's events under one sectioning, from first use.
type attendance struct{ events [][]int }

// eventsOf lists the events of a teacher, a student, a course or an offering.
func (s *state) eventsOf(subject Subject) []int {
	lists, build := &s.source.meetings, s.problem.EventsByCourse
	switch subject.Kind {
	case Teacher:
		lists, build = &s.source.teaching, s.problem.EventsByTeacher
	case Student:
		lists, build = &s.attendance.events, s.problem.EventsByStudent
	case Offering:
		var events []int
		for section := range s.problem.Offerings[subject.Index].Sections() {
			events = append(events, s.eventsOf(Subject{Course, section.Course})...)
		}
		slices.Sort(events)
		return events
	}
	if *lists == nil {
		*lists = build()
	}
	return (*lists)[subject.Index]
}

// EventsOf lists the events that a subject's view must account for in a
// timetable, unplaced ones included, in rising order.
func (w *Workspace) EventsOf(subject Subject, t model.Timetable) []int {
	if subject.Kind != Everything && subject.Kind != Room {
		return slices.Clone(w.now.eventsOf(subject))
	}
	var events []int
	for event, place := range t {
		if subject.Kind == Everything || place.Placed() && place.Room == subject.Index {
			events = append(events, event)
		}
	}
	return events
}
