package grid

import (
	"math"
	"slices"

	"slotwise/solver/model"
)

// Stops are where the arrow keys halt in a row: in each column, and where they go by
// the clock, at the start of each block in place of the hours that it takes.
func (g *Grid) Stops(columns model.Week, blocks []Block) model.Week {
	if !g.ByClock {
		return columns
	}
	var stops model.Week
	for _, block := range blocks {
		stops = append(stops, block.Period)
	}
	for _, column := range columns {
		if !slices.ContainsFunc(blocks, func(block Block) bool { return Overlap(block.Period, column) }) {
			stops = append(stops, column)
		}
	}
	slices.SortStableFunc(stops, g.compare)
	return slices.CompactFunc(stops, func(a, b model.Period) bool { return g.compare(a, b) == 0 })
}

// nearest returns the stop of a period's day that is closest to its start, and
// how many minutes away that is. It returns None if the day has no stop.
func nearest(stops model.Week, to model.Period) (index int, away model.Clock) {
	index, away = model.None, math.MaxInt32
	for i, stop := range stops {
		// Of the stops that hold the moment, the last to start is the closest.
		if gap := max(0, stop.Start-to.Start, to.Start-stop.End+1); stop.Day == to.Day && (gap < away || gap == 0) {
			index, away = i, gap
		}
	}
	return index, away
}

// Along returns the stop that is some steps later than a period, going on into other days.
func Along(stops model.Week, from model.Period, steps int) int {
	at, _ := nearest(stops, from)
	if at == model.None {
		return 0
	}
	return min(max(at+steps, 0), len(stops)-1)
}

// Across returns the stop at about the same time some days later, and then some steps later within that day.
func Across(stops model.Week, from model.Period, days, steps int) int {
	all := stops.Days()
	index := slices.IndexFunc(all, func(day model.Day) bool { return day.Weekday == from.Day })
	day := all[min(max(index+days, 0), len(all)-1)]
	from.Day = day.Weekday
	return day.First + Along(stops[day.First:day.First+day.Periods], from, steps)
}

// Between returns the periods of a week in the block that has two stretches of its days for corners.
func Between(week model.Week, from, to model.Period) model.SlotSet {
	days := week.Days()
	position := func(corner model.Period) int {
		return slices.IndexFunc(days, func(day model.Day) bool { return day.Weekday == corner.Day })
	}
	block := model.Time{Start: min(from.Start, to.Start), End: max(from.End, to.End)}
	for _, day := range days[min(position(from), position(to)) : max(position(from), position(to))+1] {
		block.Days |= model.DaysOf(day.Weekday)
	}
	return week.Touched(block)
}
