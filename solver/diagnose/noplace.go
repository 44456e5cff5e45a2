package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// noPlace says why an event would fit nowhere even in an empty timetable.
func (w wording) noPlace(event int) Finding {
	p, course, pin := w.p, w.p.CourseOf(event), w.pins[event]
	suitable := w.suitableRooms(course, p.Seats(course))
	if len(suitable) == 0 {
		return w.noRoom(course)
	}
	if !isPinned(pin) {
		return w.noTime(event, suitable)
	}
	var faults []string
	if pin.Room != model.None {
		if !slices.Contains(suitable, pin.Room) {
			faults = append(faults, w.unsuitable(course, pin.Room))
		}
		suitable = []int{pin.Room}
	}
	if pin.Slot != model.None {
		faults = append(faults, w.barred(course, pin.Slot)...)
	}
	if len(faults) == 0 {
		faults = append(faults, w.rooms(suitable)+words.Agree(len(suitable), " is", " are")+" closed whenever it could meet")
	}
	return Finding{
		Kind: Pins, Remedy: "Remove or change the pin.",
		Message: fmt.Sprintf("%s is pinned to %s, but %s", p.EventName(event), w.pin(pin), words.All(faults)),
	}
}

func (n names) suitableRooms(course *model.Course, seats int) []int {
	var rooms []int
	for room := range n.p.Rooms {
		if n.p.Rooms[room].Suits(seats, course.Features) {
			rooms = append(rooms, room)
		}
	}
	return rooms
}

// barred lists why a course cannot start at a slot, whatever the room and the timetable.
func (n names) barred(course *model.Course, slot int) []string {
	var faults []string
	if !n.p.Week.Fits(slot, course.Length) {
		faults = append(faults, fmt.Sprintf("its %d periods would run into a break or past the end of the day", course.Length))
	}
	if course.Unavailable.HasAny(slot, course.Length) {
		faults = append(faults, course.Name+" may not be held then")
	}
	if away := n.away(course, slot, course.Length); away.size() > 0 {
		faults = append(faults, n.unavailable(away))
	}
	return faults
}

func (n names) noRoom(course *model.Course) Finding {
	p, seats := n.p, n.p.Seats(course)
	equipped := n.suitableRooms(course, 0)
	switch {
	case len(p.Rooms) == 0:
		return Finding{Kind: NoRoom, Message: course.Name + " needs a room, but there are none", Remedy: "Add a room."}
	case len(equipped) == 0:
		lack := map[int]string{1: "it", 2: "both"}[len(course.Features)]
		if lack == "" {
			lack = "them all"
		}
		return Finding{
			Kind: NoRoom, Remedy: "Add what is missing to a room, or take it off the course.",
			Message: fmt.Sprintf("%s needs %s; no room has %s", course.Name, n.features(course.Features), lack),
		}
	}
	largest := slices.MaxFunc(equipped, func(a, b int) int { return p.Rooms[a].Capacity - p.Rooms[b].Capacity })
	need, with := "has "+words.Count(seats, "student"), ""
	if course.Size > 0 {
		need = "needs " + words.Count(seats, "seat")
	}
	if len(equipped) < len(p.Rooms) {
		with = " with " + n.features(course.Features)
	}
	return Finding{
		Kind:    NoRoom,
		Message: fmt.Sprintf("%s %s; the largest room%s seats %d (%s)", course.Name, need, with, p.Rooms[largest].Capacity, n.room(largest)),
		Remedy:  fmt.Sprintf("Add a room%s for %d, or split the course.", with, seats),
	}
}

func (w wording) noTime(event int, suitable []int) Finding {
	p, course := w.p, w.p.CourseOf(event)
	barred, fits, allowed, open := p.Barred(course), false, false, false
	for slot := range p.Week {
		if p.Week.Fits(slot, course.Length) {
			fits = true
			allowed = allowed || !course.Unavailable.HasAny(slot, course.Length)
			open = open || !barred.HasAny(slot, course.Length)
		}
	}
	f := Finding{Kind: NoTime, Remedy: "Remove some of that unavailability."}
	switch {
	case !fits:
		f.Message = fmt.Sprintf("%s lasts %d periods, but no day has that many without a break", course.Name, course.Length)
		f.Remedy = "Shorten its meetings, or change the week."
	case !allowed:
		f.Message = course.Name + " is barred from every time at which it could meet"
	case !open:
		f.Message = fmt.Sprintf("%s has no open period: %s whenever it could meet", course.Name, w.unavailable(w.away(course, 0, len(p.Week))))
	default:
		f.Message = fmt.Sprintf("%s fits only %s, which %s closed whenever it could meet", course.Name, w.rooms(suitable), words.Agree(len(suitable), "is", "are"))
	}
	return f
}
