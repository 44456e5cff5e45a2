package diagnose

import "slotwise/solver/model"

// Obstacle is the main thing that keeps an event from a place.
type Obstacle int

// The obstacles. Those from Pinned to RoomClosed stay whatever else moves, as do
// NotItsRoom and RuledOut.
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
	// NotItsRoom: the room is not on the course's list, or the course needs none, or needs one.
	NotItsRoom
	// RuledOut: the event would break a must by itself.
	RuledOut
	// BreaksRule: it would break a must together with other events.
	BreaksRule
	// TooFar: there is too little time to get to or from another event's room.
	TooFar
)

// Obstacle returns the first obstacle at a real place: one that stays if there
// is any, then one of its time, then one of its room. It builds no text, so it is
// cheap enough for every cell of a grid.
func (h *Held) Obstacle(place model.Place) Obstacle {
	x := h.x
	switch {
	case !x.pins[h.event].Allows(place):
		return Pinned
	case !x.fits(h.course, place.Slot):
		return DoesNotFit
	case !h.starts[place.Slot] && h.followsItself:
		return WrongOrder
	case !h.starts[place.Slot]:
		return Unavailable
	case !h.suits(place.Room):
		return h.misfit(place.Room)
	case !x.p.RoomOpen(h.event, place):
		return RoomClosed
	}
	byTime, byRoom := h.conflicts[place.Slot], h.roomConflicts(place)
	switch {
	case ruledOut(byTime) || ruledOut(byRoom):
		return RuledOut
	case len(byTime) > 0:
		return byTime[0].rule
	case h.taken(place):
		return RoomTaken
	case len(byRoom) > 0:
		return byRoom[0].rule
	}
	return NoObstacle
}

func (h *Held) misfit(room int) Obstacle {
	switch {
	case room == model.None || h.course.NoRoom || !onList(h.course, room):
		return NotItsRoom
	case h.x.capacity(room) < h.x.seats(h.own):
		return TooSmall
	}
	return LacksFeature
}
