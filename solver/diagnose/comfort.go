package diagnose

import (
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// On periods the scorer counts comfort by a person's busy periods, so that two
// classes which clash count as one. The judge counts classes, and agrees only
// while nothing clashes or overruns its day. So this file asks the scorer.

// SoftCounts scores the mean week of one person who has some events, as the scorer does.
func (x *Index) SoftCounts(events []int) model.SoftCounts {
	if x.onPeriods {
		return x.p.Week.SoftCounts(x.busy(events, model.None))
	}
	var meetings []model.Meeting
	for _, event := range x.placed(events) {
		meetings = append(meetings, x.at[event])
	}
	weeks := max(1, x.p.Weeks)
	mean := func(kind *rule.Kind) int {
		return kind.Cost(kind.Broken(meetings, nil, weeks, x.judge.Travel()), 1, weeks)
	}
	return model.SoftCounts{InARow: mean(&rule.InARow), Single: mean(&rule.SingleClass), EndOfDay: mean(&rule.LastPeriod)}
}

// busy returns the periods that some events take, leaving one aside.
func (x *Index) busy(events []int, aside int) (slots model.SlotSet) {
	for _, event := range events {
		if place := x.timetable[event]; place.Placed() && event != aside {
			x.addSpan(&slots, event, place.Slot)
		}
	}
	return slots
}

func (x *Index) addSpan(slots *model.SlotSet, event, start int) {
	for slot := start; slot < min(start+x.p.CourseOf(event).Length, len(x.p.Week)); slot++ {
		slots.Add(slot)
	}
}

// comfortByPeriod returns what the event adds to the soft cost from each period.
func (h *Held) comfortByPeriod() []int {
	x, p := h.x, h.x.p
	// Students with the same week are priced together.
	people := map[model.SlotSet]int{}
	for _, i := range x.rules.byEvent[h.event] {
		if c := &x.rules.checks[i]; c.Clash() && c.Rule.For == model.ForEachStudent {
			people[x.busy(c.Events, h.event)] += p.Students[c.Subject].Count
		}
	}
	costs := make([]int, len(p.Week))
	for _, day := range p.Week.Days() {
		// A day's cost depends on that day alone, and on the next if the event runs into it.
		var reach model.SlotSet
		for slot := day.First; slot < day.First+day.Periods; slot++ {
			x.addSpan(&reach, h.event, slot)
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
				x.addSpan(&after, h.event, slot)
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
