package bitsliced

import "math"

const (
	// steepestPrice is the most, in temperatures, that events' own prices average;
	// the rest of a climate's price is a surcharge.
	steepestPrice = 3
	// From closingShare of a cycle on, pressure can grow e-fold pressureRate times a cycle.
	closingShare = 0.7
	pressureRate = 15.0
	// windfallShare is the part of an average class that one move might spare a penalty.
	windfallShare = 0.35
)

// unfinished is the result of a cycle that never placed as much as the best timetable does.
const unfinished = math.MaxInt32

// cycle is one run through a recipe.
type cycle struct {
	recipe *recipe
	// start and length are in steps.
	start, length int64
	// lowest is the least soft cost reached with nothing more missing than in the best timetable.
	lowest int
	// pressure multiplies the price of waiting.
	pressure float64
}

func (s *Solver) begin(r *recipe, length int64) {
	s.cycle = cycle{recipe: r, start: s.steps, length: length, lowest: unfinished, pressure: 1}
	s.tidying = r.tidying
	s.resetPrices()
	switch r.origin {
	case fromCurrent:
	case fromNothing:
		s.load(nil)
	case fromBest:
		s.load(s.best)
	case fromMutant:
		s.load(s.best)
		s.emptySlots(s.random.Uint64())
	}
}

// press raises the price of waiting late in a cycle, until the walk is complete
// about half the time: a cycle that ends with events waiting is wasted.
func (s *Solver) press(at float64) {
	if s.soft == nil || at < closingShare {
		return
	}
	factor := 1 + min(0.5, pressureRate*batchSteps/float64(s.cycle.length))
	if s.missing > s.bestMissing {
		s.cycle.pressure = min(100, s.cycle.pressure*factor)
	} else {
		s.cycle.pressure = max(1, s.cycle.pressure/factor)
	}
}

// wander makes moves in the climate of this moment of the cycle.
func (s *Solver) wander(end int64) {
	r := s.cycle.recipe
	now := r.climateAt(float64(s.steps-s.cycle.start) / float64(s.cycle.length))
	s.press(now.at)
	s.temperature = int(meanPrice / min(now.price, steepestPrice))
	s.surcharge = max(0, int(now.price*s.cycle.pressure*float64(s.temperature))-meanPrice)
	s.bondPrice = int(now.bond * float64(s.temperature))
	if s.soft != nil {
		s.softPrice = max(1, int(float64(s.temperature<<softScale)/(now.lenience*s.classCost)))
	}
	s.windfall = s.softEnergy(int(windfallShare * s.classCost))
	s.shunLastPeriods(now.at < r.shunUntil)
	for s.steps < end && (s.soft != nil || s.missing > s.floor) {
		if s.steps >= s.nextLesson && len(s.waiting) > 0 {
			s.nextLesson = s.steps + r.learnEvery
			s.learn()
			s.rehouse()
		}
		if s.move() && s.missing <= s.bestMissing {
			s.consider(&s.board, s.softCost)
			// A refiner is judged by where it ends, not by where it started.
			if now.at > 0.5 {
				s.cycle.lowest = min(s.cycle.lowest, s.softCost)
			}
		}
	}
}
