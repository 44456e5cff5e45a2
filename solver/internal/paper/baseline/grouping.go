package baseline

import (
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// GroupingParameters are the GGA's p, rr, mr and ls.
type GroupingParameters struct {
	Population        int
	RecombinationRate float64
	MutationSlots     int
	// LocalSearch bounds the moves after a mutation, as a multiple of the number of events.
	LocalSearch int
	// Generational replaces the whole population at once, as the memetic algorithm
	// does at rr = 1, so that an analysis compares the operators and not the loops.
	Generational bool
}

// GroupingDefaults returns the setting in the caption of the paper's Figure 4
// for the nearest of its three sizes: about 200, 400 and 1,000 events.
func GroupingDefaults(events int) GroupingParameters {
	switch {
	case events < 300:
		return GroupingParameters{Population: 5, RecombinationRate: 0.1, MutationSlots: 1, LocalSearch: 100}
	case events < 700:
		return GroupingParameters{Population: 10, RecombinationRate: 0.7, MutationSlots: 1, LocalSearch: 2}
	default:
		return GroupingParameters{Population: 50, RecombinationRate: 0.25, MutationSlots: 1}
	}
}

// Grouping is the grouping genetic algorithm, whose operators work on whole
// slots. Each offspring replaces the worst timetable at once, and as many
// offspring as there are timetables count as a generation.
type Grouping struct {
	*grid.Record
	parameters GroupingParameters
	random     search.Random
	builder    *builder
	packer     packer

	start, child *grid.Grid
	population   grid.Population
	// offspring wait here for the end of the generation, if replacement is generational.
	offspring grid.Population
	// next is what to do with the child once the builder has finished it.
	next    func()
	births  int
	repairs grid.Repairs
	events  []int
}

// NewGrouping prepares a run.
func NewGrouping(rules *grid.Rules, config search.Config, parameters GroupingParameters) *Grouping {
	start := grid.Start(rules, config.From)
	s := &Grouping{Record: grid.NewRecord(start, config), parameters: parameters, random: search.NewRandom(config.Seed, config.Worker), start: start}
	s.builder, s.packer = newBuilder(rules, &s.random), packer{random: &s.random}
	s.initialise()
	return s
}

// Advance takes one step: part of a rebuild, and the operator that follows it.
func (s *Grouping) Advance(int64, float64) int64 {
	finished := s.builder.step()
	s.Consider(s.child)
	if finished {
		s.next()
	}
	return 1
}

func (s *Grouping) initialise() {
	s.child = s.start.Clone()
	s.builder.begin(s.child, false)
	s.next = s.join
}

// join puts the child into the population. Its fitness is its distance to
// feasibility: the events left out when only the fullest slots are kept.
func (s *Grouping) join() {
	s.population = append(s.population, grid.Individual{Grid: s.child, Fitness: s.child.LeftOut()})
	s.population.Rank()
	if len(s.population) < s.parameters.Population {
		s.initialise()
		return
	}
	s.child = &grid.Grid{}
	s.breed()
}

func (s *Grouping) breed() {
	s.child.CopyFrom(s.population.Select(&s.random))
	if s.random.Float() >= s.parameters.RecombinationRate {
		s.mutate()
		return
	}
	donor := s.population.Select(&s.random)
	a, b := s.random.Below(donor.Width()), s.random.Below(donor.Width())
	repair := s.inject(s.child, donor, min(a, b), max(a, b))
	s.builder.begin(s.child, true)
	s.next = func() {
		s.repairs.Offspring++
		s.repairs.Events += repair
		s.mutate()
	}
}

func (s *Grouping) mutate() {
	s.packer.mutate(s.child, s.parameters.MutationSlots, s.parameters.LocalSearch*len(s.child.Events))
	s.builder.begin(s.child, true)
	s.next = s.replaceWorst
	if s.parameters.Generational {
		s.next = s.replaceAll
	}
}

func (s *Grouping) replaceWorst() {
	last := len(s.population) - 1
	born := grid.Individual{Grid: s.child, Fitness: s.child.LeftOut()}
	s.child = s.population[last].Grid
	// The newcomer ranks first among equals, so the population drifts across plateaus.
	copy(s.population[1:], s.population[:last])
	s.population[0] = born
	s.population.Rank()
	s.births++
	s.breed()
}

func (s *Grouping) replaceAll() {
	at := s.births % len(s.population)
	if at == len(s.offspring) {
		s.offspring = append(s.offspring, grid.Individual{Grid: &grid.Grid{}})
	}
	s.offspring[at], s.child = grid.Individual{Grid: s.child, Fitness: s.child.LeftOut()}, s.offspring[at].Grid
	if at == len(s.population)-1 {
		s.population, s.offspring = s.offspring, s.population
		s.population.Rank()
	}
	s.births++
	s.breed()
}

// standing is the population or, before it has a member, the first in the making.
func (s *Grouping) standing() grid.Population {
	if len(s.population) == 0 {
		return grid.Population{{Grid: s.child, Fitness: s.child.LeftOut()}}
	}
	return s.population
}

// Current returns the fittest timetable of the population.
func (s *Grouping) Current() model.Timetable { return s.standing()[0].Timetable() }

// Population describes the present generation.
func (s *Grouping) Population() search.Population {
	generation, population, _ := s.Lineage()
	return population.Describe(generation)
}

// Lineage returns what the paper's Figure 5 is measured on.
func (s *Grouping) Lineage() (generation int, population grid.Population, repairs grid.Repairs) {
	return s.births / s.parameters.Population, s.standing(), s.repairs
}
