package model

import "slices"

// TimeOption is a time that a course may have, and what it costs.
type TimeOption struct {
	Time
	Cost int
}

// RoomOption is a room that a course may have, and what it costs.
type RoomOption struct {
	Room, Cost int
}

// Trip is the way from a room to another, and back.
type Trip struct {
	Room, Minutes int
}

// Travel looks up the minutes between rooms. The zero value has none.
type Travel struct {
	rooms   int
	minutes []uint16
}

// Travel tabulates the rooms' trips. Of two between the same rooms, the later counts.
func (p *Problem) Travel() *Travel {
	travel := &Travel{}
	for from := range p.Rooms {
		for _, trip := range p.Rooms[from].Trips {
			if travel.minutes == nil {
				travel.rooms, travel.minutes = len(p.Rooms), make([]uint16, len(p.Rooms)*len(p.Rooms))
			}
			travel.minutes[from*travel.rooms+trip.Room] = uint16(trip.Minutes)
			travel.minutes[trip.Room*travel.rooms+from] = uint16(trip.Minutes)
		}
	}
	return travel
}

// Between returns the minutes between two rooms, or 0 if either is [None].
func (t *Travel) Between(a, b int) int {
	if a|b < 0 || t.rooms == 0 {
		return 0
	}
	return int(t.minutes[a*t.rooms+b])
}

// Longest returns the minutes of the longest trip.
func (t *Travel) Longest() int {
	if t.rooms == 0 {
		return 0
	}
	return int(slices.Max(t.minutes))
}

// RoomSuits reports whether a course may use a room, or [None], at some time.
func (j *Judge) RoomSuits(course, room int) bool {
	c := &j.p.Courses[course]
	switch {
	case c.NoRoom || room == None:
		return c.NoRoom && room == None
	case len(c.Rooms) > 0 && len(c.Within) == 0:
		return slices.ContainsFunc(c.Rooms, func(option RoomOption) bool { return option.Room == room })
	case len(c.Within) > 0 && !slices.Contains(c.Within, room):
		return false
	case j.mayOverfill[course]:
		return j.p.Rooms[room].Suits(0, c.Features)
	}
	return j.p.Rooms[room].Suits(j.seats[course], c.Features)
}

// Rooms lists the rooms that suit a course. It is [None] alone for one that needs no room.
func (j *Judge) Rooms(course int) []int {
	var rooms []int
	for room := None; room < len(j.p.Rooms); room++ {
		if j.RoomSuits(course, room) {
			rooms = append(rooms, room)
		}
	}
	return rooms
}

// TimeSuits reports whether an event fits the week at a slot, with its course and its people available.
func (j *Judge) TimeSuits(event, slot int) bool {
	p, course := j.p, j.p.CourseOf(event)
	return (len(course.Times) > 0 || p.Week.Fits(slot, course.Length)) && !p.Meets(event, slot, j.barred[p.Events[event].Course])
}

// Meets reports whether an event with a slot would meet in any of some periods.
func (p *Problem) Meets(event, slot int, periods SlotSet) bool {
	course := p.CourseOf(event)
	if periods == (SlotSet{}) {
		return false
	}
	if len(course.Times) == 0 {
		return periods.HasAny(slot, course.Length)
	}
	touched := p.Week.Touched(course.Times[slot].Time)
	return touched.Union(periods).Len() < touched.Len()+periods.Len()
}

// RoomOpen reports whether the room of a real place is open while the event would meet there.
func (p *Problem) RoomOpen(event int, place Place) bool {
	if place.Room == None {
		return true
	}
	room := &p.Rooms[place.Room]
	if len(room.Closed) > 0 && slices.ContainsFunc(room.Closed, p.When(event, place.Slot).Overlaps) {
		return false
	}
	return !p.Meets(event, place.Slot, room.Unavailable)
}

// OptionCosts returns the unweighted costs of an event's time and room at a real place.
func (p *Problem) OptionCosts(event int, place Place) (time, room int) {
	course := p.CourseOf(event)
	if len(course.Times) > 0 {
		time = course.Times[place.Slot].Cost
	}
	for _, option := range course.Rooms {
		if option.Room == place.Room {
			room = option.Cost
		}
	}
	return time, room
}
