package weekly

import (
	"cmp"
	"errors"
	"slices"
	"time"

	"slotwise/solver/format"
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// ErrNobody says that a selection's classes have no students to list.
var ErrNobody = errors.New("no student is in these classes; solve first to put the students into sections, or choose other classes")

// Appointment is a placed event on one of its weekdays.
type Appointment struct {
	Event int
	Day   time.Weekday
	When  model.Time
	// Clashes lists the person's other events that they cannot attend as well, on that day.
	Clashes []int
}

// Agendas returns a function that lists one person's placed events in the order of the week.
func Agendas(p *model.Problem, t model.Timetable) func(events []int) []Appointment {
	judge, first := p.Judge(), FirstDay(p.Week)
	at := make([]model.Meeting, len(t))
	for event, place := range t {
		if place.Placed() {
			at[event] = judge.Meeting(event, place)
		}
	}
	return func(events []int) []Appointment {
		var agenda []Appointment
		for _, event := range events {
			if t[event].Placed() {
				when := p.When(event, t[event].Slot)
				for day := range when.Days.All() {
					agenda = append(agenda, Appointment{Event: event, Day: day, When: when})
				}
			}
		}
		slices.SortStableFunc(agenda, func(a, b Appointment) int {
			return cmp.Or(cmp.Compare((a.Day-first+model.MaxDays)%model.MaxDays, (b.Day-first+model.MaxDays)%model.MaxDays), cmp.Compare(a.When.Start, b.When.Start))
		})
		for i := range agenda {
			for j := i + 1; j < len(agenda) && agenda[j].Day == agenda[i].Day; j++ {
				if a, b := &at[agenda[i].Event], &at[agenda[j].Event]; !rule.Clash.Pair(a, b, judge.Travel().Between(a.Room, b.Room), nil) {
					agenda[i].Clashes, agenda[j].Clashes = append(agenda[i].Clashes, b.Event), append(agenda[j].Clashes, a.Event)
				}
			}
		}
		return agenda
	}
}

// Classes returns the courses that a selection's subjects have, in order. Everything is every course.
func Classes(p *model.Problem, t model.Timetable, selection format.Selection) ([]int, error) {
	if len(selection.Only) == 0 {
		selection.By = format.Courses
	}
	subjects, err := Select(p, t, selection)
	var courses []int
	for _, subject := range subjects {
		for _, event := range subject.Events {
			courses = append(courses, p.Events[event].Course)
		}
	}
	slices.Sort(courses)
	return slices.Compact(courses), err
}

// Students returns the students that a selection names, or else those in its [Classes].
func Students(p *model.Problem, t model.Timetable, selection format.Selection) ([]Subject, error) {
	if len(selection.Only) > 0 && selection.By != format.Students && selection.By != format.Cohorts {
		courses, err := Classes(p, t, selection)
		if err != nil {
			return nil, err
		}
		var students []int
		for _, course := range courses {
			students = append(students, p.Courses[course].Students...)
		}
		if slices.Sort(students); len(students) == 0 {
			return nil, ErrNobody
		}
		selection.Only = slices.Compact(students)
	}
	selection.By = format.Students
	return Select(p, t, selection)
}
