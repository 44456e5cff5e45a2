package diagnose

import (
	"fmt"
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// countPeriods applies the proofs that count periods to the part of the problem
// that meets on periods. That part is made easier than it really is, never
// harder, so that what is proved of it holds for the whole.
func (e *examiner) countPeriods() {
	part, events := e.onPeriods()
	if len(events) == 0 {
		return
	}
	report, used := examinePeriods(part)
	e.report.Unplaced, e.report.Distance = e.report.Unplaced+report.Unplaced, e.report.Distance+report.Distance
	for _, f := range report.Findings {
		f.Events = slices.Clone(f.Events)
		for i, event := range f.Events {
			f.Events[i] = events[event]
		}
		e.report.Findings = append(e.report.Findings, f)
	}
	for _, event := range used {
		e.counted[events[event]] = true
	}
}

// onPeriods returns that part as a problem, and the event that each of its events stands for.
func (e *examiner) onPeriods() (part *model.Problem, events []int) {
	p := e.p
	part = &model.Problem{Week: p.Week, Students: p.Students, Teachers: slices.Clone(p.Teachers), Curricula: p.Curricula}
	for _, room := range p.Rooms {
		part.Rooms = append(part.Rooms, model.Room{Name: room.Name, Capacity: 1, Unavailable: room.Unavailable})
	}
	days, ownDays := len(p.Week.Days()), make([]bool, len(p.Courses))
	for i := range e.rules.checks {
		if c := &e.rules.checks[i]; c.Rule.Must && e.rules.kinds[i] == &rule.DifferentDays && c.Rule.For == model.ForEachCourse {
			ownDays[c.Subject] = true
		}
	}
	features, kept := map[string]int{}, map[int]int{}
	for index, course := range p.Courses {
		own := e.meetings[index]
		if len(course.Times) > 0 || slices.ContainsFunc(own, func(event int) bool { return e.counted[event] }) {
			continue
		}
		rooms := e.suitable(index)
		if course.NoRoom {
			// It still takes its people's time, so it gets a room to itself.
			rooms, part.Rooms = []int{len(part.Rooms)}, append(part.Rooms, model.Room{Name: "its own place", Capacity: 1})
		}
		easier := model.Course{
			Name: course.Name, Teachers: course.Teachers, Meetings: course.Meetings, Length: course.Length, Size: 1,
			Students: slices.DeleteFunc(slices.Clone(course.Students), func(student int) bool { return !e.rules.strict[student] }),
			Features: []int{featureOf(part, features, rooms)}, Unavailable: p.Barred(&course),
		}
		events = append(events, own...)
		if course.Meetings == 1 || course.Meetings > days || ownDays[index] {
			kept[index], part.Courses = len(part.Courses), append(part.Courses, easier)
			continue
		}
		// Meetings that may share a day become courses, kept from overlapping by a teacher named after theirs.
		easier.Meetings = 1
		if len(easier.Teachers) == 0 {
			easier.Teachers, part.Teachers = []int{len(part.Teachers)}, append(part.Teachers, model.Teacher{Name: "Course " + course.Name})
		}
		for _, event := range own {
			easier.Name = p.EventName(event)
			part.Courses = append(part.Courses, easier)
		}
	}
	for index, later := range kept {
		for _, course := range p.Courses[index].After {
			if earlier, known := kept[course]; known {
				part.Courses[later].After = append(part.Courses[later].After, earlier)
			}
		}
	}
	part.Events = model.EventsOf(part.Courses)
	for i, event := range events {
		if pin := e.pins[event]; isPinned(pin) {
			part.Pins = append(part.Pins, model.Pin{Event: i, Slot: pin.Slot, Room: pin.Room})
		}
	}
	return part, events
}

// featureOf returns a feature that just those rooms have. It stands for whatever
// makes them suit a course: seats, features, or a list.
func featureOf(p *model.Problem, known map[string]int, rooms []int) int {
	name := fmt.Sprint(rooms)
	if _, found := known[name]; !found {
		known[name], p.Features = len(p.Features), append(p.Features, name)
		for _, room := range rooms {
			p.Rooms[room].Features = append(p.Rooms[room].Features, known[name])
		}
	}
	return known[name]
}
