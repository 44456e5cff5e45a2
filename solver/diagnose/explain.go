package diagnose

import (
	"fmt"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Explanation says why an event has no place.
type Explanation struct {
	Event   int    `json:"event"`
	Summary string `json:"summary"`
	// Slots has an entry for each of the event's [model.Problem.Slots], in order.
	Slots []SlotReason `json:"slots"`
	// Changes are other ways to let the event in, the smallest first.
	Changes []Change `json:"changes"`
}

// SlotReason says what keeps an event from starting at a slot.
type SlotReason struct {
	Slot    int    `json:"slot"`
	Message string `json:"message"`
	// Barred is set if the event could not start there even in an empty timetable.
	Barred bool `json:"barred"`
	// Events are those in the way.
	Events []int `json:"events,omitempty"`
}

// Change is one way to let an event in.
type Change struct {
	Message string `json:"message"`
	// Moves carry the change out, breaking no hard constraint and no pin. They are
	// nil if it is the problem that has to change.
	Moves []Move `json:"moves,omitempty"`
	// Fix, if it is set, makes that change to the problem.
	Fix *Fix `json:"-"`
}

// Move sends an event to a place, or to [model.Nowhere].
type Move struct {
	Event int         `json:"event"`
	To    model.Place `json:"to"`
}

// Explain says what blocks an event in each slot, and what would let it in.
func (x *Index) Explain(event int) Explanation {
	h := x.Hold(event)
	e := Explanation{Event: event, Slots: make([]SlotReason, len(h.starts))}
	for slot := range e.Slots {
		e.Slots[slot] = h.slotReason(slot)
	}
	e.Summary, e.Changes = h.summary(e.Slots), h.changes()
	return e
}

func (h *Held) summary(slots []SlotReason) string {
	var open, free, roomsOnly int
	for _, reason := range slots {
		if reason.Barred {
			continue
		}
		open++
		if len(reason.Events) == 0 {
			free++
		} else if len(h.conflicts[reason.Slot]) == 0 {
			roomsOnly++
		}
	}
	name, noun := h.x.p.EventName(h.event), slotNoun(h.course)
	periods := words.Agree(open, "the one "+noun, fmt.Sprintf("the %d %ss", open, noun)) + " open to it"
	switch {
	case h.followsItself:
		return name + " must come after itself."
	case open == 0:
		return sentence(h.nowhere().Message)
	case free > 0 && len(h.course.Times) > 0:
		return fmt.Sprintf("%s fits at %d of its times as the timetable stands.", name, free)
	case free > 0:
		return fmt.Sprintf("%s fits in %s as the timetable stands.", name, words.Count(free, noun))
	case roomsOnly == open:
		return fmt.Sprintf("%s has no free room in %s.", name, periods)
	case roomsOnly > 0:
		return fmt.Sprintf("%s conflicts with other classes in %d of %s, and has no free room in the rest.", name, open-roomsOnly, periods)
	}
	return fmt.Sprintf("%s conflicts with another class in %s%s.", name, words.Agree(open, "", "each of "), periods)
}

func (h *Held) changes() []Change {
	x := h.x
	if moves := x.makeRoom(h.event); moves != nil {
		return []Change{{Message: x.describe(moves), Moves: moves}}
	}
	changes := []Change{h.smallestRelaxation()}
	if moves := h.smallestTrade(); moves != nil {
		changes = append(changes, Change{Message: x.describe(moves), Moves: moves})
	}
	return changes
}

// describe words moves of which the first lets an event in.
func (x *Index) describe(moves []Move) string {
	var moved, out []string
	for _, move := range moves[1:] {
		if move.To.Placed() {
			moved = append(moved, x.p.EventName(move.Event)+" to "+x.place(move.Event, move.To))
		} else {
			out = append(out, x.p.EventName(move.Event))
		}
	}
	text := fmt.Sprintf("Put %s at %s", x.p.EventName(moves[0].Event), x.place(moves[0].Event, moves[0].To))
	if moved != nil {
		text += ", and move " + words.All(moved)
	}
	if out != nil {
		text += ", and leave " + words.All(out) + " unplaced instead"
	}
	return text + "."
}
