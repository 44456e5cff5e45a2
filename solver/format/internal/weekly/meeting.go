// Package weekly works out what the exports share: what a meeting is called and
// when it is, whose meetings are wanted, and how they lie in a weekly grid.
package weekly

import (
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// When writes a time in full, as "Mon Wed 09:00–10:50, odd weeks".
func When(p *model.Problem, when model.Time) string {
	return strings.Join(NonEmpty(when.Days.String()+" "+words.Times(when), words.Weeks(p, when)), ", ")
}

// Headcounts returns the number of people in each course. Curricula are not people, so
// there it is the course's size. It is [model.None] where a schedule does not say.
func Headcounts(p *model.Problem) []int {
	counts, listed := slices.Repeat([]int{model.None}, len(p.Courses)), listedHeadcounts(p)
	for i := range p.Courses {
		c := &p.Courses[i]
		people, isListed := listed[i]
		switch enrolled := p.Enrolment(c); {
		case p.Curricula:
			counts[i] = c.Size
		case isListed:
			// A meeting in several rooms has only a share of its students in each.
			counts[i] = max(enrolled, min(people, c.Size))
		case enrolled > 0 || p.Schedule() == nil:
			counts[i] = enrolled
		}
	}
	return counts
}

// listedHeadcounts sums what a schedule says is enrolled in each class, under all of its codes.
func listedHeadcounts(p *model.Problem) map[int]int {
	people := map[int]int{}
	if s := p.Schedule(); s != nil {
		for _, section := range s.Sections {
			for _, class := range section.Classes {
				if section.Enrolled != model.None {
					people[class] += section.Enrolled
				}
			}
		}
	}
	return people
}

// Teachers names a course's teachers for people to read.
func Teachers(p *model.Problem, c *model.Course) string {
	var names []string
	for _, teacher := range c.Teachers {
		names = append(names, p.Teachers[teacher].Name)
	}
	return strings.Join(names, "; ")
}

// Roomless lists the events that have a time but no room.
func Roomless(t model.Timetable) []int {
	var events []int
	for event, place := range t {
		if place.Placed() && place.Room == model.None {
			events = append(events, event)
		}
	}
	return events
}

// NonEmpty returns the texts that are not empty.
func NonEmpty(texts ...string) []string {
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}
