package diagnose

import (
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// fewNames is how many of a list a message names before it says "and 4 more".
const fewNames = 4

// names words the parts of a problem.
type names struct {
	p     *model.Problem
	judge *model.Judge
}

func namesOf(p *model.Problem) names { return names{p, p.Judge()} }

func (n names) events(events []int) string { return words.List(events, fewNames, n.p.EventName) }

func (n names) course(course int) string { return n.p.Courses[course].Name }

func (n names) room(room int) string { return titled("room", words.Room(n.p, room)) }

func (n names) rooms(rooms []int) string { return words.List(rooms, fewNames, n.room) }

func (n names) features(features []int) string {
	return words.List(features, len(features), func(feature int) string { return n.p.Features[feature] })
}

func (n names) student(student int) string {
	return titled(words.StudentNoun(n.p), n.p.Students[student].Name)
}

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
		parts = append(parts, strings.Replace(n.students(n.headcount(g.students[fewPeople:])), " ", " other ", 1))
	}
	return words.All(parts)
}

func (n names) students(people int) string { return words.Count(people, words.StudentNoun(n.p)) }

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

// away returns the people of a course who are unavailable while its event would
// meet at a slot, or, if the slot is None, at any time.
func (n names) away(event, slot int) (g group) {
	course := n.p.CourseOf(event)
	absent := func(periods model.SlotSet) bool {
		return periods.Len() > 0 && (slot == model.None || n.p.Meets(event, slot, periods))
	}
	for _, teacher := range course.Teachers {
		if absent(n.p.Teachers[teacher].Unavailable) {
			g.teachers = append(g.teachers, teacher)
		}
	}
	for _, student := range course.Students {
		if absent(n.p.Students[student].Unavailable) {
			g.students = append(g.students, student)
		}
	}
	return g
}

func (n names) unavailable(g group) string {
	return n.people(g) + words.Agree(g.size(), " is", " are") + " unavailable"
}

func (n names) place(event int, place model.Place) string {
	if place.Room == model.None {
		return n.p.TimeLabel(event, place.Slot)
	}
	return n.p.TimeLabel(event, place.Slot) + " in " + n.room(place.Room)
}

// pin words where an event is pinned to.
func (n names) pin(pin model.Pin) string {
	if pin.Slot == model.None {
		return n.room(pin.Room)
	}
	return n.place(pin.Event, model.Place{Slot: pin.Slot, Room: pin.Room})
}

// pairRule words a pairwise check for some of its events, leaving out its other items.
func (n names) pairRule(c *model.Check, events ...int) string {
	if c.Rule.For != model.ForCourses || !c.Pairwise() {
		return words.Rule(n.p, c)
	}
	part := *c.Rule
	part.Of, part.Sizes = nil, nil
	for _, item := range c.Rule.Items() {
		if slices.ContainsFunc(events, func(event int) bool { return slices.Contains(item, n.p.Events[event].Course) }) {
			part.Of, part.Sizes = append(part.Of, item...), append(part.Sizes, len(item))
		}
	}
	return words.Rule(n.p, &model.Check{Rule: &part})
}

// sentence ends a phrase with a full stop, and capitalises the words that [titled] puts first.
func sentence(phrase string) string {
	for _, word := range []string{"room ", "student ", "curriculum ", "teacher ", "it ", "its ", "the ", "no ", "every "} {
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
