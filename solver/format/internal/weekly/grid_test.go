package weekly_test

import (
	"slices"
	"testing"

	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func TestAGridHasEachClassOnEachOfItsDaysAtItsHours(t *testing.T) {
	for seed := range uint64(60) {
		p := testproblem.Term(seed)
		timetable := testproblem.Scatter(p, seed)
		for _, room := range weekly.Rooms(p, timetable) {
			grid, days := weekly.Grids(p, timetable)(room), map[int]model.DaySet{}
			for column, day := range grid.Days {
				for row := 0; row < len(grid.Rows); {
					cell := grid.Rows[row].Cells[column]
					if cell.Rows == 0 {
						t.Fatalf("seed %d: nothing covers row %d of %s", seed, row, day)
					}
					for _, class := range cell.Classes {
						clashes := slices.ContainsFunc(room.Events, func(other int) bool {
							when := p.When(other, timetable[other].Slot)
							return other != class.Event && when.Days.Has(day) && when.Overlaps(class.When)
						})
						if class.When.Start < grid.Rows[row].Start || class.When.End > grid.Rows[row+cell.Rows-1].End || class.Clashes != clashes {
							t.Fatalf("seed %d: row %d of %s has %+v", seed, row, day, class)
						}
						days[class.Event] |= model.DaysOf(day)
					}
					row += cell.Rows
				}
			}
			for _, event := range room.Events {
				if want := p.When(event, timetable[event].Slot).Days; days[event] != want {
					t.Fatalf("seed %d: %s is on %v, want %v", seed, p.EventName(event), days[event], want)
				}
			}
		}
	}
}
