// Package anneal is the default solver.
package anneal

import (
	"fmt"
	"math"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
)

var P = struct{ T, T1, Learn, Cheap, Slack, S0, S1, P0, P1, Lift, Ins, Kempe, Slots, Shape, V, Decay, A, B, C, D, E, F float64 }{
	T: 30, T1: 25, Learn: 5000, Cheap: 70, S0: 1.5, S1: 0.3, P0: 8, P1: 30, Ins: 128, Shape: 1, Slots: 1, Lift: 60, Kempe: 20}

const batchSteps = 50_000

// Solver first places every event that it can, then lowers soft cost.
type Solver struct {
	walk
	record
	config           search.Config
	nextLearn        int64
	softFrom         float64
	lastPrint        float64
	sumWait, samples int
}

// New starts a search, from config.From if there is one.
func New(in *compiled.Instance, config search.Config) *Solver {
	s := &Solver{walk: newWalk(in, config), config: config}
	s.setPrices(1000, true)
	s.load(config.From)
	s.record = newRecord(&s.board, 0)
	return s
}

// Advance implements [search.Algorithm].
func (s *Solver) Advance(limit int64, spent float64) int64 {
	start := s.steps
	end := start + min(limit, batchSteps)
	if P.V > 0 && spent > s.lastPrint+1/P.V {
		s.lastPrint = spent
		fmt.Printf("  %.2f T %d wait %.1f soft %d best %d/%d steps %dM evals %dk acc %dk\n", spent, s.temperature, float64(s.sumWait)/float64(s.samples), s.softCost, len(s.best.Unplaced()), s.bestCost, s.steps/1e6, s.evals/1000, s.accepted/1000)
		s.sumWait, s.samples, s.evals, s.accepted = 0, 0, 0, 0
	}
	s.sumWait += len(s.waiting)
	s.samples++
	switch {
	case s.soft != nil:
		s.improve(end, (spent-s.softFrom)/(1-s.softFrom))
	case !s.placedAll(&s.walk) && (s.config.FeasibleOnly || spent < 0.85):
		s.place(end, spent)
	default:
		s.load(s.best)
		s.trackSoftCost()
		s.bestCost, s.softFrom = s.softCost, spent
	}
	return max(1, min(limit, s.steps-start))
}

func (s *Solver) place(end int64, spent float64) {
	s.temperature = int(10 * (P.T + (P.T1-P.T)*spent))
	for s.steps < end && s.missing > s.floor {
		if s.insert(s.pick(s.waiting)) {
			s.consider(&s.board, 0)
		}
		if s.steps >= s.nextLearn && len(s.waiting) > 0 {
			s.nextLearn = s.steps + int64(P.Learn)
			s.raisePrice(s.pick(s.waiting), 10)
			if e := &s.events[s.random.Below(len(s.events))]; e.price != pinnedPrice {
				e.price = max(100, e.price-int32(P.Decay*float64(e.price)/100+s.random.Float()))
			}
		}
	}
}

func (s *Solver) improve(end int64, x float64) {
	people := 0
	for _, n := range s.soft.people {
		people += n
	}
	s.temperature = 1000
	T := P.S0 * math.Pow(P.S1/P.S0, x) * float64(people) / float64(len(s.events)) / 10
	s.softPrice = int(1000 / T)
	s.setPrices(int(1000*P.P0*math.Pow(P.P1/P.P0, x)), true)
	ins, lift, kempe, slots := int(P.Ins), int(P.Lift), int(P.Kempe), int(P.Slots)
	for s.steps < end {
		s.steps++
		r := int(s.random.Uint64() & 0xffff)
		var ok bool
		if len(s.waiting) > 0 && r>>8 < ins {
			ok = s.insert(s.pick(s.waiting))
		} else if e := s.random.Below(len(s.events)); s.placed(e) && !s.pinnedInTime(e) {
			switch r &= 255; {
			case r < lift:
				ok = s.lift(e)
			case r < lift+kempe:
				ok = s.kempe(e)
			case r < lift+kempe+slots:
				ok = s.swapSlots()
			default:
				ok = s.relocate(e)
			}
		}
		if ok {
			s.consider(&s.board, s.softCost)
		}
	}
}

// Finished implements [search.Algorithm].
func (s *Solver) Finished() bool {
	return s.bestMissing <= s.floor && (s.config.FeasibleOnly || s.soft != nil && (s.bestCost == 0 || len(s.movable) == 0))
}
