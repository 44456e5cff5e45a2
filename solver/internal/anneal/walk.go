package anneal

import (
	"math"
	"math/bits"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// walk makes Metropolis moves on a board. Its energy is the price of the
// waiting events plus the soft cost times softPrice.
type walk struct {
	board
	random      search.Random
	temperature int
	softPrice   int
	// cheapPrice is a low but common price, to guess how many events a sum could push out.
	cheapPrice int
	// steps counts the pairs of event and slot considered.
	steps int64
	// starts has a row of slots for each event.
	starts     []uint64
	startWords int
	// movable lists the events that have a choice of slot.
	movable []int32
	// degrees counts, for each event, itself and the events it clashes with.
	degrees []int

	leavers, trial, chosen []int32
	inChain                []bool
	accepted, evals        int64
}

func newWalk(in *compiled.Instance, config search.Config) walk {
	events := len(in.Events)
	w := walk{board: newBoard(in), random: search.NewRandom(config.Seed, config.Worker), startWords: (in.Slots + 63) / 64, inChain: make([]bool, events)}
	for index, e := range in.Events {
		w.starts = append(w.starts, e.Starts[:w.startWords]...)
		w.degrees = append(w.degrees, w.clashes.degree(index)+1)
		if e.Starts.Len() > 1 {
			w.movable = append(w.movable, int32(index))
		}
	}
	scratch := func() []int32 { return make([]int32, 0, 2*events+model.MaxPeriodsPerDay) }
	w.leavers, w.trial, w.chosen = scratch(), scratch(), scratch()
	return w
}

const (
	toleranceBits  = 12
	toleranceScale = 10
)

// tolerances holds -ln(u) for evenly spread u, in fixed point. Integers keep a
// run the same on every platform.
var tolerances = func() (table [1 << toleranceBits]uint16) {
	for i := range table {
		table[i] = uint16(-math.Log((float64(i)+0.5)/float64(len(table))) * (1 << toleranceScale))
	}
	return table
}()

// tolerance draws the largest rise in energy that the Metropolis rule accepts.
func (w *walk) tolerance() int {
	return int(tolerances[w.random.Uint64()>>(64-toleranceBits)]) * w.temperature >> toleranceScale
}

func (w *walk) pick(events []int32) int { return int(events[w.random.Below(len(events))]) }

func (w *walk) mayStart(event, slot int) bool {
	return w.starts[event*w.startWords+slot>>6]>>(slot&63)&1 != 0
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
	slot := w.random.Below(w.in.Slots)
	first := slot &^ 63
	slots := w.starts[event*w.startWords+slot>>6]
	w.steps += int64(bits.OnesCount64(slots)) + 1
	if mostClashes <= mostCounted {
		slots &= w.clashes.shortlist(mostClashes, event, first)
	}
	return slotScan{rest: bits.RotateLeft64(slots, first-slot), first: first, turn: slot - first}
}
