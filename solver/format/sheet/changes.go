package sheet

import (
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/model"
)

// Change is an event that moved, got a place or lost its place.
type Change struct {
	Event    int
	From, To model.Place
}

// Changes lists the differences between two timetables for the problem, by event.
func Changes(p *model.Problem, before, after model.Timetable) []Change {
	var changes []Change
	for event := range p.Events {
		if before[event] != after[event] {
			changes = append(changes, Change{Event: event, From: before[event], To: after[event]})
		}
	}
	return changes
}

// Describe writes the change as "MATH101: Mon 09:00, Lab A → Tue 10:00, Lab B".
func (c Change) Describe(p *model.Problem) string {
	return p.EventName(c.Event) + ": " + words.Place(p, c.From) + " → " + words.Place(p, c.To)
}

var changesHeader = []string{"course", "title", "from day", "from start", "from end", "from room", "to day", "to start", "to end", "to room", "teachers"}

// ChangeList writes changes with one row each.
func ChangeList(p *model.Problem, changes []Change) format.Sheet {
	s := format.Sheet{Name: "Changes", Rows: [][]string{slices.Clone(changesHeader)}}
	for _, change := range changes {
		c := p.CourseOf(change.Event)
		from, to := placeCells(p, change.Event, change.From), placeCells(p, change.Event, change.To)
		s.Rows = append(s.Rows, slices.Concat([]string{c.Name, c.Title}, from, to, []string{teacherList(p, c)}))
	}
	return s
}
