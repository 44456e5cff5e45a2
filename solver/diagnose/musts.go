package diagnose

import (
	"slices"

	"slotwise/solver/model"
)

// addMusts finds the conflicts of the event at each slot.
func (h *Held) addMusts() {
	x := h.x
	h.musts = x.newTrial(h.event, x.rules.tiesOf(h.event, true))
	h.splitOrders()
	for i := range h.musts.ties {
		// A must that the others break, with the event and without it, need only get no worse.
		if t := &h.musts.ties[i]; t.other == model.None {
			if now := x.judge.BrokenAmong(t.check, x.timetable, x.at); now > 0 {
				// Left off the list rather than unplaced, since some musts wait for all their events.
				t.tolerated = min(now, x.judge.BrokenAmong(narrowed(t.check, h.musts.others(t.check)), x.timetable, x.at))
			}
		}
	}
	for slot := range h.conflicts {
		h.musts.atTime(slot, func(t *tie, _ int) {
			// An overlap with the course's own meeting breaks a rule of the course too, and is told as that.
			if !t.check.Clash() || x.p.Events[t.other].Course != h.own {
				h.conflicts[slot] = append(h.conflicts[slot], h.conflictOf(t, model.Place{Slot: slot, Room: model.None}))
			}
		})
		slices.SortStableFunc(h.conflicts[slot], func(a, b conflict) int { return int(a.rule - b.rule) })
	}
}

// roomConflicts lists the musts that the event would break by the room of a place.
func (h *Held) roomConflicts(place model.Place) []conflict {
	var conflicts []conflict
	h.musts.inRoom(place, func(t *tie, _ int) {
		c := h.conflictOf(t, place)
		if t.other != model.None && t.kind.Travels {
			c.rule = TooFar
		}
		conflicts = append(conflicts, c)
	})
	return conflicts
}

func (h *Held) conflictOf(t *tie, place model.Place) conflict {
	c := conflict{event: t.other, rule: BreaksRule, check: t.check}
	switch {
	case isOrder(t.check):
		c.event, c.rule = h.x.outOfOrderWith(t.check, h.event), WrongOrder
	case t.other == model.None:
		if !h.musts.holdsAt(t, place, h.musts.others(t.check)) {
			c.rule = RuledOut
		}
	case t.check.Clash() && t.check.Rule.For == model.ForEachTeacher:
		c.rule = TeacherBusy
	case t.check.Clash():
		c.rule = StudentsBusy
	case t.check.Index == model.None && h.when[place.Slot].Days&h.x.at[t.other].Days != 0:
		c.rule = SameDay
	}
	return c
}

// ruledOut reports whether one of the conflicts would stay if every other event were out.
func ruledOut(conflicts []conflict) bool {
	return slices.ContainsFunc(conflicts, func(c conflict) bool { return c.rule == RuledOut })
}

// whole reports whether a conflict is with a whole check, not with one event.
func (c conflict) whole() bool { return c.event == model.None }
