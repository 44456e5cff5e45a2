package diagnose

import "slotwise/solver/model"

// pricing holds what the held event costs, from first use.
type pricing struct {
	// wishes is nil on periods, where bySlot is all there is to it.
	wishes *trial
	// bySlot is what each slot costs whatever the room, where known is set.
	bySlot []int
	known  []bool
	// now is the cost of the place that the event has.
	now int
}

// CostChange is the change in soft cost if the event alone went to a place,
// free or not, or to [model.Nowhere].
func (h *Held) CostChange(place model.Place) int {
	if h.pricing == nil {
		if h.x.rules == nil {
			h.pricing = &pricing{bySlot: h.periodCosts()}
		} else {
			h.pricing = &pricing{wishes: h.x.newTrial(h.event, false), bySlot: make([]int, len(h.starts)), known: make([]bool, len(h.starts))}
		}
		h.pricing.now = h.cost(h.x.timetable[h.event])
	}
	return h.cost(place) - h.pricing.now
}

// cost is the part of the soft cost that depends on the event's place.
func (h *Held) cost(place model.Place) int {
	x, prices := h.x, h.pricing
	switch {
	case prices.wishes == nil && place.Placed():
		return prices.bySlot[place.Slot]
	case prices.wishes == nil:
		return 0
	}
	total := 0
	add := func(t *tie, broken int) {
		if t.other == model.None {
			total += x.judge.Cost(t.check, broken)
		} else {
			total += t.cost
		}
	}
	if !place.Placed() {
		for i := range prices.wishes.ties {
			if t := &prices.wishes.ties[i]; t.other == model.None {
				add(t, prices.wishes.brokenWithout(t.check))
			}
		}
		return total
	}
	if !prices.known[place.Slot] {
		prices.wishes.atTime(place.Slot, add)
		prices.bySlot[place.Slot], prices.known[place.Slot] = total, true
	}
	time, room := x.p.OptionCosts(h.event, place)
	total = prices.bySlot[place.Slot] + time*x.p.Emphases().Times + room*x.p.Emphases().Rooms
	prices.wishes.inRoom(place, add)
	return total
}

// periodCosts returns what the event adds to the soft cost from each period.
func (h *Held) periodCosts() []int {
	x, p := h.x, h.x.p
	addSpan := func(slots *model.SlotSet, event, start int) {
		for slot := start; slot < x.endFrom(event, start); slot++ {
			slots.Add(slot)
		}
	}
	// Students with the same week are priced together.
	people := map[model.SlotSet]int{}
	for _, student := range h.course.Students {
		var busy model.SlotSet
		for _, course := range x.studying[student] {
			for _, other := range x.meetings[course] {
				if other != h.event && x.timetable[other].Placed() {
					addSpan(&busy, other, x.timetable[other].Slot)
				}
			}
		}
		people[busy] += p.Students[student].Count
	}
	costs := make([]int, len(p.Week))
	for _, day := range p.Week.Days() {
		// A day's cost depends on that day alone, and on the next if the event runs into it.
		var reach model.SlotSet
		for slot := day.First; slot < day.First+day.Periods; slot++ {
			addSpan(&reach, h.event, slot)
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
				addSpan(&after, h.event, slot)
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
