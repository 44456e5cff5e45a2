package tim

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"slotwise/solver/model"
)

// Fits returns nil if a .tim file can hold the problem's constraints, and
// otherwise an error with each reason why not.
func Fits(p *model.Problem) error {
	if !p.OnPeriods() {
		return errors.New("a .tim file cannot hold this problem: it has rules, sections, or times and rooms of its classes' own; save a project file instead")
	}
	var reasons []string
	if !isFiveByNine(p.Week) {
		reasons = append(reasons, "its week is not 5 days of 9 periods without a break")
	}
	for teacher, events := range p.EventsByTeacher() {
		if len(events) > 1 {
			reasons = append(reasons, fmt.Sprintf("teachers can clash (%s has %d classes)", p.Teachers[teacher].Name, len(events)))
			break
		}
	}
	for _, rule := range []struct {
		reason string
		breaks func(model.Course) bool
	}{
		{"meets more than once a week", func(c model.Course) bool { return c.Meetings > 1 }},
		{"lasts more than one period", func(c model.Course) bool { return c.Length > 1 }},
		{"has a size other than its enrolment", func(c model.Course) bool { return p.Seats(&c) != p.Enrolment(&c) }},
	} {
		if i := slices.IndexFunc(p.Courses, rule.breaks); i >= 0 {
			reasons = append(reasons, p.Courses[i].Name+" "+rule.reason)
		}
	}
	if i := slices.IndexFunc(p.Rooms, func(r model.Room) bool { return r.Unavailable.Len() > 0 }); i >= 0 {
		reasons = append(reasons, p.Rooms[i].Name+" is closed at some times")
	}
	if h := headerOf(p); h.students > model.MaxStudents || !h.withinLimit(needs2007(p)) {
		reasons = append(reasons, fmt.Sprintf("%d events and %d students make too large a file", h.events, h.students))
	}
	if reasons == nil {
		return nil
	}
	return fmt.Errorf("a .tim file cannot hold this problem: %s; save a project file instead", strings.Join(reasons, ", "))
}

func isFiveByNine(week model.Week) bool {
	return len(week.Days()) == days && !slices.ContainsFunc(week.Days(), func(day model.Day) bool {
		return day.Periods != periodsPerDay || !week.Fits(day.First, periodsPerDay)
	})
}

// FitsSolution returns nil if a .sln can hold the problem's timetables: a period and a room for each event, and no more.
func FitsSolution(p *model.Problem) error {
	if len(p.Offerings) > 0 || slices.ContainsFunc(p.Courses, func(c model.Course) bool { return len(c.Times) > 0 || c.NoRoom }) {
		return errors.New("a .sln cannot hold this problem's timetables: it has sections, classes with times of their own, or classes with no room")
	}
	return nil
}
