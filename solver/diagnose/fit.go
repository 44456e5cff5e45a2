package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// suitable is [model.Judge.Rooms], without a look at every room for a course that lists its own.
func (n names) suitable(course int) []int {
	listed := n.p.Courses[course].Rooms
	if len(listed) == 0 || len(n.p.Courses[course].Within) > 0 {
		return n.judge.Rooms(course)
	}
	rooms := make([]int, len(listed))
	for i, option := range listed {
		rooms[i] = option.Room
	}
	slices.Sort(rooms)
	return rooms
}

// onList reports whether a room is among a course's own, if it names any.
func onList(course *model.Course, room int) bool {
	if len(course.Rooms) > 0 && len(course.Within) == 0 {
		return slices.ContainsFunc(course.Rooms, func(option model.RoomOption) bool { return option.Room == room })
	}
	return len(course.Within) == 0 || slices.Contains(course.Within, room)
}

// seats is the capacity that a room must have to suit a course.
func (n names) seats(course int) int {
	if n.judge.MayOverfill(course) {
		return 0
	}
	return n.judge.Seats(course)
}

func (n names) capacity(room int) int {
	if room == model.None {
		return 0
	}
	return n.p.Rooms[room].Capacity
}

// fits reports whether a course's meeting at a slot keeps clear of breaks and the end of the day.
func (n names) fits(course *model.Course, slot int) bool {
	return len(course.Times) > 0 || n.p.Week.Fits(slot, course.Length)
}

// slotNoun is what the user calls one of a course's slots.
func slotNoun(course *model.Course) string {
	if len(course.Times) > 0 {
		return "time"
	}
	return "period"
}

// missing lists the features that a course needs and a room lacks.
func (n names) missing(course *model.Course, room int) []int {
	return slices.DeleteFunc(slices.Clone(course.Features), func(feature int) bool {
		return slices.Contains(n.p.Rooms[room].Features, feature)
	})
}

// unsuitable says why a room does not suit a course.
func (n names) unsuitable(course, room int) string {
	c := &n.p.Courses[course]
	switch {
	case c.NoRoom:
		return "it needs no room"
	case room == model.None:
		return "it needs a room"
	case !onList(c, room):
		return n.room(room) + " is not one of its rooms"
	}
	var faults []string
	if seats, capacity := n.seats(course), n.capacity(room); capacity < seats {
		faults = append(faults, fmt.Sprintf("seats %d%s of the %d needed", capacity, words.Guess(n.p, room), seats))
	}
	if missing := n.missing(c, room); len(missing) > 0 {
		faults = append(faults, "lacks "+n.features(missing))
	}
	return n.room(room) + " " + words.All(faults)
}

// barred lists why an event cannot start at a slot, whatever the room and the timetable.
func (n names) barred(event, slot int) []string {
	if n.judge.TimeSuits(event, slot) {
		return nil
	}
	var faults []string
	course := n.p.CourseOf(event)
	if !n.fits(course, slot) {
		faults = append(faults, fmt.Sprintf("its %d periods would run into a break or past the end of the day", course.Length))
	}
	if n.p.Meets(event, slot, course.Unavailable) {
		faults = append(faults, course.Name+" may not be held then")
	}
	if away := n.away(event, slot); away.size() > 0 {
		faults = append(faults, n.unavailable(away))
	}
	return faults
}

// unfit lists why an event cannot have the room of a real place, whatever the timetable.
func (n names) unfit(event int, place model.Place) []string {
	var faults []string
	if course := n.p.Events[event].Course; !n.judge.RoomSuits(course, place.Room) {
		faults = append(faults, n.unsuitable(course, place.Room))
	}
	if !n.p.RoomOpen(event, place) {
		faults = append(faults, n.room(place.Room)+" is closed")
	}
	return faults
}
