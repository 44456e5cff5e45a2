package chart

import (
	"strings"
	"testing"
)

func TestAnAxisHasRoundTicksInOneUnit(t *testing.T) {
	for high, want := range map[float64]string{1: "0 0.2 0.4 0.6 0.8 1", 1999: "0 500 1000 1500 2000", 11_000: "0 5k 10k 15k"} {
		a, labels := linearAxis(high), []string{}
		for _, tick := range a.ticks {
			labels = append(labels, a.label(tick))
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("up to %v: got %s, want %s", high, got, want)
		}
	}
}
