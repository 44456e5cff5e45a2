package solver

import (
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// Revision asks for a few changes to a timetable that is in use, [Options.From],
// rather than for a new one. No class is taken out to mend what that timetable
// already breaks: a double-booked room or teacher, or a class over its seats, may
// stay as it is, and the score then counts it. Nothing new is broken.
//
// With [Options.Repair], only what must move does, such as the classes in a
// closed room. Without it, a class moves where that is worth a change.
type Revision struct {
	// KeepTimes changes rooms alone. A room is better if it is free, seats the
	// class, and leaves fewer seats empty.
	KeepTimes bool
	// MaxMoves, if it is not 0, limits the classes that change their time or
	// room. Those that must move do so whatever the limit.
	MaxMoves int
}

const (
	// grievance is the cost of a double booking or a class over its seats: that of a student's tolerated clash.
	grievance = 10_000
	// seatsPerMove is how many empty seats a better room must save.
	seatsPerMove = 10
)

// revision returns the engine's terms for the run, or nil if it revises nothing.
func (o Options) revision(p *model.Problem) *search.Revision {
	if o.Revise == nil {
		return nil
	}
	terms := &search.Revision{KeepTimes: o.Revise.KeepTimes, MaxMoves: o.Revise.MaxMoves, MovePrice: seatsPerMove, Grievance: grievance, Tasteful: true}
	switch {
	case o.Repair:
		// A class that has to change its room is not to change its time for the sake of an old fault.
		terms.Grievance = 1
	case !terms.KeepTimes && !p.Allows().Clashes && p.Score(o.From).Soft > 0:
		// The problem's own comforts are what is to get better, and would be lost beside the engine's tastes.
		terms.MovePrice, terms.Tasteful = 1, false
	}
	return terms
}

// rankRevised returns the figures by which the results of a revision are ranked, lowest first.
func (o Options) rankRevised(p *model.Problem, s Snapshot) []int {
	moved := s.Best.Moved(o.From)
	retimed := 0
	for _, event := range moved {
		if s.Best[event].Slot != o.From[event].Slot {
			retimed++
		}
	}
	if o.Repair {
		return []int{s.Score.Unplaced, len(moved) + p.Regrouped(p.Sectioning(), s.Sections), s.Score.Soft, retimed}
	}
	excess, cost := 0, grievance*s.Score.Hard+s.Score.Soft
	if o.Revise.MaxMoves > 0 {
		excess = max(0, len(moved)-o.Revise.MaxMoves)
	}
	if o.Revise.KeepTimes {
		cost += emptySeats(p, s.Best) + seatsPerMove*len(moved)
	}
	return []int{s.Score.Unplaced, excess, cost, len(moved), retimed}
}

// emptySeats counts those of the classes whose size is known.
func emptySeats(p *model.Problem, t model.Timetable) int {
	empty := 0
	for event, place := range t {
		if seats := p.Seats(p.CourseOf(event)); place.Room != model.None && seats > 0 {
			empty += max(0, p.Rooms[place.Room].Capacity-seats)
		}
	}
	return empty
}
