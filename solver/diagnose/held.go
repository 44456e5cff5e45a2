package diagnose

import (
	"slices"

	"slotwise/solver/model"
)

// Held is one event lifted out of a timetable, with what stands in its way at
// each place. All of its answers ignore where the event itself is now.
type Held struct {
	x     *Index
	event int
	// own is the index of course.
	own    int
	course *model.Course
	// starts and rooms hold the slots and rooms that the event could have in an
	// empty timetable. allowed marks those rooms, from None on.
	starts  []bool
	rooms   []int
	allowed []bool
	// conflicts lists, by starting slot, what is in the way whatever the room.
	conflicts [][]conflict
	// when holds the event's meeting at each slot.
	when    []model.Meeting
	musts   *trial
	pricing *pricing
	// followsItself is set if placing the event would complete a course that must come after itself.
	followsItself bool
}

type conflict struct {
	// event is None if it is a whole check that is broken.
	event int
	rule  Obstacle
	check *model.Check
}

// Hold works out what blocks an event, in time linear in the number of events
// and in the enrolments of its students.
func (x *Index) Hold(event int) *Held {
	p, pin, slots := x.p, x.pins[event], x.p.Slots(event)
	h := &Held{
		x: x, event: event, own: p.Events[event].Course, course: p.CourseOf(event),
		starts: make([]bool, slots), allowed: make([]bool, len(p.Rooms)-model.None),
		conflicts: make([][]conflict, slots), when: make([]model.Meeting, slots),
	}
	for _, room := range x.suitable(h.own) {
		if pin.Room == model.None || pin.Room == room {
			h.rooms, h.allowed[room-model.None] = append(h.rooms, room), true
		}
	}
	for slot := range slots {
		h.when[slot] = x.judge.Meeting(event, model.Place{Slot: slot, Room: model.None})
	}
	h.addMusts()
	for slot := range slots {
		h.starts[slot] = (pin.Slot == model.None || pin.Slot == slot) && x.judge.TimeSuits(event, slot) && !h.followsItself
	}
	return h
}

func (h *Held) suits(room int) bool { return h.allowed[room-model.None] }

// open reports whether the place's time and room let the event in, rules aside.
func (h *Held) open(place model.Place) bool {
	return h.starts[place.Slot] && h.suits(place.Room) && h.x.p.RoomOpen(h.event, place)
}

// possible reports whether the event could have the place in an empty timetable.
func (h *Held) possible(place model.Place) bool {
	return h.open(place) && !ruledOut(h.conflicts[place.Slot]) && !ruledOut(h.roomConflicts(place))
}

// occupants appends the other events that are in the room while the event would be, the earliest first.
func (h *Held) occupants(events []int, place model.Place) []int {
	if place.Room == model.None {
		return events
	}
	known := len(events)
	for _, other := range h.x.byRoom[place.Room] {
		if h.overlaps(place.Slot, other) && !slices.Contains(events, other) {
			events = append(events, other)
		}
	}
	slices.SortStableFunc(events[known:], func(a, b int) int { return h.x.at[a].Start - h.x.at[b].Start })
	return events
}

func (h *Held) taken(place model.Place) bool {
	return place.Room != model.None && slices.ContainsFunc(h.x.byRoom[place.Room], func(other int) bool { return h.overlaps(place.Slot, other) })
}

// overlaps reports whether the event at a slot would meet while another, which is placed, does.
func (h *Held) overlaps(slot, other int) bool {
	return other != h.event && !h.when[slot].Apart(&h.x.at[other], 0)
}

// Free reports whether the event can go to a real place without breaking a hard
// constraint. A real place has one of the event's [model.Problem.Slots], and any
// room or [model.None].
func (h *Held) Free(place model.Place) bool {
	return len(h.conflicts[place.Slot]) == 0 && h.open(place) && !h.taken(place) && len(h.roomConflicts(place)) == 0
}

// FreePlaces lists the places that are [Held.Free], by slot and then by room.
func (h *Held) FreePlaces() []model.Place {
	var places []model.Place
	for slot, starts := range h.starts {
		if !starts || len(h.conflicts[slot]) > 0 {
			continue
		}
		for _, room := range h.rooms {
			if place := (model.Place{Slot: slot, Room: room}); h.Free(place) {
				places = append(places, place)
			}
		}
	}
	return places
}

// Blockers lists the events in the way at a real place, pinned or not. If it is
// possible, taking them out frees the place. If not, the room, the time, the
// event's own pin or a rule that it breaks by itself rules it out.
func (h *Held) Blockers(place model.Place) (events []int, possible bool) {
	return h.blockersWith(h.inTheWay(place.Slot), place)
}

// blockersWith is [Held.Blockers], given the events that block the place's slot.
func (h *Held) blockersWith(inTheWay []int, place model.Place) (events []int, possible bool) {
	byRoom := h.roomConflicts(place)
	events, possible = h.occupants(eventsOf(slices.Clip(inTheWay), byRoom), place), h.possible(place)
	if !possible || len(events)+len(byRoom)+len(h.conflicts[place.Slot]) == 0 {
		return events, possible
	}
	return h.musts.clear(place, events)
}

// inTheWay lists the events that each block a slot whatever the room.
func (h *Held) inTheWay(slot int) []int { return eventsOf(nil, h.conflicts[slot]) }

// eventsOf appends the events that some conflicts are with.
func eventsOf(events []int, conflicts []conflict) []int {
	for _, c := range conflicts {
		if !c.whole() && !slices.Contains(events, c.event) {
			events = append(events, c.event)
		}
	}
	return events
}
