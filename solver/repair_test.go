package solver_test

import (
	"testing"
	"time"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver"
	"slotwise/solver/format/input"
)

func TestBarringAnyTeachersDayMovesAtMostThreeMoreThanItDisplaces(t *testing.T) {
	files, err := input.Paths(sharedtest.Path(t, "inputs/campus"))
	if err != nil {
		t.Fatal(err)
	}
	p := input.Read(files, input.Options{}).Found[0].Problem
	from := mustSolve(t.Context(), t, p, solver.Options{Steps: 5_000_000, Workers: 1}).Best
	repaired := 0
	for index, teacher := range p.Teachers {
		for _, day := range p.Week.Days() {
			for period := range day.Periods {
				p.Teachers[index].Unavailable.Add(day.First + period)
			}
			displaced := p.Score(from).UnsuitableSlots
			result := mustSolve(t.Context(), t, p, solver.Options{From: from, Repair: true, Time: time.Minute, Workers: 1})
			moved := len(result.Best.Moved(from))
			if !result.Score.Feasible() || moved > displaced+3 {
				t.Errorf("%s away on %s: moved %d for %d displaced, %d unplaced", teacher.Name, day.Weekday, moved, displaced, result.Score.Unplaced)
			}
			repaired += min(1, displaced)
			p.Teachers[index] = teacher
		}
	}
	if repaired == 0 {
		t.Error("nothing was displaced")
	}
}
