package weekly

import (
	"fmt"
	"slices"
	"strconv"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/model"
)

// Subject is a room, a person, a cohort or a course, with its events, placed or not.
type Subject struct {
	Name, Detail string
	// Index is the room's, the person's or the course's.
	Index  int
	Events []int
	// Parallel is set for an offering, whose sections may meet at once.
	Parallel bool
}

// Rooms returns every room.
func Rooms(p *model.Problem, t model.Timetable) []Subject {
	subjects := make([]Subject, len(p.Rooms))
	for i, room := range p.Rooms {
		subjects[i] = Subject{Name: room.Name, Detail: words.Seats(p, i)}
	}
	for event, place := range t {
		if place.Room != model.None {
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
		if selection.By == format.Cohorts && !p.Curricula {
			all = cohorts(p, all)
		}
		if selection.By == format.Courses {
			all = wholeOfferings(p, all, nil)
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
	if selection.By == format.Courses {
		chosen = wholeOfferings(p, all, selection.Only)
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
			detail := words.Count(p.Students[i].Count, "student")
			if p.Curricula {
				detail = "Curriculum"
			}
			all = append(all, Subject{Name: p.Students[i].Name, Detail: detail, Events: events})
		}
	case format.Courses:
		for i, events := range p.EventsByCourse() {
			all = append(all, Subject{Name: p.Courses[i].Name, Detail: p.Courses[i].Title, Events: events})
		}
	default:
		return nil, fmt.Errorf("there is no group %q; expected room, teacher, cohort, student or course", group)
	}
	for i := range all {
		all[i].Index = i
	}
	return all, nil
}

// wholeOfferings returns the chosen courses, or all if none is. In place of a
// section it has, once, the whole of its offering.
func wholeOfferings(p *model.Problem, courses []Subject, chosen []int) []Subject {
	if len(chosen) == 0 {
		for course := range courses {
			chosen = append(chosen, course)
		}
	}
	var subjects []Subject
	positions, pieces := p.Positions(), map[string][]*model.Offering{}
	// A schedule may have one course in several offerings.
	key := func(offering int) string {
		if p.Schedule() != nil {
			return p.Offerings[offering].Name
		}
		return strconv.Itoa(offering)
	}
	for i := range p.Offerings {
		pieces[key(i)] = append(pieces[key(i)], &p.Offerings[i])
	}
	for _, course := range chosen {
		switch at := positions[course].Offering; {
		case at == model.None:
			subjects = append(subjects, courses[course])
		case pieces[key(at)] != nil:
			whole := Subject{Name: p.Offerings[at].Name, Detail: p.Offerings[at].Title, Index: course, Parallel: true}
			if len(pieces[key(at)]) > 1 {
				whole.Detail = p.Courses[course].Title
			}
			for _, piece := range pieces[key(at)] {
				for section := range piece.Sections() {
					whole.Events = append(whole.Events, courses[section.Course].Events...)
				}
			}
			subjects = append(subjects, whole)
			delete(pieces, key(at))
		}
	}
	return subjects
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
