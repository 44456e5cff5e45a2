package weekly

import (
	"cmp"
	"slices"
	"time"

	"slotwise/solver/model"
)

// Grid is a week with a column for each day, and a row for each distinct period.
type Grid struct {
	Days []time.Weekday
	Rows []Row
}

// Row is one time of day.
type Row struct {
	Start, End model.Clock
	Cells      []Cell
}

// Cell is a day at a time. It has several events only where they clash.
type Cell struct {
	Events []int
	// Rows is the number of rows that the cell spans: 0 if one above covers it.
	Rows int
	// Open is false where the day has no such period.
	Open bool
}

// NewGrid lays out those of the events that are placed.
func NewGrid(p *model.Problem, t model.Timetable, events []int) Grid {
	grid, rowOf := emptyGrid(p.Week)
	placed := slices.DeleteFunc(slices.Clone(events), func(event int) bool { return !t[event].Placed() })
	slices.SortStableFunc(placed, func(a, b int) int { return cmp.Compare(t[a].Slot, t[b].Slot) })
	for _, event := range placed {
		column := slices.Index(grid.Days, p.Week[t[event].Slot].Day)
		top, bottom := rowOf[t[event].Slot], rowOf[lastSlot(p, event, t[event])]
		for grid.Rows[top].Cells[column].Rows == 0 {
			top--
		}
		cell := &grid.Rows[top].Cells[column]
		cell.Events, cell.Rows = append(cell.Events, event), max(cell.Rows, bottom-top+1)
		for row := top + 1; row <= bottom; row++ {
			grid.Rows[row].Cells[column].Rows = 0
		}
	}
	return grid
}

// emptyGrid also returns the row of each slot.
func emptyGrid(week model.Week) (Grid, []int) {
	var grid Grid
	for _, day := range week.Days() {
		grid.Days = append(grid.Days, day.Weekday)
	}
	byTime := func(a, b model.Period) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End)) }
	times := slices.CompactFunc(slices.SortedFunc(slices.Values(week), byTime), func(a, b model.Period) bool { return byTime(a, b) == 0 })
	for _, period := range times {
		grid.Rows = append(grid.Rows, Row{Start: period.Start, End: period.End, Cells: slices.Repeat([]Cell{{Rows: 1}}, len(grid.Days))})
	}
	rowOf := make([]int, len(week))
	for slot, period := range week {
		rowOf[slot], _ = slices.BinarySearchFunc(times, period, byTime)
		grid.Rows[rowOf[slot]].Cells[slices.Index(grid.Days, period.Day)].Open = true
	}
	return grid, rowOf
}
