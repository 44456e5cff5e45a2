// Package compiled turns a problem into the flat look-up tables that the
// algorithms and the diagnosis share.
package compiled

import (
	"sync"

	"slotwise/solver/model"
)

// Instance is a problem as tables indexed by event. It is read-only, so workers
// may share it, and meetings of one course may share rows.
type Instance struct {
	Problem *model.Problem
	Events  []Event
	Slots   int
	Rooms   int
	// DayOf gives the index of each slot's day in Days.
	DayOf []int
	Days  []model.Day
	// RoomSets counts the events' different Suits.
	RoomSets int
	// ClashRows returns each event's Clashes as a row of bits, however large that is.
	ClashRows func() []Bitset
}

// Event is what the hard constraints say about one meeting.
type Event struct {
	Length int
	// People is the enrolment.
	People int
	// Rooms lists the suitable rooms, narrowed by a pin. It is the list of Suits.
	Rooms []int32
	Suits *RoomSet
	// Starts holds the slots where the event fits the week, its people are
	// available, a suitable room is open, and its pin allows.
	Starts model.SlotSet
	// Clashes holds the events that share a student, a teacher or the course with
	// this one. It holds the event itself too.
	Clashes Set
	// OtherDays lists the meetings that must fall on other days than this one.
	OtherDays []int32
	// Earlier lists the events that must end before this one starts, and Later is
	// its mirror. An event in its own Earlier list has no Starts.
	Earlier, Later []int32
	// Pin is the event's pin, with both parts None if it has none.
	Pin model.Pin
}

// New compiles a valid problem. From is the timetable that a search will start
// from, or nil; it decides which meeting of a course stands for its earliest.
func New(p *model.Problem, from model.Timetable) *Instance {
	in := &Instance{Problem: p, Events: make([]Event, len(p.Events)), Slots: len(p.Week), Rooms: len(p.Rooms), Days: p.Week.Days()}
	for index, day := range in.Days {
		for range day.Periods {
			in.DayOf = append(in.DayOf, index)
		}
	}
	for event := range in.Events {
		in.Events[event].Pin = model.Pin{Event: event, Slot: model.None, Room: model.None}
	}
	for _, pin := range p.Pins {
		in.Events[pin.Event].Pin = pin
	}
	meetings := p.EventsByCourse()
	in.addPlaces(meetings)
	in.addClashes(meetings)
	in.addOrder(meetings, from)
	in.ClashRows = sync.OnceValue(in.clashRows)
	return in
}

// Clash reports whether two different events may not overlap.
func (in *Instance) Clash(a, b int) bool { return in.Events[a].Clashes.Has(b) }

// RoomOpen reports whether a room is available for the whole of an event that starts at slot.
func (in *Instance) RoomOpen(room, event, slot int) bool {
	return !in.Problem.Rooms[room].Unavailable.HasAny(slot, in.Events[event].Length)
}

func (in *Instance) addPlaces(meetings [][]int) {
	p, sets := in.Problem, newRoomSets(in)
	for index, events := range meetings {
		course := &p.Courses[index]
		seats, people, barred := p.Seats(course), p.Enrolment(course), p.Barred(course)
		for _, event := range events {
			e := &in.Events[event]
			e.Suits = sets.suiting(seats, course.Features, e.Pin.Room)
			e.Length, e.People, e.Rooms = course.Length, people, e.Suits.List
			for slot := range e.Suits.openFrom(p, e.Length).All() {
				if (e.Pin.Slot == model.None || e.Pin.Slot == slot) && !barred.HasAny(slot, e.Length) {
					e.Starts.Add(slot)
				}
			}
			for _, other := range events {
				if other != event && len(events) <= len(in.Days) {
					e.OtherDays = append(e.OtherDays, int32(other))
				}
			}
		}
	}
}

func (in *Instance) addClashes(meetings [][]int) {
	p := in.Problem
	byStudent, byTeacher := p.EventsByStudent(), p.EventsByTeacher()
	clashes := NewBitset(len(in.Events))
	for index, events := range meetings {
		clear(clashes)
		for _, student := range p.Courses[index].Students {
			for _, other := range byStudent[student] {
				clashes.Add(other)
			}
		}
		for _, teacher := range p.Courses[index].Teachers {
			for _, other := range byTeacher[teacher] {
				clashes.Add(other)
			}
		}
		for _, event := range events {
			clashes.Add(event)
		}
		set := newSet(clashes, len(in.Events))
		for _, event := range events {
			in.Events[event].Clashes = set
		}
	}
}

func (in *Instance) clashRows() []Bitset {
	rows := make([]Bitset, len(in.Events))
	for _, events := range in.Problem.EventsByCourse() {
		row := NewBitset(len(in.Events))
		in.Events[events[0]].Clashes.AddTo(row)
		for _, event := range events {
			rows[event] = row
		}
	}
	return rows
}
