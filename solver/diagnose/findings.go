package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/internal/bound"
	"slotwise/solver/model"
)

// wording turns proofs into findings.
type wording struct {
	names
	pins []model.Pin
}

func (w wording) finding(proof bound.Proof) Finding {
	var f Finding
	switch proof.Cause {
	case bound.NoPlace:
		f = w.noPlace(proof.Events[0])
	case bound.PinPair:
		f = w.pinPair(proof.Events[0], proof.Events[1])
	case bound.Circle:
		f = w.circle(proof.Courses)
	case bound.Chain:
		f = w.blamePins(w.chain(proof.Courses), proof.Events)
	case bound.Days:
		f = w.blamePins(w.days(proof), proof.Events)
	case bound.Person:
		f = w.blamePins(w.overbooked(proof), proof.Events)
	case bound.Rooms:
		f = w.blamePins(w.roomShortage(proof), proof.Events)
	case bound.Clique:
		f = w.blamePins(w.clique(proof), proof.Events)
	}
	f.Message, f.Events = sentence(f.Message), proof.Events
	return f
}

// blamePins adds the pins that play a part in a finding.
func (w wording) blamePins(f Finding, events []int) Finding {
	pinned := slices.DeleteFunc(slices.Clone(events), func(event int) bool {
		return w.pins[event].Slot == model.None && (f.Kind != RoomShortage && f.Kind != Rules || w.pins[event].Room == model.None)
	})
	if len(pinned) == 0 {
		return f
	}
	f.Message += ". Pinned: " + words.List(pinned, fewNames, func(event int) string {
		return w.p.EventName(event) + " to " + w.pin(w.pins[event])
	})
	if len(pinned) == len(events) {
		f.Kind, f.Remedy = Pins, "Remove or change one of these pins."
	} else {
		f.Remedy += " Removing a pin may also help."
	}
	return f
}

func (w wording) pinPair(a, b int) Finding {
	first, second := w.pins[a], w.pins[b]
	var fault string
	switch shared := w.shared(a, b); {
	case w.p.Events[a].Course == w.p.Events[b].Course && w.p.CourseOf(a).Meetings <= len(w.p.Week.Days()):
		fault = "a course's meetings must fall on different days"
	case w.p.Events[a].Course == w.p.Events[b].Course:
		fault = "a course's meetings cannot overlap"
	case shared.size() > 0:
		fault = "they share " + w.people(shared)
	default:
		fault = "a room holds one class at a time"
	}
	return Finding{Kind: Pins, Remedy: "Remove or change one of the two pins.", Message: fmt.Sprintf(
		"%s is pinned to %s and %s to %s, but %s", w.p.EventName(a), w.pin(first), w.p.EventName(b), w.pin(second), fault)}
}

func (w wording) circle(courses []int) Finding {
	if len(courses) == 1 {
		return w.afterItself(courses[0])
	}
	return Finding{
		Kind: Order, Remedy: "Remove one of these rules of order.",
		Message: words.List(courses, 3*fewNames, w.course) + " must each come before the next, in a circle",
	}
}

func (w wording) chain(courses []int) Finding {
	return Finding{
		Kind: Order, Remedy: "Remove one of these rules of order, or open more periods to these courses.",
		Message: fmt.Sprintf("%s must come in that order, which leaves no open period for %s",
			words.List(courses, 3*fewNames, w.course), w.course(courses[len(courses)-1])),
	}
}

func (w wording) days(proof bound.Proof) Finding {
	open := words.List(slices.Collect(proof.Slots.All()), model.MaxDays, func(slot int) string { return w.p.Week[slot].Day.String() })
	return Finding{
		Kind: NoTime, Remedy: "Make its people and rooms available on another day, or give it fewer meetings.",
		Message: fmt.Sprintf("%d meetings of %s must fall on different days, but only %s %s open to them%s",
			len(proof.Events), w.course(proof.Courses[0]), open, words.Agree(proof.Supply, "is", "are"), w.absentees(proof.Events[0])),
	}
}

// absentees names those of an event's people who are ever unavailable, as an aside.
func (w wording) absentees(event int) string {
	if away := w.away(event, model.None); away.size() > 0 {
		return " (" + w.unavailable(away) + " at other times)"
	}
	return ""
}

// classes counts a proof's events, and what they need if that is another number.
func (w wording) classes(proof bound.Proof) string {
	count := words.Count(len(proof.Events), "class")
	switch {
	case proof.Block > 1:
		return fmt.Sprintf("%s needing %s", count, units(proof.Demand, proof.Block))
	case proof.Demand != len(proof.Events):
		return fmt.Sprintf("%s of %d periods in all", count, proof.Demand)
	}
	return count
}

func units(n, block int) string {
	if block == 1 {
		return words.Count(n, "period")
	}
	return fmt.Sprintf("%s of %d periods", words.Count(n, "run"), block)
}

// openTo words the supply of a proof about events that may not overlap.
func (w wording) openTo(proof bound.Proof) string {
	if proof.Block == 1 && proof.Supply == len(w.p.Week) {
		return "the week has only " + units(proof.Supply, 1)
	}
	return fmt.Sprintf("only %s %s open to them%s", units(proof.Supply, proof.Block), words.Agree(proof.Supply, "is", "are"), w.fewSlots(proof))
}

func (w wording) fewSlots(proof bound.Proof) string {
	if proof.Block > 1 || proof.Slots.Len() > fewNames || proof.Supply == 0 {
		return ""
	}
	return " (" + words.List(slices.Collect(proof.Slots.All()), fewNames, w.p.Week.Label) + ")"
}

func (w wording) overbooked(proof bound.Proof) Finding {
	who := group{proof.Teachers, proof.Students}
	return Finding{
		Kind:    Overbooked,
		Message: fmt.Sprintf("%s %s %s, but %s", w.people(who), words.Agree(who.size(), "has", "each have"), w.classes(proof), w.openTo(proof)),
		Remedy:  fmt.Sprintf("Take them off at least %d of %s, or open more periods.", proof.Unplaced, w.events(proof.Events)),
	}
}

func (w wording) roomShortage(proof bound.Proof) Finding {
	rooms := len(proof.Rooms)
	f := Finding{Kind: RoomShortage, Message: fmt.Sprintf("%s fit only %s, which %s %s open to them%s", w.classes(proof),
		w.rooms(proof.Rooms), words.Agree(rooms, "has", "together have"), units(proof.Supply, proof.Block), w.fewSlots(proof))}
	f.Remedy = fmt.Sprintf("Add a room or more periods, or let at least %d of %s use another room.", proof.Unplaced, w.events(proof.Events))
	if rooms == len(w.p.Rooms) {
		f.Remedy = fmt.Sprintf("Add a room or more periods, or drop at least %d of %s.", proof.Unplaced, w.events(proof.Events))
	}
	return f
}

func (w wording) clique(proof bound.Proof) Finding {
	return Finding{
		Kind: Clashing, Remedy: "Change enrolments or teachers so that some of them can run at the same time, or open more periods.",
		Message: fmt.Sprintf("%s all clash with each other (%s), but %s", w.classes(proof), w.events(proof.Events), w.openTo(proof)),
	}
}
