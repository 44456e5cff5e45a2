package model

import (
	"fmt"
	"slices"
)

// None stands for no slot and no room.
const None = -1

// Place is where an event starts. Its slot is a period of the week, or one of
// the course's own times; see [Problem.When]. Its room is [None] if it needs none.
type Place struct {
	Slot int `json:"slot"`
	Room int `json:"room"`
}

// Nowhere is the place of an unplaced event.
func Nowhere() Place { return Place{Slot: None, Room: None} }

// Placed reports whether this is a real place.
func (p Place) Placed() bool { return p.Slot != None }

// Timetable holds the place of each event.
type Timetable []Place

// NewTimetable returns a timetable with every event unplaced.
func NewTimetable(events int) Timetable { return slices.Repeat(Timetable{Nowhere()}, events) }

// Unplaced lists the events that have no place.
func (t Timetable) Unplaced() []int {
	var events []int
	for event, place := range t {
		if !place.Placed() {
			events = append(events, event)
		}
	}
	return events
}

// Moved lists the events that have a place in before and another one, or none, in t.
func (t Timetable) Moved(before Timetable) []int {
	var events []int
	for event, place := range before {
		if place.Placed() && t[event] != place {
			events = append(events, event)
		}
	}
	return events
}

// ValidateTimetable checks that the timetable has one entry for each event, and
// that its slots and rooms exist. It says nothing about constraints.
func (p *Problem) ValidateTimetable(t Timetable) error {
	if len(t) != len(p.Events) {
		return fmt.Errorf("the timetable has %d events, but the problem has %d", len(t), len(p.Events))
	}
	for event, place := range t {
		course := p.CourseOf(event)
		roomless := place.Room == None && (course.NoRoom || len(course.Rooms) > 0)
		if place != Nowhere() && (!within(place.Slot, p.Slots(event)) || !roomless && !within(place.Room, len(p.Rooms))) {
			return fmt.Errorf("%s has no such place: slot %d, room %d", p.EventName(event), place.Slot, place.Room)
		}
	}
	return nil
}
