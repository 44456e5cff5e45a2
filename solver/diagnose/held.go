package diagnose

import (
	"slices"

	"slotwise/solver/model"
)

// Held is one event lifted out of a timetable, with what stands in its way at
// each place. All of its answers ignore where the event itself is now.
type Held struct {
	x      *Index
	event  int
	course *model.Course
	seats  int
	// starts and suits hold the slots and rooms that the event could have in an empty timetable.
	starts model.SlotSet
	suits  []bool
	// conflicts lists, by starting slot, the events in the way whatever the room.
	conflicts [][]conflict
}

type conflict struct {
	event int
	rule  Obstacle
	// earlier tells, for WrongOrder, that the other event has to go first.
	earlier bool
}

// Hold works out what blocks an event, in time linear in the number of events
// and in the enrolments of its students.
func (x *Index) Hold(event int) *Held {
	p, pin := x.p, x.pins[event]
	h := &Held{x: x, event: event, course: p.CourseOf(event), suits: make([]bool, len(p.Rooms)), conflicts: make([][]conflict, len(p.Week))}
	h.seats = p.Seats(h.course)
	barred := p.Barred(h.course)
	for room := range p.Rooms {
		h.suits[room] = (pin.Room == model.None || pin.Room == room) && p.Rooms[room].Suits(h.seats, h.course.Features)
	}
	circular := h.followsItself()
	for slot := range p.Week {
		if (pin.Slot == model.None || pin.Slot == slot) && p.Week.Fits(slot, h.course.Length) && !barred.HasAny(slot, h.course.Length) && !circular {
			h.starts.Add(slot)
		}
	}
	h.addClashes()
	h.addMeetings()
	h.addOrder()
	return h
}

// followsItself reports whether placing the event would complete a course that must come after itself.
func (h *Held) followsItself() bool {
	own := h.x.p.Events[h.event].Course
	_, complete := h.x.firstOver(own, h.event)
	return complete && slices.Contains(h.course.After, own)
}

// block records a conflict for each start from first up to but not including last.
func (h *Held) block(first, last int, c conflict) {
	for slot := max(first, 0); slot < last; slot++ {
		h.conflicts[slot] = append(h.conflicts[slot], c)
	}
}

func (h *Held) blockOverlap(other int, why Obstacle) {
	h.block(h.x.timetable[other].Slot-h.course.Length+1, h.x.end(other), conflict{event: other, rule: why})
}

func (h *Held) addClashes() {
	x := h.x
	seen := make([]bool, len(x.p.Courses))
	seen[x.p.Events[h.event].Course] = true
	visit := func(courses []int, why Obstacle) {
		for _, course := range courses {
			if seen[course] {
				continue
			}
			seen[course] = true
			for _, other := range x.meetings[course] {
				if x.timetable[other].Placed() {
					h.blockOverlap(other, why)
				}
			}
		}
	}
	for _, teacher := range h.course.Teachers {
		visit(x.teaching[teacher], TeacherBusy)
	}
	for _, student := range h.course.Students {
		visit(x.studying[student], StudentsBusy)
	}
}

func (h *Held) addMeetings() {
	x, week := h.x, h.x.p.Week
	for _, other := range x.meetings[x.p.Events[h.event].Course] {
		at := x.timetable[other].Slot
		if other == h.event || at == model.None {
			continue
		}
		for slot := range week {
			overlap := slot < x.end(other) && at < x.endFrom(h.event, slot)
			if overlap || h.course.Meetings <= x.days && week[slot].Day == week[at].Day {
				h.block(slot, slot+1, conflict{event: other, rule: SameDay})
			}
		}
	}
}

func (h *Held) addOrder() {
	x := h.x
	own := x.p.Events[h.event].Course
	for _, earlier := range h.course.After {
		if first, complete := x.firstOver(earlier, model.None); complete && earlier != own {
			h.block(0, x.end(first), conflict{event: first, rule: WrongOrder, earlier: true})
		}
	}
	first, complete := x.firstOver(own, h.event)
	if !complete {
		return
	}
	for _, later := range x.followers[own] {
		for _, other := range x.meetings[later] {
			start := x.timetable[other].Slot
			if later != own && start != model.None && (first == model.None || x.end(first) > start) {
				h.block(start-h.course.Length+1, len(x.p.Week), conflict{event: other, rule: WrongOrder})
			}
		}
	}
}

// possible reports whether the event could have the place in an empty timetable.
func (h *Held) possible(place model.Place) bool {
	return h.starts.Has(place.Slot) && h.suits[place.Room] && !h.x.p.Rooms[place.Room].Unavailable.HasAny(place.Slot, h.course.Length)
}

// occupants appends the other events that are in the room while the event would be.
func (h *Held) occupants(events []int, place model.Place) []int {
	for slot := place.Slot; slot < h.x.endFrom(h.event, place.Slot); slot++ {
		for _, other := range h.x.byCell[h.x.cell(slot, place.Room)] {
			if other != h.event && !slices.Contains(events, other) {
				events = append(events, other)
			}
		}
	}
	return events
}

// Free reports whether the event can go to a real place without breaking a hard constraint.
func (h *Held) Free(place model.Place) bool {
	var few [4]int
	return len(h.conflicts[place.Slot]) == 0 && h.possible(place) && len(h.occupants(few[:0], place)) == 0
}

// FreePlaces lists the places that are [Held.Free], by slot and then by room.
func (h *Held) FreePlaces() []model.Place {
	var places []model.Place
	for slot := range h.starts.All() {
		for room := 0; room < len(h.suits) && len(h.conflicts[slot]) == 0; room++ {
			if place := (model.Place{Slot: slot, Room: room}); h.Free(place) {
				places = append(places, place)
			}
		}
	}
	return places
}

// Blockers lists the events in the way at a real place, pinned or not. If it is
// possible, taking them out frees the place. If not, the room, the time or the
// event's own pin rules it out.
func (h *Held) Blockers(place model.Place) (events []int, possible bool) {
	return h.occupants(h.inTheWay(place.Slot), place), h.possible(place)
}

// inTheWay lists the events that block a slot whatever the room.
func (h *Held) inTheWay(slot int) []int {
	var events []int
	for _, c := range h.conflicts[slot] {
		if !slices.Contains(events, c.event) {
			events = append(events, c.event)
		}
	}
	return events
}
