package grid

import (
	"slices"

	"slotwise/solver/model"
)

// Targets are the cells in which an event can be put down, in order of time. A
// cell runs from one of the event's starts to the next, or to the event's end if a break follows.
type Targets struct {
	Cells model.Week
	// Slots lists each cell's times. Several may differ only in their other days, weeks or length.
	Slots [][]int
}

// Targets lists an event's times day by day: one that meets on three days has three cells.
func (g *Grid) Targets(event int) Targets {
	p := g.Problem
	type start struct {
		model.Period
		slot int
	}
	var starts []start
	for slot := range p.Slots(event) {
		if len(p.CourseOf(event).Times) == 0 {
			starts = append(starts, start{p.Week[slot], slot})
			continue
		}
		for _, spot := range g.Spots(event, model.Place{Slot: slot}) {
			starts = append(starts, start{spot.Period, slot})
		}
	}
	slices.SortStableFunc(starts, func(a, b start) int { return g.compare(a.Period, b.Period) })
	var targets Targets
	for _, s := range starts {
		last := len(targets.Cells) - 1
		if last >= 0 && g.compare(targets.Cells[last], s.Period) == 0 {
			targets.Slots[last] = append(targets.Slots[last], s.slot)
			continue
		}
		targets.Cells, targets.Slots = append(targets.Cells, s.Period), append(targets.Slots, []int{s.slot})
		if g.ByClock && targets.Cells.Follows(last+1) {
			targets.Cells[last].End = s.Start
		}
	}
	return targets
}

// Near returns the cell at a moment, or failing that one within a few minutes of it, or None.
func (t Targets) Near(moment model.Period) int {
	const reach = 20
	if cell, away := nearest(t.Cells, moment); away <= reach {
		return cell
	}
	return model.None
}

// Of returns a slot's cell: the one on the same day as a period, or else its first.
func (t Targets) Of(slot int, beside model.Period) int {
	found := model.None
	for cell, slots := range t.Slots {
		if slices.Contains(slots, slot) && (found == model.None || t.Cells[cell].Day == beside.Day) {
			found = cell
		}
	}
	return found
}
