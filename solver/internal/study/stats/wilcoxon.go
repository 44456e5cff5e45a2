package stats

import (
	"cmp"
	"math"
	"slices"
)

const (
	// tolerance makes 0.3 - 0.1 tie with 0.2.
	tolerance = 1e-9
	// largestExact is the most differences for which the exact distribution is worked out.
	largestExact = 100
)

// SignedRank is the outcome of a two-sided Wilcoxon signed-rank test.
type SignedRank struct {
	// N counts the pairs that differ. The others are dropped, as Wilcoxon did.
	N int
	// Plus and Minus sum the ranks of the pairs where x is above and below y.
	// Tied differences share their mean rank.
	Plus, Minus float64
	// P is exact, given the ties, for up to 100 differences, and NormalP beyond.
	P float64
	// NormalP is the normal approximation, corrected for ties but not for continuity.
	NormalP float64
}

// Wilcoxon tests whether paired samples differ in location.
func Wilcoxon(x, y []float64) SignedRank {
	var differences []float64
	for i := range x {
		if difference := x[i] - y[i]; math.Abs(difference) > tolerance {
			differences = append(differences, difference)
		}
	}
	test := SignedRank{N: len(differences), P: 1, NormalP: 1}
	if test.N == 0 {
		return test
	}
	slices.SortFunc(differences, func(a, b float64) int { return cmp.Compare(math.Abs(a), math.Abs(b)) })
	ranks, squares := midRanks(differences), 0.0
	for i, rank := range ranks {
		squares += rank * rank
		if differences[i] > 0 {
			test.Plus += rank
		} else {
			test.Minus += rank
		}
	}
	test.NormalP = math.Erfc(math.Abs(test.Plus-test.Minus) / math.Sqrt(2*squares))
	test.P = test.NormalP
	if test.N <= largestExact {
		test.P = min(1, 2*lowerTail(ranks, min(test.Plus, test.Minus)))
	}
	return test
}

func midRanks(sorted []float64) []float64 {
	ranks := make([]float64, 0, len(sorted))
	for first := 0; first < len(sorted); first = len(ranks) {
		end := first + 1
		for end < len(sorted) && math.Abs(sorted[end])-math.Abs(sorted[first]) <= tolerance {
			end++
		}
		for range end - first {
			ranks = append(ranks, float64(first+1+end)/2)
		}
	}
	return ranks
}

// lowerTail is the chance that the ranks, each kept on the toss of a coin, sum
// to at most the limit. It counts in halves, which makes mid-ranks whole.
func lowerTail(ranks []float64, limit float64) float64 {
	chances := make([]float64, int(2*limit)+1)
	chances[0] = 1
	for _, rank := range ranks {
		for sum := len(chances) - 1; sum >= 0; sum-- {
			if without := sum - int(2*rank); without >= 0 {
				chances[sum] += chances[without]
			}
			chances[sum] /= 2
		}
	}
	return Mean(chances) * float64(len(chances))
}
