package diagnose

import (
	"cmp"
	"slices"

	"slotwise/solver/model"
)

const (
	// mostMoved is how many other events a suggestion may move.
	mostMoved = 3
	// rearrangingBudget bounds the events and places looked at for one suggestion,
	// so that a page can ask for it between two frames or so.
	rearrangingBudget = 1_500_000
)

// rearrangement is a search for a few moves that place every waiting event.
type rearrangement struct {
	x      *Index
	before model.Timetable
	moves  []Move
	budget int
}

// makeRoom places an event by moving as few others as it can, or returns nil.
// The index ends as it began.
func (x *Index) makeRoom(event int) []Move {
	from := x.timetable[event]
	r := &rearrangement{x: x, before: slices.Clone(x.timetable), budget: rearrangingBudget}
	x.Move(event, model.Nowhere())
	defer x.Move(event, from)
	for spare := range mostMoved + 1 {
		if r.settle([]int{event}, spare) {
			return r.moves
		}
	}
	return nil
}

// settle places the waiting events, displacing at most spare others.
func (r *rearrangement) settle(waiting []int, spare int) bool {
	if len(waiting) == 0 {
		return !r.x.Worsens(r.before, r.moves)
	}
	if r.budget < 0 {
		return false
	}
	x, event := r.x, waiting[0]
	h := x.Hold(event)
	openings := h.openings(spare)
	r.budget -= h.effort()
	for _, o := range openings {
		if slices.ContainsFunc(r.moves, func(m Move) bool { return slices.Contains(o.blockers, m.Event) }) {
			continue
		}
		undo := x.displace(event, o)
		r.moves = append(r.moves, Move{event, o.place})
		settled := r.settle(slices.Concat(waiting[1:], o.blockers), spare-len(o.blockers))
		undo()
		if settled {
			return true
		}
		if r.moves = r.moves[:len(r.moves)-1]; r.budget < 0 {
			break
		}
	}
	return false
}

// effort estimates the work of holding the event and listing its openings.
func (h *Held) effort() int {
	effort := len(h.x.p.Rooms) + 10*len(h.starts) + 10*len(h.course.Students) + h.musts.work
	if h.pricing != nil {
		effort += h.pricing.wishes.work
	}
	return effort
}

// spent reports whether the event's musts have been tried for all that a suggestion may take.
func (h *Held) spent() bool { return h.musts.work > 2*rearrangingBudget }

// opening is a place that an event can have once the blockers are out.
type opening struct {
	place    model.Place
	blockers []int
	cost     int
}

// openings lists those with at most some blockers, the fewest first, then the
// cheapest, and then the smallest room.
func (h *Held) openings(most int) []opening {
	var found []opening
	for slot, starts := range h.starts {
		if !starts || most == 0 && len(h.conflicts[slot]) > 0 {
			continue
		}
		inTheWay := h.inTheWay(slot)
		for _, room := range h.rooms {
			place := model.Place{Slot: slot, Room: room}
			if len(inTheWay) > most || h.spent() {
				break
			}
			if h.musts.work += 10; !h.open(place) {
				continue
			}
			if blockers, possible := h.blockersWith(inTheWay, place); possible && len(blockers) <= most {
				found = append(found, opening{place, blockers, h.openingCost(place)})
			}
		}
	}
	slices.SortStableFunc(found, func(a, b opening) int {
		return cmp.Or(len(a.blockers)-len(b.blockers), a.cost-b.cost, h.x.capacity(a.place.Room)-h.x.capacity(b.place.Room))
	})
	return found
}

func (h *Held) openingCost(place model.Place) int {
	if h.x.unpriced {
		return 0
	}
	return h.CostChange(place)
}

// displace puts an unplaced event at an opening, and returns how to take that back.
func (x *Index) displace(event int, o opening) (undo func()) {
	before := make([]model.Place, len(o.blockers))
	for i, blocker := range o.blockers {
		before[i] = x.timetable[blocker]
		x.Move(blocker, model.Nowhere())
	}
	x.Move(event, o.place)
	return func() {
		x.Move(event, model.Nowhere())
		for i, blocker := range o.blockers {
			x.Move(blocker, before[i])
		}
	}
}

// smallestTrade places the event at the cost of the fewest and smallest unpinned others, or returns nil.
func (h *Held) smallestTrade() []Move {
	x := h.x
	var best []Move
	fewestPeople := 0
	for _, o := range h.openings(mostMoved) {
		if best != nil && len(o.blockers) >= len(best) {
			break
		}
		moves, people := []Move{{h.event, o.place}}, 0
		for _, blocker := range o.blockers {
			if !isPinned(x.pins[blocker]) {
				moves, people = append(moves, Move{blocker, model.Nowhere()}), people+x.p.Enrolment(x.p.CourseOf(blocker))
			}
		}
		if len(moves) > len(o.blockers) && (best == nil || people < fewestPeople) && !x.Worsens(x.timetable, moves) {
			best, fewestPeople = moves, people
		}
	}
	return best
}
