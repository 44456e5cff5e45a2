package diagnose

import "slotwise/solver/model"

// Obstacle is the main thing that keeps an event from a place.
type Obstacle int

// The obstacles. Those from Pinned to RoomClosed stay whatever else moves.
const (
	NoObstacle Obstacle = iota
	// Pinned: the event's own pin holds it elsewhere.
	Pinned
	// DoesNotFit: the event would run into a break or past the end of the day.
	DoesNotFit
	// Unavailable: the course, or someone in it, is barred at that time.
	Unavailable
	TooSmall
	LacksFeature
	RoomClosed
	TeacherBusy
	StudentsBusy
	// SameDay: another meeting of the course is on that day, or at that time.
	SameDay
	WrongOrder
	RoomTaken
)

// Obstacle returns the first obstacle, in the order listed, at a real place. It
// builds no text, so it is cheap enough for every cell of a grid.
func (h *Held) Obstacle(place model.Place) Obstacle {
	p, room := h.x.p, &h.x.p.Rooms[place.Room]
	var few [4]int
	switch {
	case !h.x.pins[h.event].Allows(place):
		return Pinned
	case !p.Week.Fits(place.Slot, h.course.Length):
		return DoesNotFit
	case !h.starts.Has(place.Slot) && h.followsItself():
		return WrongOrder
	case !h.starts.Has(place.Slot):
		return Unavailable
	case room.Capacity < h.seats:
		return TooSmall
	case !h.suits[place.Room]:
		return LacksFeature
	case !h.possible(place):
		return RoomClosed
	case len(h.conflicts[place.Slot]) > 0:
		return h.conflicts[place.Slot][0].rule
	case len(h.occupants(few[:0], place)) > 0:
		return RoomTaken
	}
	return NoObstacle
}
