// Package bound proves, without searching, that some events cannot be placed.
//
// Every proof has the same shape: a set of events needs more of something than
// there is. Proofs add up only where they share no event, which keeps the bound sound.
package bound

import (
	"cmp"
	"slices"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/model"
)

// Bound holds for every timetable that breaks no hard constraint. The two
// figures are proved apart, so one timetable need not reach both.
type Bound struct {
	// Events is the fewest events left unplaced, and Distance the fewest students in them.
	Events, Distance int
	Proofs           []Proof
}

// Cause says what runs short.
type Cause int

// The causes.
const (
	// NoPlace: meetings of one course have no room or no slot at all.
	NoPlace Cause = iota
	// PinPair: two events are pinned to times that they cannot both keep.
	PinPair
	// Circle: each of Courses must come before the next, and the last before the first.
	Circle
	// Chain: each of Courses must come before the next, and the last has no slot left.
	Chain
	// Days: a course's meetings have too few days.
	Days
	// Person: the events of Students or Teachers have too few periods.
	Person
	// Rooms: the events that only Rooms can hold have too few periods there.
	Rooms
	// Clique: events that all clash with each other have too few periods.
	Clique
)

// Proof shows that some of its events stay unplaced.
type Proof struct {
	Cause  Cause
	Events []int
	// Supply is what there is. If Block is 0, each event needs 1 of it. Otherwise
	// it counts runs of Block periods, and an event needs as many as it holds whole.
	Supply, Block int
	// Demand is what the events need, and Unplaced how many must go for the rest to fit.
	Demand, Unplaced int
	// Slots holds a period of each unit of the supply, for Days, Person, Rooms and Clique.
	Slots                              model.SlotSet
	Courses, Rooms, Students, Teachers []int
	// Implied marks a proof that counts, but tells a reader nothing that the pin pairs do not.
	Implied bool
}

// Of finds the proofs for an instance.
func Of(in *compiled.Instance) Bound {
	f := newFinder(in)
	f.findNoPlace()
	f.findPinPairs()
	f.findOrder()
	f.findDays()
	f.findPeople()
	f.findRooms()
	f.findCliques()
	return Bound{
		Events:   f.combine(func(int) int { return 1 }),
		Distance: f.combine(func(event int) int { return in.Events[event].People }),
		Proofs:   f.proofs,
	}
}

type finder struct {
	*compiled.Instance
	meetings [][]int
	// covers holds the periods that each event could take up. It is empty for an event with no place.
	covers []model.SlotSet
	// blocks cuts the week for single periods, and then for each longer length of meeting.
	blocks  []blocks
	inPair  []bool
	matcher *matcher
	proofs  []Proof
}

// blocks cuts each unbroken run of the week into pieces of one length. Any
// meeting of that length holds the last period of exactly one piece.
type blocks struct {
	length int
	ends   model.SlotSet
}

func newFinder(in *compiled.Instance) *finder {
	f := &finder{
		Instance: in, meetings: in.Problem.EventsByCourse(), matcher: newMatcher(in),
		covers: make([]model.SlotSet, len(in.Events)), inPair: make([]bool, len(in.Events)),
	}
	used := [model.MaxPeriodsPerDay + 1]bool{1: true}
	for event := range in.Events {
		e := &in.Events[event]
		used[e.Length] = true
		for start := range e.Starts.All() {
			for slot := start; slot < start+e.Length; slot++ {
				f.covers[event].Add(slot)
			}
		}
	}
	for length, wanted := range used {
		if wanted {
			f.blocks = append(f.blocks, cutWeek(in.Problem.Week, length))
		}
	}
	return f
}

func cutWeek(week model.Week, length int) blocks {
	cut, run := blocks{length: length}, 0
	for slot := range week {
		if !week.Follows(slot) {
			run = 0
		}
		if run++; run%length == 0 {
			cut.ends.Add(slot)
		}
	}
	return cut
}

func (f *finder) hasPlace(event int) bool { return !isEmpty(f.covers[event]) }

// measured returns the proof with its Demand and Unplaced worked out.
func (f *finder) measured(proof Proof) Proof {
	needs := make([]int, len(proof.Events))
	proof.Demand, proof.Unplaced = 0, 0
	for i, event := range proof.Events {
		needs[i] = 1
		if proof.Block > 0 {
			needs[i] = f.Events[event].Length / proof.Block
		}
		proof.Demand += needs[i]
	}
	slices.Sort(needs)
	for left := proof.Demand; left > proof.Supply; left -= needs[len(needs)-proof.Unplaced] {
		proof.Unplaced++
	}
	return proof
}

func (f *finder) add(proof Proof) {
	proof.Implied = proof.Cause != PinPair && proof.Cause != Circle &&
		!slices.ContainsFunc(proof.Events, func(event int) bool { return !f.inPair[event] })
	f.proofs = append(f.proofs, f.measured(proof))
}

// combine adds up the cost of what must stay unplaced, dearest proof first. Each
// proof is worked out again without the events that an earlier one has claimed.
func (f *finder) combine(cost func(event int) int) int {
	claimed := make([]bool, len(f.Events))
	remainder := func(proof Proof) (events []int, least int) {
		proof.Events = slices.DeleteFunc(slices.Clone(proof.Events), func(event int) bool { return claimed[event] })
		slices.SortFunc(proof.Events, func(a, b int) int { return cost(a) - cost(b) })
		for _, event := range proof.Events[:f.measured(proof).Unplaced] {
			least += cost(event)
		}
		return proof.Events, least
	}
	order, worth := make([]int, len(f.proofs)), make([]int, len(f.proofs))
	for i, proof := range f.proofs {
		order[i] = i
		_, worth[i] = remainder(proof)
	}
	slices.SortFunc(order, func(i, j int) int {
		a, b := &f.proofs[i], &f.proofs[j]
		// A proof with no supply gives up every event that it claims, so it goes first.
		return cmp.Or(min(a.Supply, 1)-min(b.Supply, 1), worth[j]-worth[i], len(a.Events)-len(b.Events), i-j)
	})
	total := 0
	for _, i := range order {
		if events, least := remainder(f.proofs[i]); least > 0 {
			total += least
			for _, event := range events {
				claimed[event] = true
			}
		}
	}
	return total
}
