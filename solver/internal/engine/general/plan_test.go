package general

import (
	"testing"

	"slotwise/solver/generate"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// trialsIn counts the trials in the first fifth of a run of so many steps for each event.
func trialsIn(p *model.Problem, stepsPerEvent int) (trials int, last cycle) {
	s := New(p, search.Config{Seed: 1})
	for budget := float64(stepsPerEvent * len(s.events)); float64(s.steps) < budget/5; last = s.cycle {
		// Most steps are only counted, which keeps the test quick.
		if s.complete() {
			s.steps += int64(10 * len(s.events))
		}
		if s.Advance(50, float64(s.steps)/budget); s.cycle.trial && s.cycle.start != last.start {
			trials++
		}
	}
	return trials, last
}

func TestOnlyARunWithTimeToSpareRepeatsItsTrial(t *testing.T) {
	p, _, err := generate.University(generate.UniversityOptions{Meetings: 100, Rooms: 10, Students: 200, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	for stepsPerEvent, want := range map[int]int{100_000: 1, 240_000: 12} {
		if trials, last := trialsIn(p, stepsPerEvent); trials != want || last.until != annealUntil {
			t.Errorf("%d steps an event: %d trials and then %+v, want %d and the long anneal", stepsPerEvent, trials, last, want)
		}
	}
}
