package grid

import (
	"cmp"
	"slices"

	"slotwise/solver/internal/search"
)

// Individual is a timetable of a population. Lower fitness is better.
type Individual struct {
	*Grid
	Fitness int
}

// Population is a generation of timetables.
type Population []Individual

// Rank sorts the population, the fittest first. Ties keep their order.
func (p Population) Rank() {
	slices.SortStableFunc(p, func(a, b Individual) int { return cmp.Compare(a.Fitness, b.Fitness) })
}

// Select picks an individual of a ranked population. The better of two random
// ranks makes the chance fall linearly from the best to the worst.
func (p Population) Select(random *search.Random) *Grid {
	return p[min(random.Below(len(p)), random.Below(len(p)))].Grid
}

// Describe sums up the population.
func (p Population) Describe(generation int) search.Population {
	best, unplaced, fitness := p[0], 0, 0
	fewest := best.LeftOut()
	for _, individual := range p {
		unplaced, fitness = unplaced+individual.LeftOut(), fitness+individual.Fitness
		fewest, best.Fitness = min(fewest, individual.LeftOut()), min(best.Fitness, individual.Fitness)
	}
	size := float64(len(p))
	return search.Population{
		Generation: generation, BestUnplaced: fewest, MeanUnplaced: float64(unplaced) / size,
		BestFitness: float64(best.Fitness), MeanFitness: float64(fitness) / size,
	}
}

// DistanceToDiversity is the paper's equation 3: the pairs of events that do
// not clash, yet share a slot in no timetable of the population.
func (p Population) DistanceToDiversity() int {
	rules := p[0].Rules
	realised, missing := make([]uint64, rules.eventWords), 0
	for event := range rules.Events {
		copy(realised, rules.Clashes[event])
		for _, individual := range p {
			if slot := individual.SlotOf(event); individual.Placed(event) {
				for s := range rules.span(event, slot) {
					Merge(realised, individual.Members(slot+s))
				}
			}
		}
		missing += len(rules.Events) - CountCommon(realised, realised)
	}
	return missing / 2
}

// Repairs tallies the damage that recombination does.
type Repairs struct {
	// Offspring counts the timetables made, and Events those that they had to reinsert.
	Offspring, Events int
}

// Share is the whole number nearest to rate × size.
func Share(rate float64, size int) int {
	// The conversion forbids a fused multiply-add, which only some platforms have.
	return int(float64(rate*float64(size)) + 0.5)
}
