package diagnose

import (
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// trial tries one event at many places against its musts, or against its
// wishes. Most ties are settled by the time alone, so they are judged once for
// a slot, and only the rest once for each room.
type trial struct {
	x     *Index
	event int
	ties  []tie
	// unsettled lists, for each slot that has been tried, the ties in which the room has a say.
	unsettled [][]*tie
	// work counts the meetings that have been looked at.
	work int
}

func (x *Index) newTrial(event int, ties []tie) *trial {
	ties = slices.DeleteFunc(ties, func(t tie) bool { return t.other != model.None && !x.timetable[t.other].Placed() })
	return &trial{x: x, event: event, ties: ties, unsettled: make([][]*tie, x.p.Slots(event))}
}

// atTime reports the ties that a slot breaks whatever the room. It is called once for a slot.
func (r *trial) atTime(slot int, breach func(t *tie, broken int)) {
	x, place := r.x, model.Place{Slot: slot, Room: model.None}
	own := x.judge.Meeting(r.event, place)
	r.work += len(r.ties) / 8
	for i := range r.ties {
		t, broken := &r.ties[i], 0
		// Most ties are clashes with events of other days, and need no asking.
		if t.kind == &rule.Clash && !own.SharesDate(&x.at[t.other]) {
			continue
		}
		var settled bool
		if r.work++; t.other != model.None {
			var holds bool
			holds, settled = x.rules.atTimes(t, &own, &x.at[t.other])
			broken = count(!holds)
		} else if settled = !t.onRooms(); settled {
			broken = r.brokenAt(t.check, place, &own)
		}
		if !settled {
			r.unsettled[slot] = append(r.unsettled[slot], t)
		} else if broken > t.tolerated {
			breach(t, broken)
		}
	}
}

// inRoom reports the other ties that a place breaks, once its slot has been tried.
func (r *trial) inRoom(place model.Place, breach func(t *tie, broken int)) {
	if len(r.unsettled[place.Slot]) == 0 {
		return
	}
	x, own := r.x, r.x.judge.Meeting(r.event, place)
	r.work += len(r.unsettled[place.Slot])
	for _, t := range r.unsettled[place.Slot] {
		var broken int
		if t.other == model.None {
			broken = r.brokenAt(t.check, place, &own)
		} else {
			broken = count(!x.rules.inRooms(t, &own, &x.at[t.other]))
		}
		if broken > t.tolerated {
			breach(t, broken)
		}
	}
}

// brokenAt judges a whole check as if the event were at a place, meeting as own says.
func (r *trial) brokenAt(c *model.Check, place model.Place, own *model.Meeting) int {
	x := r.x
	was, met := x.timetable[r.event], x.at[r.event]
	x.timetable[r.event], x.at[r.event] = place, *own
	broken := x.judge.BrokenAmong(c, x.timetable, x.at)
	x.timetable[r.event], x.at[r.event] = was, met
	r.work += 4 * len(c.Events)
	return broken
}

// brokenWithout judges a whole check with the event unplaced.
func (r *trial) brokenWithout(c *model.Check) int {
	return r.brokenAt(c, model.Nowhere(), &model.Meeting{})
}

// holdsAt reports whether a whole must lets the event have a real place once some others are out.
func (r *trial) holdsAt(t *tie, place model.Place, out []int) bool {
	x := r.x
	was := make([]model.Place, len(out))
	for i, other := range out {
		was[i], x.timetable[other] = x.timetable[other], model.Nowhere()
	}
	own := x.judge.Meeting(r.event, place)
	broken := r.brokenAt(t.check, place, &own)
	for i, other := range slices.Backward(out) {
		x.timetable[other] = was[i]
	}
	return broken <= t.tolerated
}

// others lists the placed events that share a whole check with the event.
func (r *trial) others(c *model.Check) []int {
	return slices.DeleteFunc(r.x.placed(c.Events), func(other int) bool { return other == r.event })
}

// clear adds to some events that are out those that must go too, for the whole
// musts to let the event have a place. It keeps pinned events in where it can.
func (r *trial) clear(place model.Place, out []int) (all []int, possible bool) {
	for {
		at := slices.IndexFunc(r.ties, func(t tie) bool { return t.other == model.None && !r.holdsAt(&t, place, out) })
		if at < 0 {
			return out, true
		}
		t := &r.ties[at]
		suspects := slices.DeleteFunc(r.others(t.check), func(other int) bool { return slices.Contains(out, other) })
		if !r.holdsAt(t, place, slices.Concat(out, suspects)) {
			return out, false
		}
		slices.SortStableFunc(suspects, func(a, b int) int { return count(isPinned(r.x.pins[b])) - count(isPinned(r.x.pins[a])) })
		for i, suspect := range suspects {
			if !r.holdsAt(t, place, slices.Concat(out, suspects[i+1:])) {
				out = append(slices.Clip(out), suspect)
			}
		}
	}
}

func count(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
