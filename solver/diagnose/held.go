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
	// musts is nil on periods. Otherwise when holds the event's meeting at each slot.
	musts   *trial
	when    []model.Meeting
	pricing *pricing
}

type conflict struct {
	// event is None if it is a whole check that is broken.
	event int
	rule  Obstacle
	// earlier tells, for WrongOrder, that the other event has to go first.
	earlier bool
	// check is nil on periods.
	check *model.Check
}

// Hold works out what blocks an event, in time linear in the number of events
// and in the enrolments of its students.
func (x *Index) Hold(event int) *Held {
	p, pin, slots := x.p, x.pins[event], x.p.Slots(event)
	h := &Held{
		x: x, event: event, own: p.Events[event].Course, course: p.CourseOf(event),
		starts: make([]bool, slots), allowed: make([]bool, len(p.Rooms)-model.None), conflicts: make([][]conflict, slots),
	}
	for _, room := range x.suitable(h.own) {
		if pin.Room == model.None || pin.Room == room {
			h.rooms, h.allowed[room-model.None] = append(h.rooms, room), true
		}
	}
	circular := h.followsItself()
	for slot := range slots {
		h.starts[slot] = (pin.Slot == model.None || pin.Slot == slot) && x.judge.TimeSuits(event, slot) && !circular
	}
	if x.rules == nil {
		h.addClashes()
		h.addMeetings()
		h.addOrder()
		return h
	}
	for slot := range slots {
		h.when = append(h.when, x.judge.Meeting(event, model.Place{Slot: slot, Room: model.None}))
	}
	h.addMusts()
	return h
}

func (h *Held) suits(room int) bool { return h.allowed[room-model.None] }

// open reports whether the place's time and room let the event in, rules aside.
func (h *Held) open(place model.Place) bool {
	return h.starts[place.Slot] && h.suits(place.Room) && h.x.p.RoomOpen(h.event, place)
}

// possible reports whether the event could have the place in an empty timetable.
func (h *Held) possible(place model.Place) bool {
	return h.open(place) && (h.musts == nil || !ruledOut(h.conflicts[place.Slot]) && !ruledOut(h.roomConflicts(place)))
}

// occupants appends the other events that are in the room while the event would be.
func (h *Held) occupants(events []int, place model.Place) []int {
	x := h.x
	switch {
	case place.Room == model.None:
	case x.rules != nil:
		for _, other := range x.byRoom[place.Room] {
			if other != h.event && !h.when[place.Slot].Apart(&x.at[other], 0) && !slices.Contains(events, other) {
				events = append(events, other)
			}
		}
	default:
		for slot := place.Slot; slot < x.endFrom(h.event, place.Slot); slot++ {
			for _, other := range x.byCell[x.cell(slot, place.Room)] {
				if other != h.event && !slices.Contains(events, other) {
					events = append(events, other)
				}
			}
		}
	}
	return events
}

func (h *Held) taken(place model.Place) bool {
	var few [4]int
	return len(h.occupants(few[:0], place)) > 0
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
	if h.musts == nil || !possible || len(events)+len(byRoom)+len(h.conflicts[place.Slot]) == 0 {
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
