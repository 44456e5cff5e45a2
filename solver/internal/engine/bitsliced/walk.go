package bitsliced

import (
	"math/bits"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// walk makes Metropolis moves on a board. Its energy is the price of the
// waiting events, plus the soft cost, less the bonds between events that start together.
type walk struct {
	board
	random      search.Random
	temperature int
	// softPrice and bondPrice turn soft cost and bond strength into energy.
	softPrice, bondPrice int
	// surcharge is added to every price. Unlike a lower temperature, it makes
	// waiting dearer without making one event harder to trade for another.
	surcharge int
	// windfall is about the most soft energy that moving one event ever saves.
	windfall int
	// tidying is set while no event may be placed or unplaced.
	tidying bool
	// steps counts the pairs of event and slot considered.
	steps int64
	// starts has a row of slots for each event.
	starts     []uint64
	startWords int
	// shunned holds the slots that are closed for now.
	shunned model.SlotSet
	// movable lists the events that have a choice of slot.
	movable []int32
	// anchored lists the long events that are pinned in time and have a choice of room.
	anchored []int32
	// degrees counts, for each event, itself and the events it clashes with.
	degrees []int

	leavers, trial, chosen []int32
}

func newWalk(in *compiled.Instance, config search.Config) walk {
	events := len(in.Events)
	w := walk{board: newBoard(in), random: search.NewRandom(config.Seed, config.Worker), startWords: (in.Slots + 63) / 64}
	for index, e := range in.Events {
		w.starts = append(w.starts, e.Starts[:w.startWords]...)
		w.degrees = append(w.degrees, w.clashes.degree(index)+1)
		if e.Starts.Len() > 1 {
			w.movable = append(w.movable, int32(index))
		} else if w.pinnedInTime(index) && e.Length > 1 && len(e.Rooms) > 1 {
			w.anchored = append(w.anchored, int32(index))
		}
	}
	scratch := func() []int32 { return make([]int32, 0, 2*events+model.MaxPeriodsPerDay) }
	w.leavers, w.trial, w.chosen = scratch(), scratch(), scratch()
	return w
}

// tolerance draws the largest rise in energy that the Metropolis rule accepts.
func (w *walk) tolerance() int {
	return w.random.FixedExponential() * w.temperature >> search.ExponentialScale
}

func (w *walk) pick(events []int32) int { return int(events[w.random.Below(len(events))]) }

// softScale is the number of fractional bits in softPrice.
const softScale = 10

func (w *walk) softEnergy(cost int) int { return cost * w.softPrice >> softScale }

func (w *walk) bondEnergy(strength int) int { return strength * w.bondPrice >> 8 }

// hold is the energy, soft cost aside, that it takes to unplace an event.
func (w *walk) hold(event int) int {
	e := &w.events[event]
	return int(e.price) + w.surcharge + w.bondEnergy(w.bonds.at(event, int(e.slot)))
}

// shunLastPeriods closes or opens the last period of every day.
func (w *walk) shunLastPeriods(shun bool) {
	w.shunned = model.SlotSet{}
	for _, day := range w.in.Days {
		if shun && day.Periods > 1 && w.in.Problem.Weights.EndOfDay > 0 {
			w.shunned.Add(day.First + day.Periods - 1)
		}
	}
}

// startsNear marks where the event may start among the 64 slots that include this one.
func (w *walk) startsNear(event, slot int) uint64 {
	return w.starts[event*w.startWords+slot>>6] &^ w.shunned[slot>>6]
}

func (w *walk) mayStart(event, slot int) bool {
	return w.startsNear(event, slot)>>(slot&63)&1 != 0
}

// slotScan yields some slots once each, from a random one round.
type slotScan struct {
	rest        uint64
	first, turn int
}

func (s *slotScan) next() int {
	slot := s.first + (bits.TrailingZeros64(s.rest)+s.turn)&63
	s.rest &= s.rest - 1
	return slot
}

// scan shortlists the slots where the event may start and has few enough
// clashes. In a week of over 64 slots it looks at one run of 64.
func (w *walk) scan(event, mostClashes int) slotScan {
	w.clashes.settle()
	slot := w.random.Below(w.in.Slots)
	first := slot &^ 63
	slots := w.startsNear(event, slot)
	w.steps += int64(bits.OnesCount64(slots)) + 1
	if mostClashes <= mostCounted {
		slots &= w.clashes.shortlist(mostClashes, event, first)
	}
	return slotScan{rest: bits.RotateLeft64(slots, first-slot), first: first, turn: slot - first}
}
