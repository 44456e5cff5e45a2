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
	// Notes names them, and anything else in a solution that is in doubt.
	Notes format.Errors
	// Lost tells of each place and pin that the other problem has no counterpart for.
	Lost format.Errors
}

// carry moves a timetable, which may be nil, and its problem's pins and sectioning
// to an updated problem: courses, rooms and students by name, and times by days,
// start and weeks. The result may break constraints, which is for a repair to settle.
func carry(from *model.Problem, t model.Timetable, to *model.Problem) Carried {
	c := carrier{from: from, to: to, rooms: text.IndexOf(to.Rooms, func(r model.Room) string { return r.Name })}
	courses := matchCourses(from, to)
	events := matchEvents(from, t, to, courses)
	if t != nil {
		c.Timetable = model.NewTimetable(len(to.Events))
	}
	for event, place := range t {
		if !place.Placed() {
			continue
		}
		if moved, ok := c.place(aPlace, event, events[event], place); ok {
			c.Timetable[events[event]] = moved
		}
	}
	for _, pin := range from.Pins {
		if moved, ok := c.place(aPin, pin.Event, events[pin.Event], model.Place{Slot: pin.Slot, Room: pin.Room}); ok {
			c.Pins = append(c.Pins, model.Pin{Event: events[pin.Event], Slot: moved.Slot, Room: moved.Room})
		}
	}
	c.carrySections(courses)
	return c.Carried
}

type carrier struct {
	Carried
	from, to *model.Problem
	rooms    *text.Index
}

// matchCourses returns each course's counterpart, or [model.None].
func matchCourses(from, to *model.Problem) []int {
	finder, counterparts := weekly.NewFinder(to), slices.Repeat([]int{model.None}, len(from.Courses))
	for old, label := range weekly.Labels(from) {
		for _, name := range []weekly.Label{label, {Course: from.Courses[old].Name}} {
			if course, ok := finder.Find(name); ok {
				counterparts[old] = course
				break
			}
		}
	}
	return counterparts
}

// matchEvents returns each event's counterpart, or [model.None]. A course that
// now meets less often keeps its pinned meetings first, and then its placed ones.
func matchEvents(from *model.Problem, t model.Timetable, to *model.Problem, courses []int) []int {
	worth := make([]int, len(from.Events))
	for event, place := range t {
		if place.Placed() {
			worth[event]++
		}
	}
	for _, pin := range from.Pins {
		worth[pin.Event] += 2
	}
	free, counterparts := to.EventsByCourse(), slices.Repeat([]int{model.None}, len(from.Events))
	for old, events := range from.EventsByCourse() {
		course := courses[old]
		if course == model.None {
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

const aPlace, aPin = "place", "pin"

// place translates a place or a pin, whose slot or room may be [model.None].
func (c *carrier) place(what string, event, counterpart int, old model.Place) (model.Place, bool) {
	place, reason := model.Nowhere(), "the class is no longer taught"
	if counterpart != model.None {
		var noSlot, noRoom string
		place.Slot, noSlot = c.slot(event, c.to.CourseOf(counterpart), old.Slot)
		place.Room, noRoom = c.room(what, c.from.CourseOf(event), c.to.CourseOf(counterpart), old.Room)
		reason = cmp.Or(noRoom, noSlot)
	}
	if reason == "" {
		return place, true
	}
	if old.Slot != model.None && old.Room != model.None {
		what += " at " + c.from.TimeLabel(event, old.Slot) + " in " + c.from.Rooms[old.Room].Name
	}
	c.Lost = append(c.Lost, &format.Error{Message: fmt.Sprintf("%s loses its %s: %s", c.from.EventName(event), what, reason)})
	return place, false
}

func (c *carrier) slot(event int, now *model.Course, old int) (slot int, loss string) {
	if old == model.None {
		return model.None, ""
	}
	when := c.from.When(event, old)
	if when.Weeks == c.from.AllWeeks() && c.from.Weeks != c.to.Weeks {
		when.Weeks = 0
	}
	switch slot = weekly.SlotAt(c.to, now, when); {
	case slot != model.None:
		return slot, ""
	case len(now.Times) == 0:
		return slot, "no period starts on " + c.from.TimeLabel(event, old) + " any more"
	}
	return slot, c.from.TimeLabel(event, old) + " is not one of its times any more"
}

func (c *carrier) room(what string, was, now *model.Course, old int) (room int, loss string) {
	switch {
	case now.NoRoom && old != model.None && what == aPin:
		return model.None, "it needs no room any more"
	case now.NoRoom, old == model.None && (what == aPin || !was.NoRoom && len(now.Rooms) > 0):
		return model.None, ""
	case old == model.None:
		return model.None, "it needs a room now"
	}
	if room, ok := c.rooms.Find(c.from.Rooms[old].Name); ok {
		return room, ""
	}
	return model.None, "there is no room " + c.from.Rooms[old].Name + " any more"
}
