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
	// ByClock is set if the rows are cut to fit the classes instead, and differ in length.
	ByClock bool
}

// Row is one time of day.
type Row struct {
	Start, End model.Clock
	Cells      []Cell
}

// Cell is a day at a time. It has several classes where they clash, take turns
// by week, or are parallel sections.
type Cell struct {
	Classes []Class
	// Rows is the number of rows that the cell spans: 0 if one above covers it.
	Rows int
	// Open is false where the day has no such period.
	Open bool
}

// Class is a placed event in a cell.
type Class struct {
	Event   int
	When    model.Time
	Clashes bool
}

// Clash reports whether any of the cell's classes clash.
func (c Cell) Clash() bool {
	return slices.ContainsFunc(c.Classes, func(class Class) bool { return class.Clashes })
}

// Grids returns a function that lays out the placed events of a subject.
func Grids(p *model.Problem, t model.Timetable) func(Subject) Grid {
	byClock := slices.ContainsFunc(p.Courses, func(c model.Course) bool { return len(c.Times) > 0 })
	return func(subject Subject) Grid {
		var classes []Class
		for _, event := range subject.Events {
			if t[event].Placed() {
				classes = append(classes, Class{Event: event, When: p.When(event, t[event].Slot)})
			}
		}
		slices.SortStableFunc(classes, func(a, b Class) int {
			return cmp.Or(cmp.Compare(a.When.Start, b.When.Start), cmp.Compare(a.When.Weeks&-a.When.Weeks, b.When.Weeks&-b.When.Weeks))
		})
		var grid Grid
		if byClock {
			grid = clockGrid(p.Week, classes)
		} else {
			grid = periodGrid(p.Week)
		}
		for _, class := range classes {
			for day := range class.When.Days.All() {
				grid.add(class, day, func(other Class) bool {
					return (!subject.Parallel || p.Events[other.Event].Course == p.Events[class.Event].Course) && other.When.Overlaps(class.When)
				})
			}
		}
		return grid
	}
}

// add takes the classes in order of start.
func (g *Grid) add(class Class, day time.Weekday, clashes func(Class) bool) {
	column, top, bottom := slices.Index(g.Days, day), model.None, 0
	for i, row := range g.Rows {
		// A period of another day may lie across this day's.
		if row.Start >= class.When.Start && row.Start < class.When.End && (g.ByClock || row.Cells[column].Open) {
			if bottom = i; top == model.None {
				top = i
			}
		}
	}
	for g.Rows[top].Cells[column].Rows == 0 {
		top--
	}
	cell := &g.Rows[top].Cells[column]
	for i, other := range cell.Classes {
		if clashes(other) {
			cell.Classes[i].Clashes, class.Clashes = true, true
		}
	}
	cell.Classes, cell.Rows = append(cell.Classes, class), max(cell.Rows, bottom-top+1)
	for row := top + 1; row <= bottom; row++ {
		g.Rows[row].Cells[column].Rows = 0
	}
}

func (g *Grid) addRow(start, end model.Clock) {
	g.Rows = append(g.Rows, Row{Start: start, End: end, Cells: slices.Repeat([]Cell{{Rows: 1}}, len(g.Days))})
}

func periodGrid(week model.Week) Grid {
	var grid Grid
	for _, day := range week.Days() {
		grid.Days = append(grid.Days, day.Weekday)
	}
	byTime := func(a, b model.Period) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End)) }
	times := slices.CompactFunc(slices.SortedFunc(slices.Values(week), byTime), func(a, b model.Period) bool { return byTime(a, b) == 0 })
	for _, period := range times {
		grid.addRow(period.Start, period.End)
	}
	for _, period := range week {
		row, _ := slices.BinarySearchFunc(times, period, byTime)
		grid.Rows[row].Cells[slices.Index(grid.Days, period.Day)].Open = true
	}
	return grid
}
