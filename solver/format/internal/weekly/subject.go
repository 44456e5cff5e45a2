package weekly

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/model"
)

// Subject is a room, a person, a cohort or a course, with its events, placed or not.
type Subject struct {
	Name, Detail string
	Events       []int
}

// Rooms returns every room.
func Rooms(p *model.Problem, t model.Timetable) []Subject {
	subjects := make([]Subject, len(p.Rooms))
	for i, room := range p.Rooms {
		subjects[i] = Subject{Name: room.Name, Detail: words.Count(room.Capacity, "seat")}
	}
	for event, place := range t {
		if place.Placed() {
			subjects[place.Room].Events = append(subjects[place.Room].Events, event)
		}
	}
	return subjects
}

// Select returns the subjects of a selection. Everything is every room.
func Select(p *model.Problem, t model.Timetable, selection format.Selection) ([]Subject, error) {
	all, err := members(p, t, selection.By)
	if err != nil {
		return nil, err
	}
	if len(selection.Only) == 0 {
		if selection.By == format.Cohorts {
			all = cohorts(p, all)
		}
		if len(all) == 0 && selection.By != "" {
			return nil, fmt.Errorf("the problem has no %ss; choose another kind of week", selection.By)
		}
		return all, nil
	}
	var chosen []Subject
	for _, index := range selection.Only {
		if index < 0 || index >= len(all) {
			return nil, fmt.Errorf("there is no %s number %d; expected 0 to %d", selection.By, index, len(all)-1)
		}
		chosen = append(chosen, all[index])
	}
	return chosen, nil
}

func members(p *model.Problem, t model.Timetable, group format.Group) ([]Subject, error) {
	var all []Subject
	switch group {
	case "", format.Rooms:
		all = Rooms(p, t)
	case format.Teachers:
		for i, events := range p.EventsByTeacher() {
			all = append(all, Subject{Name: p.Teachers[i].Name, Detail: "Teacher", Events: events})
		}
	case format.Students, format.Cohorts:
		for i, events := range p.EventsByStudent() {
			all = append(all, Subject{Name: p.Students[i].Name, Detail: words.Count(p.Students[i].Count, "student"), Events: events})
		}
	case format.Courses:
		for i, events := range p.EventsByCourse() {
			all = append(all, Subject{Name: p.Courses[i].Name, Detail: p.Courses[i].Title, Events: events})
		}
	default:
		return nil, fmt.Errorf("there is no group %q; expected room, teacher, cohort, student or course", group)
	}
	return all, nil
}

func cohorts(p *model.Problem, students []Subject) []Subject {
	var named []Subject
	for i, student := range students {
		if p.Students[i].Count > 1 {
			named = append(named, student)
		}
	}
	if named != nil {
		return named
	}
	var groups []Subject
	var others []int
	seen := map[string]int{}
	for _, student := range slices.DeleteFunc(students, func(s Subject) bool { return len(s.Events) == 0 }) {
		key := fmt.Sprint(student.Events)
		if group, ok := seen[key]; ok {
			others[group]++
			groups[group].Detail = "and " + words.Count(others[group], "other student") + " with the same courses"
			continue
		}
		seen[key], groups, others = len(groups), append(groups, student), append(others, 0)
	}
	return groups
}
