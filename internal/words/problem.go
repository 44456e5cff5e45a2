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
// room-periods that the events need, if they meet on periods.
func Size(p *model.Problem) []string {
	students, needed, open := 0, 0, 0
	for _, student := range p.Students {
		students += student.Count
	}
	ownTimes := false
	for _, course := range p.Courses {
		ownTimes = ownTimes || len(course.Times) > 0
		needed += course.Meetings * course.Length
	}
	for _, room := range p.Rooms {
		open += len(p.Week) - room.Unavailable.Len()
	}
	parts := []string{Count(len(p.Events), EventNoun(p)), Count(len(p.Rooms), "room"), Count(students, StudentNoun(p))}
	if p.Weeks > 1 {
		parts = append(parts, Count(p.Weeks, "week"))
	}
	if open > 0 && !ownTimes {
		parts = append(parts, fmt.Sprintf("week %d%% full", (100*needed+open/2)/open))
	}
	return parts
}

// StudentNoun is what the user calls one of the problem's Students.
func StudentNoun(p *model.Problem) string {
	if p.Curricula {
		return "curriculum"
	}
	return "student"
}

// Room names a room, or the lack of one.
func Room(p *model.Problem, room int) string {
	if room == model.None {
		return "no room"
	}
	return p.Rooms[room].Name
}

// Place writes an event's place as "Mon 09:00, Lab A", or as "not placed".
func Place(p *model.Problem, event int, place model.Place) string {
	if !place.Placed() {
		return "not placed"
	}
	return p.TimeLabel(event, place.Slot) + ", " + Room(p, place.Room)
}
