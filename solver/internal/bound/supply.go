package bound

import (
	"fmt"
	"slices"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/model"
)

// oneWeek is the single resource of events that may not overlap.
var oneWeek = &compiled.RoomSet{List: []int32{0}, Bits: compiled.Bitset{1}}

func (f *finder) findNoPlace() {
	for _, events := range f.meetings {
		var unpinned []int
		for _, event := range events {
			switch e := &f.Events[event]; {
			case f.hasPlace(event) || slices.Contains(e.Earlier, int32(event)):
				// A course that follows itself is a circle, which any one meeting can break.
			case e.Pin.Slot != model.None || e.Pin.Room != model.None:
				f.add(Proof{Cause: NoPlace, Events: []int{event}})
			default:
				unpinned = append(unpinned, event)
			}
		}
		if unpinned != nil {
			f.add(Proof{Cause: NoPlace, Events: unpinned})
		}
	}
}

// findPinPairs names each event whose pinned time conflicts with another's in at least one pair.
func (f *finder) findPinPairs() {
	pair := func(a, b int) {
		if !f.inPair[a] || !f.inPair[b] {
			f.inPair[a], f.inPair[b] = true, true
			f.add(Proof{Cause: PinPair, Events: []int{a, b}, Supply: 1})
		}
	}
	bySlot := make([][]int, f.Slots)
	for event := range f.Events {
		e := &f.Events[event]
		if e.Pin.Slot == model.None || !f.hasPlace(event) {
			continue
		}
		for slot := range f.covers[event].All() {
			for _, other := range bySlot[slot] {
				if f.Clash(event, other) || e.Pin.Room != model.None && e.Pin.Room == f.Events[other].Pin.Room {
					pair(other, event)
				}
			}
			bySlot[slot] = append(bySlot[slot], event)
		}
		for _, other := range e.OtherDays {
			if slot := f.Events[other].Pin.Slot; int(other) < event && slot != model.None && f.DayOf[slot] == f.DayOf[e.Pin.Slot] {
				pair(int(other), event)
			}
		}
	}
}

func (f *finder) findDays() {
	for course, events := range f.meetings {
		if len(events) < 2 || len(events) > len(f.Days) {
			continue
		}
		var demands []demand
		for _, event := range events {
			wants := demand{event: event, units: 1, resources: oneWeek}
			for slot := range f.covers[event].All() {
				wants.slots.Add(f.Days[f.DayOf[slot]].First)
			}
			if f.hasPlace(event) {
				demands = append(demands, wants)
			}
		}
		for _, s := range f.matcher.shortages(demands, []model.SlotSet{f.blocks[0].ends}) {
			f.add(Proof{Cause: Days, Events: s.events, Supply: s.cells, Slots: s.slots, Courses: []int{course}})
		}
	}
}

// findPeople gives one proof to all the people who are short of time for the same events.
func (f *finder) findPeople() {
	known := map[string]int{}
	proofFor := func(events []int) *Proof {
		proof, short := f.shortOfTime(events)
		if !short {
			return nil
		}
		key := fmt.Sprint(proof.Events)
		if _, ok := known[key]; !ok {
			known[key], proof.Cause = len(f.proofs), Person
			f.add(proof)
		}
		return &f.proofs[known[key]]
	}
	for teacher, events := range f.Problem.EventsByTeacher() {
		if proof := proofFor(events); proof != nil {
			proof.Teachers = append(proof.Teachers, teacher)
		}
	}
	for student, events := range f.Problem.EventsByStudent() {
		if proof := proofFor(events); proof != nil {
			proof.Students = append(proof.Students, student)
		}
	}
}

// shortOfTime returns the strongest proof that events which may not overlap have too few periods.
func (f *finder) shortOfTime(events []int) (best Proof, short bool) {
	for _, cut := range f.blocks {
		if f.fitGreedily(events, cut) {
			continue
		}
		demands := f.demands(events, cut, func(int) *compiled.RoomSet { return oneWeek })
		for _, s := range f.matcher.shortages(demands, []model.SlotSet{cut.ends}) {
			if proof := f.proofOf(s, cut); proof.Unplaced > best.Unplaced {
				best = proof
			}
		}
	}
	return best, best.Unplaced > 0
}

// fitGreedily settles nearly every person without a matching.
func (f *finder) fitGreedily(events []int, cut blocks) bool {
	free := cut.ends
	for _, event := range events {
		if length := f.Events[event].Length; length >= cut.length && f.hasPlace(event) {
			for ; length >= cut.length; length -= cut.length {
				slot := first(both(free, f.covers[event]))
				if slot == model.None {
					return false
				}
				free.Remove(slot)
			}
		}
	}
	return true
}

func (f *finder) demands(events []int, cut blocks, resources func(event int) *compiled.RoomSet) []demand {
	var demands []demand
	for _, event := range events {
		if units := f.Events[event].Length / cut.length; units > 0 && f.hasPlace(event) {
			demands = append(demands, demand{event: event, units: units, slots: both(f.covers[event], cut.ends), resources: resources(event)})
		}
	}
	return demands
}

func (f *finder) proofOf(s shortage, cut blocks) Proof {
	return f.measured(Proof{Events: s.events, Supply: s.cells, Block: cut.length, Slots: s.slots})
}

func (f *finder) findRooms() {
	events := make([]int, len(f.Events))
	for event := range events {
		events[event] = event
	}
	told := make(explained, len(f.Events))
	for _, cut := range f.blocks {
		open := make([]model.SlotSet, f.Rooms)
		for room := range open {
			open[room] = without(cut.ends, f.Problem.Rooms[room].Unavailable)
		}
		demands := f.demands(events, cut, func(event int) *compiled.RoomSet { return f.Events[event].Suits })
		for _, s := range f.matcher.shortages(demands, open) {
			proof := f.proofOf(s, cut)
			proof.Cause, proof.Rooms = Rooms, s.resources
			if told.isNews(proof) {
				told.note(proof)
				f.add(proof)
			}
		}
	}
}

// explained holds, by event, the most unplaced events of any proof that it is in.
type explained []int

func (e explained) note(proof Proof) {
	for _, event := range proof.Events {
		e[event] = max(e[event], proof.Unplaced)
	}
}

// isNews reports whether a proof is stronger than all that it shares events with.
func (e explained) isNews(proof Proof) bool {
	return !slices.ContainsFunc(proof.Events, func(event int) bool { return e[event] >= proof.Unplaced })
}
