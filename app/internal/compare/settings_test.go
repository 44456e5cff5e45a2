package compare

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"slotwise/solver"
	"slotwise/solver/study"
)

func TestTheFormBecomesAPlan(t *testing.T) {
	s := defaultSettings()
	s.skipped[solver.Auto], s.skipped[solver.Grouping], s.seconds, s.runs = true, true, " 0.5", "4"
	want := study.Plan{
		Algorithms: []solver.Algorithm{solver.Memetic, solver.Heuristic, solver.HybridSA},
		Runs:       4, Seed: 1, Budget: study.Budget{Time: 500 * time.Millisecond},
	}
	if got, err := s.plan(); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("a comparison gives %+v, %v", got, err)
	}
	s.analysis, s.seconds = true, "hidden, so not read"
	want.Algorithms, want.Budget = []solver.Algorithm{solver.Memetic}, study.Budget{Generations: 100}
	if got, err := s.plan(); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("an analysis gives %+v, %v", got, err)
	}
}

func TestABadFieldIsNamed(t *testing.T) {
	for want, spoil := range map[string]func(*settings){
		"number of runs":        func(s *settings) { s.runs = "0" },
		"first seed":            func(s *settings) { s.seed = "-1" },
		"time of a run":         func(s *settings) { s.seconds = "NaN" },
		"number of generations": func(s *settings) { s.analysis, s.generations = true, "" },
		"one algorithm": func(s *settings) {
			s.analysis, s.skipped[solver.Memetic], s.skipped[solver.Grouping] = true, true, true
		},
	} {
		s := defaultSettings()
		spoil(&s)
		if _, err := s.plan(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v; want an error about the %s", err, want)
		}
	}
}
