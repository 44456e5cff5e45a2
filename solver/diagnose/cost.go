package diagnose

import (
	"slices"

	"slotwise/solver/model"
)

// pricing holds what the held event costs, from first use.
type pricing struct {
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
		h.pricing = h.newPricing()
		h.pricing.now = h.cost(h.x.timetable[h.event])
	}
	return h.cost(place) - h.pricing.now
}

func (h *Held) newPricing() *pricing {
	if h.x.onPeriods {
		return &pricing{wishes: h.x.newTrial(h.event, nil), bySlot: h.comfortByPeriod(), known: slices.Repeat([]bool{true}, len(h.starts))}
	}
	return &pricing{wishes: h.x.newTrial(h.event, h.x.rules.tiesOf(h.event, false)), bySlot: make([]int, len(h.starts)), known: make([]bool, len(h.starts))}
}

// cost is the part of the soft cost that depends on the event's place.
func (h *Held) cost(place model.Place) int {
	x, prices := h.x, h.pricing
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
