package diagnose_test

import (
	"testing"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/diagnose"
)

var realSolutions = []string{"comp05.sol", "muni-fi-spr16.unitime.xml.gz", "pu-d5-spr17.unitime.xml.gz"}

func TestARealTermThatIsSolvedHasNothingAgainstIt(t *testing.T) {
	for _, name := range realSolutions {
		p, timetable := sharedtest.Solved(t, name)
		x := diagnose.NewIndex(p, timetable)
		if report, violations := diagnose.Examine(p), x.Violations(); len(report.Findings)+report.Unplaced+len(violations) > 0 {
			t.Errorf("%s: got %+v and %+v", name, report, violations)
		}
		for event := 0; event < len(timetable); event += 7 {
			if h := x.Hold(event); !h.Free(timetable[event]) {
				t.Errorf("%s: event %d may not stay: %q", name, event, h.Reasons(timetable[event]))
			}
		}
	}
}

// BenchmarkGradingAClassOfARealTerm picks up each class in turn, and prices its free places.
func BenchmarkGradingAClassOfARealTerm(b *testing.B) {
	for _, name := range realSolutions {
		b.Run(name, func(b *testing.B) {
			p, timetable := sharedtest.Solved(b, name)
			x := diagnose.NewIndex(p, timetable)
			for event := 0; b.Loop(); event = (event + 1) % len(timetable) {
				h := x.Hold(event)
				for _, place := range h.FreePlaces() {
					h.CostChange(place)
				}
			}
		})
	}
}
