// Package grid is the room × slot matrix that the paper's four algorithms share.
// A [Grid] never breaks a hard constraint: what does not fit stays unplaced.
//
// Each slot keeps its events, the events that clash with them and its free
// rooms as bitsets, so "may this event go here?" takes a few word operations.
// A grid may have extra slots beyond the week. They have no time, so only
// clashes and rooms matter there, and their events count as left out.
package grid

import (
	"slotwise/solver/internal/compiled"
	"slotwise/solver/model"
)

// Rules holds what all the grids of one search share, scratch space included,
// so they must stay on one goroutine.
type Rules struct {
	*compiled.Instance
	// Clashes holds a row of bits for each event.
	Clashes []compiled.Bitset
	// Interchangeable reports that no constraint tells one slot from another.
	Interchangeable bool

	// Degrees counts, for each event, the others that clash with it.
	Degrees []int

	eventWords, roomWords int
	// suitable holds each event's rooms, roomWords to an event.
	suitable []uint64
	// linked marks the events whose slot depends on the slots of others.
	linked []bool
	// offered and needed count seats plus features, by room and by event.
	offered, needed []int

	// Scratch space: the rooms on an augmenting path; and, for a reinsertion, the
	// events that clash in every open slot, those slots, and the events to try.
	visited, shutOut compiled.Bitset
	open, pending    []int
}

// NewRules prepares an instance for use in grids.
func NewRules(in *compiled.Instance) *Rules {
	events := len(in.Events)
	r := &Rules{
		Instance: in, Clashes: in.ClashRows(), Interchangeable: true,
		eventWords: (events + 63) / 64, roomWords: (in.Rooms + 63) / 64,
		linked: make([]bool, events), needed: make([]int, events),
		visited: compiled.NewBitset(in.Rooms), shutOut: compiled.NewBitset(events),
	}
	r.suitable = make([]uint64, events*r.roomWords)
	for _, room := range in.Problem.Rooms {
		r.offered = append(r.offered, room.Capacity+len(room.Features))
		r.Interchangeable = r.Interchangeable && room.Unavailable.Len() == 0
	}
	for event := range in.Events {
		e, course := &in.Events[event], in.Problem.CourseOf(event)
		for _, room := range e.Rooms {
			r.roomsOf(event).Add(int(room))
		}
		r.Degrees = append(r.Degrees, e.Clashes.Len()-1)
		r.linked[event] = len(e.Earlier)+len(e.Later)+len(e.OtherDays) > 0
		r.needed[event] = in.Problem.Seats(course) + len(course.Features)
		timed := r.linked[event] || e.Length > 1 || e.Starts.Len() < in.Slots || r.Pinned(event)
		if timed && !r.Hopeless(event) {
			r.Interchangeable = false
		}
	}
	return r
}

// Hopeless reports that an event has no place even in an empty timetable.
func (r *Rules) Hopeless(event int) bool { return r.Events[event].Starts == model.SlotSet{} }

// Pinned reports that an event's time is fixed. Once placed, no operator may take it out.
func (r *Rules) Pinned(event int) bool { return r.Events[event].Pin.Slot != model.None }

func (r *Rules) roomsOf(event int) compiled.Bitset {
	return r.suitable[event*r.roomWords : (event+1)*r.roomWords]
}

// span is the number of slots that an event covers if it starts at slot.
func (r *Rules) span(event, slot int) int {
	if slot >= r.Slots {
		return 1
	}
	return r.Events[event].Length
}
