// Package memetic is the algorithm of Qaurooni, "A Memetic Algorithm for Course
// Timetabling" (GECCO 2011). This file is its Figure 1, and each operator has a
// file of its own. docs/paper.md gives the readings taken where it is silent.
package memetic

import (
	"slotwise/solver/internal/paper/grid"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// Parameters are the paper's p, rr, mr and lr.
type Parameters struct {
	Population        int
	RecombinationRate float64
	MutationSlots     int
	LocalSearchRate   float64
	// NoCliques leaves out the clique search, for an analysis of recombination alone.
	NoCliques bool
}

// Search is one run. A step makes or shoves one timetable, so that a generation
// is spread over many calls.
type Search struct {
	*grid.Record
	*operators
	parameters Parameters
	start      *grid.Grid

	population grid.Population
	// offspring are made while their parents are still in the population.
	offspring grid.Population
	mating    mating
	// toShove holds the timetables still to be shoved in this generation.
	toShove    []*grid.Grid
	made       int
	generation int
	repairs    grid.Repairs
}

// New prepares a run.
func New(rules *grid.Rules, config search.Config, parameters Parameters) *Search {
	start := grid.Start(rules, config.From)
	s := &Search{
		Record: grid.NewRecord(start, config), operators: newOperators(rules, search.NewRandom(config.Seed, config.Worker)),
		parameters: parameters, start: start,
		offspring: make(grid.Population, grid.Share(parameters.RecombinationRate, parameters.Population)),
	}
	for i := range s.offspring {
		s.offspring[i].Grid = &grid.Grid{}
	}
	s.addIndividual()
	return s
}

// Advance takes one step.
func (s *Search) Advance(int64, float64) int64 {
	switch {
	case len(s.population) < s.parameters.Population:
		s.addIndividual()
	case s.made < len(s.offspring):
		s.breed()
	case len(s.toShove) == 0:
		s.replaceWorst()
	default:
		s.shoveNext()
	}
	return 1
}

func (s *Search) addIndividual() {
	g := s.start.Clone()
	s.initialise(g)
	s.Consider(g)
	s.population = append(s.population, grid.Individual{Grid: g})
	s.evaluate()
}

// breed makes one offspring. Each pair of parents has two, with their roles reversed.
func (s *Search) breed() {
	if s.made%2 == 0 {
		s.mating = s.selectRange(s.population.Select(&s.random), s.population.Select(&s.random))
	} else {
		s.mating.host, s.mating.donor = s.mating.donor, s.mating.host
	}
	child := s.offspring[s.made].Grid
	s.made++
	s.repairs.Offspring++
	s.repairs.Events += s.recombine(child, s.mating)
	s.Consider(child)
	s.mutate(child, s.parameters.MutationSlots)
	s.Consider(child)
	if !s.parameters.NoCliques {
		s.growCliques(child)
		s.Consider(child)
	}
}

// replaceWorst forms the next generation from the offspring and the best of
// this one, and picks by rank those that will be shoved.
func (s *Search) replaceWorst() {
	worst := s.population[len(s.population)-len(s.offspring):]
	for i := range worst {
		worst[i], s.offspring[i] = s.offspring[i], worst[i]
	}
	s.evaluate()
	for range grid.Share(s.parameters.LocalSearchRate, len(s.population)) {
		s.toShove = append(s.toShove, s.population.Select(&s.random))
	}
	s.endGenerationIfDone()
}

func (s *Search) shoveNext() {
	last := len(s.toShove) - 1
	g := s.toShove[last]
	if !s.shove(g) {
		return
	}
	s.toShove = s.toShove[:last]
	s.Consider(g)
	s.endGenerationIfDone()
}

func (s *Search) endGenerationIfDone() {
	if len(s.toShove) == 0 {
		s.evaluate()
		s.made = 0
		s.generation++
	}
}

// evaluate scores everyone anew, since the shoved index moves under them all.
func (s *Search) evaluate() {
	for i := range s.population {
		s.population[i].Fitness = s.fitness(s.population[i].Grid)
	}
	s.population.Rank()
}

// Current returns the timetable that ranked first when they were last ranked.
func (s *Search) Current() model.Timetable { return s.population[0].Timetable() }

// Population describes the present generation.
func (s *Search) Population() search.Population { return s.population.Describe(s.generation) }

// Lineage returns what the paper's Figure 5 is measured on.
func (s *Search) Lineage() (generation int, population grid.Population, repairs grid.Repairs) {
	return s.generation, s.population, s.repairs
}
