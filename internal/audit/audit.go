// Package audit says how a timetable that is in use stands: what is double-booked
// or over its seats, how the rooms are used, and which classes keep odd times.
// [Audit.Lists] words it, for the page, the command line and the exports alike.
package audit

import "slotwise/solver/model"

// Audit holds what was found in a timetable.
type Audit struct {
	// Classes counts the placed events, and Roomless lists those with no room.
	Classes  int
	Roomless []int
	// Rooms and Teachers hold the double bookings.
	Rooms, Teachers Bookings
	Clashes         Clashes
	Seats           Seats
	Use             Use
	Patterns        Patterns

	p *model.Problem
	t model.Timetable
	// rows holds the row of the schedule that each course came from, or 0.
	rows []int
}

// Of audits a valid timetable of a problem whose students are in their sections.
// Neither may change while the audit is in use.
func Of(p *model.Problem, t model.Timetable) *Audit {
	a, judge := &Audit{p: p, t: t, rows: rowsOfClasses(p)}, p.Judge()
	for event, place := range t {
		if place.Placed() {
			if a.Classes++; place.Room == model.None {
				a.Roomless = append(a.Roomless, event)
			}
		}
	}
	a.findConflicts(judge)
	a.countSeats(judge)
	a.measureUse()
	a.findPatterns()
	return a
}

func (a *Audit) when(event int) model.Time { return a.p.When(event, a.t[event].Slot) }

func (a *Audit) eventsByRoom() [][]int {
	events := make([][]int, len(a.p.Rooms))
	for event, place := range a.t {
		if place.Placed() && place.Room != model.None {
			events[place.Room] = append(events[place.Room], event)
		}
	}
	return events
}
