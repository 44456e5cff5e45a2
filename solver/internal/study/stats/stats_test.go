package stats

import (
	"math"
	"testing"
)

func near(a, b float64) bool { return math.Abs(a-b) < 5e-5 }

func TestWilcoxonGivesKnownValues(t *testing.T) {
	for name, c := range map[string]struct {
		x, y []float64
		want SignedRank
	}{
		// Darwin's maize, as analysed by Fisher.
		"no ties": {
			[]float64{6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75}, make([]float64, 15),
			SignedRank{N: 15, Plus: 96, Minus: 24, P: 0.04126, NormalP: 0.04089},
		},
		// Hollander and Wolfe's depression scores.
		"paired": {
			[]float64{1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30}, []float64{0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29},
			SignedRank{N: 9, Plus: 40, Minus: 5, P: 0.03906, NormalP: 0.03815},
		},
		// 324 of the 512 ways to sign the ranks are at least as uneven.
		"a zero and a tie": {
			[]float64{125, 115, 130, 140, 140, 115, 140, 125, 140, 135}, []float64{110, 122, 125, 120, 140, 124, 123, 137, 135, 145},
			SignedRank{N: 9, Plus: 27, Minus: 18, P: 324.0 / 512, NormalP: 0.59363},
		},
		"a tie hidden by rounding": {[]float64{0.3, 0}, []float64{0.1, 0.2}, SignedRank{N: 2, Plus: 1.5, Minus: 1.5, P: 1, NormalP: 1}},
		"all equal":                {[]float64{0, 2}, []float64{0, 2}, SignedRank{P: 1, NormalP: 1}},
	} {
		got := Wilcoxon(c.x, c.y)
		if got.N != c.want.N || got.Plus != c.want.Plus || got.Minus != c.want.Minus || !near(got.P, c.want.P) || !near(got.NormalP, c.want.NormalP) {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestTheExactAndNormalTestsAgreeWhereOneTakesOver(t *testing.T) {
	var x []float64
	for i := range largestExact {
		x = append(x, float64(i%23)-9.5)
	}
	if got := Wilcoxon(x, make([]float64, len(x))); math.Abs(got.P-got.NormalP) > 0.002 || got.P == got.NormalP {
		t.Errorf("got %+v", got)
	}
}

func TestCorrelationAndDeviation(t *testing.T) {
	// The first set of Anscombe's quartet.
	x := []float64{10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5}
	y := []float64{8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68}
	if r, sd := Correlation(x, y), Deviation(x); !near(r, 0.81642) || !near(sd, math.Sqrt(11)) {
		t.Errorf("r is %v and the deviation %v", r, sd)
	}
	if r, sd := Correlation(x[:2], []float64{3, 3}), Deviation(x[:1]); !math.IsNaN(r) || sd != 0 {
		t.Errorf("with no spread, r is %v and the deviation %v", r, sd)
	}
}
