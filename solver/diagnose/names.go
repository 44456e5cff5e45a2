package diagnose

import (
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// fewNames is how many of a list a message names before it says "and 4 more".
const fewNames = 4

// names words the parts of a problem.
type names struct{ p *model.Problem }

func (n names) events(events []int) string { return words.List(events, fewNames, n.p.EventName) }

func (n names) course(course int) string { return n.p.Courses[course].Name }

func (n names) room(room int) string { return titled("room", n.p.Rooms[room].Name) }

func (n names) rooms(rooms []int) string { return words.List(rooms, fewNames, n.room) }

func (n names) features(features []int) string {
	return words.List(features, len(features), func(feature int) string { return n.p.Features[feature] })
}

func (n names) student(student int) string { return titled("student", n.p.Students[student].Name) }

func (n names) teacher(teacher int) string { return titled("teacher", n.p.Teachers[teacher].Name) }

// titled says what a bare code such as "011" or "S00042" stands for.
func titled(kind, name string) string {
	if strings.ContainsAny(name, "0123456789") && !strings.Contains(name, " ") && !strings.HasPrefix(strings.ToLower(name), kind) {
		return kind + " " + name
	}
	return name
}

// group is some teachers and students.
type group struct{ teachers, students []int }

func (g group) size() int { return len(g.teachers) + len(g.students) }

// people names the teachers, and the students too if they are few.
func (n names) people(g group) string {
	const fewPeople = 2
	var parts []string
	for _, teacher := range g.teachers {
		parts = append(parts, n.teacher(teacher))
	}
	for _, student := range g.students[:min(len(g.students), fewPeople)] {
		parts = append(parts, n.student(student))
	}
	if len(g.students) > fewPeople {
		parts = append(parts, words.Count(n.headcount(g.students[fewPeople:]), "other student"))
	}
	return words.All(parts)
}

func (n names) headcount(students []int) int {
	people := 0
	for _, student := range students {
		people += n.p.Students[student].Count
	}
	return people
}

// shared returns the people who attend both of two events.
func (n names) shared(a, b int) group {
	first, second := n.p.CourseOf(a), n.p.CourseOf(b)
	return group{common(first.Teachers, second.Teachers), common(first.Students, second.Students)}
}

func common(a, b []int) []int {
	if !slices.IsSorted(b) {
		b = slices.Sorted(slices.Values(b))
	}
	var both []int
	for _, item := range a {
		if _, found := slices.BinarySearch(b, item); found {
			both = append(both, item)
		}
	}
	return both
}

// away returns the people of a course who are unavailable in any of length slots from start.
func (n names) away(course *model.Course, start, length int) (g group) {
	for _, teacher := range course.Teachers {
		if n.p.Teachers[teacher].Unavailable.HasAny(start, length) {
			g.teachers = append(g.teachers, teacher)
		}
	}
	for _, student := range course.Students {
		if n.p.Students[student].Unavailable.HasAny(start, length) {
			g.students = append(g.students, student)
		}
	}
	return g
}

func (n names) unavailable(g group) string {
	return n.people(g) + words.Agree(g.size(), " is", " are") + " unavailable"
}

func (n names) place(place model.Place) string {
	return n.p.Week.Label(place.Slot) + " in " + n.room(place.Room)
}

// pin words where an event is pinned to.
func (n names) pin(pin model.Pin) string {
	switch {
	case pin.Room == model.None:
		return n.p.Week.Label(pin.Slot)
	case pin.Slot == model.None:
		return n.room(pin.Room)
	}
	return n.place(model.Place{Slot: pin.Slot, Room: pin.Room})
}

// missing lists the features that a course needs and a room lacks.
func (n names) missing(course *model.Course, room int) []int {
	return slices.DeleteFunc(slices.Clone(course.Features), func(feature int) bool {
		return slices.Contains(n.p.Rooms[room].Features, feature)
	})
}

// unsuitable says why a room does not suit a course.
func (n names) unsuitable(course *model.Course, room int) string {
	var faults []string
	if seats, capacity := n.p.Seats(course), n.p.Rooms[room].Capacity; capacity < seats {
		faults = append(faults, fmt.Sprintf("seats %d of the %d needed", capacity, seats))
	}
	if missing := n.missing(course, room); len(missing) > 0 {
		faults = append(faults, "lacks "+n.features(missing))
	}
	return n.room(room) + " " + words.All(faults)
}

// sentence ends a phrase with a full stop, and capitalises the words that [titled] puts first.
func sentence(phrase string) string {
	for _, word := range []string{"room ", "student ", "teacher ", "it ", "its ", "the ", "no ", "every "} {
		if strings.HasPrefix(phrase, word) {
			phrase = strings.ToUpper(word[:1]) + phrase[1:]
		}
	}
	return phrase + "."
}

// pinsByEvent returns each event's pin, with both parts None if it has none.
func pinsByEvent(p *model.Problem) []model.Pin {
	pins := make([]model.Pin, len(p.Events))
	for event := range pins {
		pins[event] = model.Pin{Event: event, Slot: model.None, Room: model.None}
	}
	for _, pin := range p.Pins {
		pins[pin.Event] = pin
	}
	return pins
}

func isPinned(pin model.Pin) bool { return pin.Slot != model.None || pin.Room != model.None }
