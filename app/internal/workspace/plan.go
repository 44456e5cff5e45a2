package workspace

import (
	"slices"

	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// Plan is an edit that can be looked at before it is applied. It is good until
// the workspace next changes.
type Plan struct {
	// Label names the plan in the history.
	Label     string
	Timetable model.Timetable
	// Score is the reference scorer's score of Timetable.
	Score model.Score
	// Events lists the events whose place changes, the one that was asked for first.
	Events []int
}

// Plan previews some moves, of which there is at least one.
func (w *Workspace) Plan(moves ...diagnose.Move) Plan {
	p, first := w.now.problem, moves[0]
	plan := Plan{Label: "Move " + p.EventName(first.Event), Timetable: slices.Clone(w.now.timetable)}
	switch {
	case !first.To.Placed():
		plan.Label = "Take out " + p.EventName(first.Event)
	case !plan.Timetable[first.Event].Placed():
		plan.Label = "Place " + p.EventName(first.Event)
	}
	for _, move := range moves {
		plan.Timetable[move.Event] = move.To
	}
	for _, move := range moves {
		if plan.Timetable[move.Event] != w.now.timetable[move.Event] && !slices.Contains(plan.Events, move.Event) {
			plan.Events = append(plan.Events, move.Event)
		}
	}
	plan.Score = p.Score(plan.Timetable)
	return plan
}

// Apply carries out a plan, as one step.
func (w *Workspace) Apply(plan Plan) {
	if len(plan.Events) > 0 {
		next := w.now
		next.timetable, next.score, next.repairedFrom = plan.Timetable, plan.Score, nil
		w.commit(plan.Label, next)
	}
}

// Swap plans the held event's move to a blocked place, with its blockers going
// where it came from: to its time, in its room if they can, or to the unplaced
// list. If they cannot, it says why.
func (h *Hold) Swap(to model.Place) (plan Plan, whyNot string) {
	from := h.From()
	plan, whyNot = h.displace(to, func(blocker *Hold, _ model.Place) (model.Place, string) {
		if !from.Placed() {
			return from, ""
		}
		p := h.w.now.problem
		slot := sameTime(p, h.Event, from.Slot, blocker.Event)
		if slot == model.None {
			return model.Nowhere(), "It has no such time"
		}
		place := model.Place{Slot: slot, Room: from.Room}
		if !blocker.Free(place) {
			place = blocker.BestRoom(slot)
		}
		if !blocker.Free(place) {
			return place, blocker.Reasons(place)[0]
		}
		return place, ""
	})
	plan.Label = "Swap " + h.w.now.problem.EventName(h.Event)
	return plan, whyNot
}

// MoveBlockers plans the held event's move to a blocked place, with each blocker
// going to its best free place, or to the unplaced list if it has none. If a pin
// forbids that, it says so.
func (h *Hold) MoveBlockers(to model.Place) (plan Plan, whyNot string) {
	return h.displace(to, func(blocker *Hold, was model.Place) (model.Place, string) { return blocker.refuge(was), "" })
}

// displace puts the event at a place, and asks rehouse where each blocker goes.
func (h *Hold) displace(to model.Place, rehouse func(blocker *Hold, was model.Place) (model.Place, string)) (Plan, string) {
	blockers, possible := h.Blockers(to)
	if !possible {
		return Plan{}, h.Reasons(to)[0]
	}
	p, t := h.w.now.problem, slices.Clone(h.timetable)
	t[h.Event] = to
	for _, blocker := range blockers {
		t[blocker] = model.Nowhere()
	}
	index, pinnings := h.w.indexOf(t), Pinnings(p)
	moves := []diagnose.Move{{Event: h.Event, To: to}}
	for _, blocker := range blockers {
		place, whyNot := rehouse(h.w.holdIn(index, t, blocker), h.timetable[blocker])
		switch {
		case whyNot != "" && !place.Placed():
			return Plan{}, p.EventName(blocker) + " cannot meet at " + p.TimeLabel(h.Event, h.From().Slot)
		case pinnings[blocker] != Unpinned && !place.Placed():
			return Plan{}, p.EventName(blocker) + " is pinned"
		case whyNot != "":
			return Plan{}, p.EventName(blocker) + " cannot go to " + p.TimeLabel(blocker, place.Slot) + ". " + whyNot
		}
		t[blocker] = place
		index.Move(blocker, place)
		moves = append(moves, diagnose.Move{Event: blocker, To: place})
	}
	if index.Worsens(h.timetable, moves) {
		return Plan{}, "moving what is in the way would break another rule"
	}
	return h.w.Plan(moves...), ""
}

// sameTime returns the slot at which another event starts on the days and at the
// hour of an event's slot, in the same weeks if it can, or None.
func sameTime(p *model.Problem, event, slot, other int) int {
	wanted, found := p.When(event, slot), model.None
	for own := range p.Slots(other) {
		if when := p.When(other, own); when.Days == wanted.Days && when.Start == wanted.Start && (found == model.None || when.Weeks == wanted.Weeks) {
			found = own
		}
	}
	return found
}
