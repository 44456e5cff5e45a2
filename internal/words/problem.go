package words

import (
	"fmt"

	"slotwise/solver/model"
)

// EventNoun is what the user calls an event: the word of the .tim format, or the registrar's.
func EventNoun(p *model.Problem) string {
	if p.Numbered {
		return "event"
	}
	return "class"
}

// Size gives a problem's events, rooms and students, and the share of its open
// room-periods that the events need.
func Size(p *model.Problem) []string {
	students, needed, open := 0, 0, 0
	for _, student := range p.Students {
		students += student.Count
	}
	for _, course := range p.Courses {
		needed += course.Meetings * course.Length
	}
	for _, room := range p.Rooms {
		open += len(p.Week) - room.Unavailable.Len()
	}
	parts := []string{Count(len(p.Events), EventNoun(p)), Count(len(p.Rooms), "room"), Count(students, "student")}
	if open > 0 {
		parts = append(parts, fmt.Sprintf("week %d%% full", (100*needed+open/2)/open))
	}
	return parts
}

// Place writes a place as "Mon 09:00, Lab A", or as "not placed".
func Place(p *model.Problem, place model.Place) string {
	if !place.Placed() {
		return "not placed"
	}
	return p.Week.Label(place.Slot) + ", " + p.Rooms[place.Room].Name
}
