package input

import (
	"cmp"
	"fmt"
	"slices"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// Carried is a timetable and pins in terms of another problem than their own.
type Carried struct {
	Timetable model.Timetable
	Pins      []model.Pin
	// Sections is nil if none came with the timetable; see [model.Problem.WithSections].
	Sections model.Sectioning
	// Faults counts the entries of a solution that break a hard rule and had to be left out; see [format.Solution].
	Faults int
	// Lost tells of each place and pin that the other problem has no counterpart for.
	Lost format.Errors
}

// carry moves a timetable, which may be nil, and its problem's pins to an updated
// problem: courses and rooms by name, periods by day and start. The result may
// break constraints, which is for a repair to settle.
func carry(from *model.Problem, t model.Timetable, to *model.Problem) Carried {
	c := carrier{from: from, to: to, rooms: text.IndexOf(to.Rooms, func(r model.Room) string { return r.Name })}
	events := matchEvents(from, t, to)
	if t != nil {
		c.Timetable = model.NewTimetable(len(to.Events))
	}
	for event, place := range t {
		if !place.Placed() {
			continue
		}
		if moved, ok := c.place("place", event, events[event], place); ok {
			c.Timetable[events[event]] = moved
		}
	}
	for _, pin := range from.Pins {
		if moved, ok := c.place("pin", pin.Event, events[pin.Event], model.Place{Slot: pin.Slot, Room: pin.Room}); ok {
			c.Pins = append(c.Pins, model.Pin{Event: events[pin.Event], Slot: moved.Slot, Room: moved.Room})
		}
	}
	return c.Carried
}

type carrier struct {
	Carried
	from, to *model.Problem
	rooms    *text.Index
}

// matchEvents returns each event's counterpart, or [model.None]. A course that
// now meets less often keeps its pinned meetings first, and then its placed ones.
func matchEvents(from *model.Problem, t model.Timetable, to *model.Problem) []int {
	worth := make([]int, len(from.Events))
	for event, place := range t {
		if place.Placed() {
			worth[event]++
		}
	}
	for _, pin := range from.Pins {
		worth[pin.Event] += 2
	}
	courses, free := text.IndexOf(to.Courses, func(c model.Course) string { return c.Name }), to.EventsByCourse()
	counterparts := slices.Repeat([]int{model.None}, len(from.Events))
	for old, events := range from.EventsByCourse() {
		course, ok := courses.Find(from.Courses[old].Name)
		if !ok {
			continue
		}
		if len(events) > len(free[course]) {
			slices.SortStableFunc(events, func(a, b int) int { return cmp.Compare(worth[b], worth[a]) })
			events = slices.Sorted(slices.Values(events[:len(free[course])]))
		}
		for i, event := range events {
			counterparts[event] = free[course][i]
		}
		free[course] = free[course][len(events):]
	}
	return counterparts
}

// place translates a place or a pin, whose slot or room may be [model.None].
func (c *carrier) place(what string, event, counterpart int, old model.Place) (model.Place, bool) {
	place, reason := model.Nowhere(), ""
	if old.Slot != model.None {
		period := c.from.Week[old.Slot]
		if place.Slot = weekly.SlotAt(c.to.Week, period.Day, period.Start); place.Slot == model.None {
			reason = "no period starts on " + c.from.Week.Label(old.Slot) + " any more"
		}
	}
	if old.Room != model.None {
		var ok bool
		if place.Room, ok = c.rooms.Find(c.from.Rooms[old.Room].Name); !ok {
			reason = "there is no room " + c.from.Rooms[old.Room].Name + " any more"
		}
	}
	if counterpart == model.None {
		reason = "the class is no longer taught"
	}
	if reason == "" {
		return place, true
	}
	if old.Slot != model.None && old.Room != model.None {
		what += " at " + c.from.Week.Label(old.Slot) + " in " + c.from.Rooms[old.Room].Name
	}
	c.Lost = append(c.Lost, &format.Error{Message: fmt.Sprintf("%s loses its %s: %s", c.from.EventName(event), what, reason)})
	return place, false
}
