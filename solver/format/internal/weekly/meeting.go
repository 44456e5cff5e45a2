// Package weekly works out what the exports share: when a meeting is, whose
// meetings are wanted, and how they lie in a weekly grid.
package weekly

import (
	"slices"
	"strings"
	"time"

	"slotwise/solver/model"
)

// lastSlot is a placed event's last period. One that overruns its day stops there.
func lastSlot(p *model.Problem, event int, place model.Place) int {
	last := place.Slot
	for last < place.Slot+p.CourseOf(event).Length-1 && !p.Week.EndsDay(last) {
		last++
	}
	return last
}

// Span returns the day, start and end of a placed event.
func Span(p *model.Problem, event int, place model.Place) model.Period {
	span := p.Week[place.Slot]
	span.End = p.Week[lastSlot(p, event, place)].End
	return span
}

// Times writes when a placed event is, as "09:00–10:50".
func Times(p *model.Problem, event int, place model.Place) string {
	span := Span(p, event, place)
	return span.Start.String() + "–" + span.End.String()
}

// SlotAt returns the period that starts at a time, or [model.None].
func SlotAt(week model.Week, day time.Weekday, start model.Clock) int {
	return slices.IndexFunc(week, func(period model.Period) bool { return period.Day == day && period.Start == start })
}

// Teachers names a course's teachers for people to read.
func Teachers(p *model.Problem, c *model.Course) string {
	var names []string
	for _, teacher := range c.Teachers {
		names = append(names, p.Teachers[teacher].Name)
	}
	return strings.Join(names, "; ")
}

// NonEmpty returns the texts that are not empty.
func NonEmpty(texts ...string) []string {
	return slices.DeleteFunc(texts, func(text string) bool { return text == "" })
}
