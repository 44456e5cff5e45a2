package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Reasons says what blocks the event at a real place, in one sentence for each
// cause. It is empty exactly if the place is [Held.Free].
func (h *Held) Reasons(place model.Place) []string {
	reasons := slices.Concat(h.timeFaults(place.Slot), h.roomFaults(place), h.conflictFaults(slices.Concat(h.conflicts[place.Slot], h.roomConflicts(place)), place.Room))
	if others := h.occupants(nil, place); len(others) > 0 {
		reasons = append(reasons, h.x.room(place.Room)+" is taken by "+h.x.events(others))
	}
	for i, reason := range reasons {
		reasons[i] = sentence(reason)
	}
	return reasons
}

func (h *Held) timeFaults(slot int) []string {
	if h.starts[slot] {
		return nil
	}
	faults := h.x.barred(h.event, slot)
	if pin := h.x.pins[h.event]; pin.Slot != model.None && pin.Slot != slot {
		faults = append(faults, "it is pinned to "+h.x.p.TimeLabel(h.event, pin.Slot))
	}
	if h.followsItself {
		faults = append(faults, h.course.Name+" must come after itself")
	}
	return faults
}

func (h *Held) roomFaults(place model.Place) []string {
	faults := h.x.unfit(h.event, place)
	if pin := h.x.pins[h.event]; pin.Room != model.None && pin.Room != place.Room {
		return slices.Insert(faults, 0, "it is pinned to "+h.x.room(pin.Room))
	}
	return faults
}

// conflictFaults words what is in the way, the clashes and the rules each together if they are many.
func (h *Held) conflictFaults(conflicts []conflict, room int) []string {
	const few = 3
	x := h.x
	var faults []string
	var clashing []int
	var ruled []conflict
	for _, c := range conflicts {
		switch c.rule {
		case RuledOut:
			// It comes first, because no move can help it.
			faults = slices.Insert(faults, 0, words.Rule(x.p, c.check))
		case TeacherBusy, StudentsBusy:
			if !slices.Contains(clashing, c.event) {
				clashing = append(clashing, c.event)
			}
		case BreaksRule, TooFar:
			ruled = append(ruled, c)
		default:
			faults = append(faults, h.timingFault(c))
		}
	}
	for i, c := range ruled {
		if i == few {
			faults = append(faults, "it also breaks "+words.Count(len(ruled)-few, "other rule"))
			break
		}
		if fault := h.ruleFault(c, room); !slices.Contains(faults, fault) {
			faults = append(faults, fault)
		}
	}
	if len(clashing) > few {
		return append(faults, fmt.Sprintf("it shares %s or teachers with %s", words.Students(x.p), x.events(clashing)))
	}
	for _, other := range clashing {
		faults = append(faults, h.sharing(other))
	}
	return faults
}

func (h *Held) sharing(other int) string {
	return fmt.Sprintf("it shares %s with %s", h.x.people(h.x.clashing(h.event, other)), h.x.p.EventName(other))
}

func (h *Held) timingFault(c conflict) string {
	p := h.x.p
	at := h.x.time(c.event)
	switch {
	case c.rule == SameDay:
		return fmt.Sprintf("%s already meets at %s", h.course.Name, at)
	case c.check.Rule.Of[1] == h.own:
		return fmt.Sprintf("it must come after %s, which is at %s", p.EventName(c.event), at)
	}
	return fmt.Sprintf("it must come before %s, which is at %s", p.EventName(c.event), at)
}

func (h *Held) ruleFault(c conflict, room int) string {
	x := h.x
	if c.whole() {
		return words.Rule(x.p, c.check)
	}
	rule, there := x.pairRule(c.check, h.event, c.event), x.timetable[c.event]
	if c.check.Clash() {
		rule = h.sharing(c.event)
	}
	fault := fmt.Sprintf("%s, and %s is at %s", rule, x.p.EventName(c.event), x.place(c.event, there))
	if c.rule == TooFar {
		fault += ", " + words.Count(x.judge.Travel().Between(room, there.Room), "minute") + " away"
	}
	return fault
}
