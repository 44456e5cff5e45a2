package memetic

import "slotwise/solver/internal/paper/grid"

// fitness is equation 1: for each placed event the spare seats and unused
// features of its room, and for each unplaced one its shoved index and attendance.
func (o *operators) fitness(g *grid.Grid) int {
	total := g.Mismatch()
	o.events = g.AppendUnplaced(o.events[:0])
	for _, event := range o.events {
		total += o.shoved[event] + g.Events[event].People
	}
	return total
}

// studentsInConflict is the first value of the shoved index: for each event,
// the attendance of all the events that clash with it.
func studentsInConflict(rules *grid.Rules) []int {
	students := make([]int, len(rules.Events))
	var clashing []int
	for event := range rules.Events {
		clashes := rules.Clashes[event]
		clashing = grid.AppendCommon(clashing[:0], clashes, clashes)
		for _, other := range clashing {
			if other != event {
				students[event] += rules.Events[other].People
			}
		}
	}
	return students
}
