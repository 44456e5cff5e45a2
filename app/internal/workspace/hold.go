package workspace

import (
	"cmp"
	"slices"

	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// Hold is an event in the hand: it knows what would come of putting it down at
// each place. It is good until the workspace next changes.
type Hold struct {
	*diagnose.Held
	Event int

	w         *Workspace
	timetable model.Timetable
	costs     []int
}

// Hold picks up an event.
func (w *Workspace) Hold(event int) *Hold {
	return w.holdIn(diagnose.NewIndex(w.now.problem, w.now.timetable), w.now.timetable, event)
}

func (w *Workspace) holdIn(index *diagnose.Index, t model.Timetable, event int) *Hold {
	return &Hold{Held: index.Hold(event), Event: event, w: w, timetable: t, costs: w.slotCosts(t, event)}
}

// slotCosts returns what an event adds to the soft cost from each starting slot.
func (w *Workspace) slotCosts(t model.Timetable, event int) []int {
	p := w.now.problem
	// Students with the same week are priced together.
	people := map[model.SlotSet]int{}
	for _, student := range p.CourseOf(event).Students {
		people[w.busy(student, t, event)] += p.Students[student].Count
	}
	costs := make([]int, len(p.Week))
	for _, day := range p.Week.Days() {
		// A day's cost depends on that day alone, and on the next if the event runs into it.
		var reach model.SlotSet
		for slot := day.First; slot < day.First+day.Periods; slot++ {
			addSpan(&reach, p, event, slot)
		}
		for slot := day.First; slot < len(p.Week)-1; slot++ {
			if reach.Has(slot) && !p.Week.EndsDay(slot) {
				reach.Add(slot + 1)
			}
		}
		for busy, count := range within(people, reach) {
			before := p.Week.SoftCounts(busy).Weighted(p.Weights)
			for slot := day.First; slot < day.First+day.Periods; slot++ {
				after := busy
				addSpan(&after, p, event, slot)
				costs[slot] += (p.Week.SoftCounts(after).Weighted(p.Weights) - before) * count
			}
		}
	}
	return costs
}

// within cuts weeks down to some slots, and merges those that become the same.
func within(people map[model.SlotSet]int, slots model.SlotSet) map[model.SlotSet]int {
	cut := map[model.SlotSet]int{}
	for week, count := range people {
		for word := range week {
			week[word] &= slots[word]
		}
		cut[week] += count
	}
	return cut
}

// From is where the event was picked up.
func (h *Hold) From() model.Place { return h.timetable[h.Event] }

// CostChange is the change in soft cost if the event alone went to start at a slot.
func (h *Hold) CostChange(slot int) int {
	if from := h.From(); from.Placed() {
		return h.costs[slot] - h.costs[from.Slot]
	}
	return h.costs[slot]
}

// BestRoom picks a place in a slot for a view that shows no rooms: a free one,
// or else the one with the fewest events in the way. Ties go to the room that
// the event is in, then to the smallest. The problem must have a room.
func (h *Hold) BestRoom(slot int) model.Place {
	p := h.w.now.problem
	seats, features := p.Seats(p.CourseOf(h.Event)), p.CourseOf(h.Event).Features
	var best model.Place
	var bestRank []int
	for room := range p.Rooms {
		place := model.Place{Slot: slot, Room: room}
		blockers, possible := h.Blockers(place)
		rank := []int{count(!possible), count(!p.Rooms[room].Suits(seats, features)), len(blockers), count(room != h.From().Room), p.Rooms[room].Capacity}
		if bestRank == nil || slices.Compare(rank, bestRank) < 0 {
			best, bestRank = place, rank
		}
	}
	return best
}

// refuge picks the free place that disturbs least: at the same time if there is
// one, then at the lowest cost, in the same room, or in the smallest.
func (h *Hold) refuge(was model.Place) model.Place {
	free := h.FreePlaces()
	if len(free) == 0 {
		return model.Nowhere()
	}
	rooms := h.w.now.problem.Rooms
	return slices.MinFunc(free, func(a, b model.Place) int {
		return cmp.Or(
			count(a.Slot != was.Slot)-count(b.Slot != was.Slot), h.costs[a.Slot]-h.costs[b.Slot],
			count(a.Room != was.Room)-count(b.Room != was.Room), rooms[a.Room].Capacity-rooms[b.Room].Capacity)
	})
}

func count(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
