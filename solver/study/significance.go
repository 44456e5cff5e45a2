package study

import (
	"strconv"

	"slotwise/solver"
	"slotwise/solver/internal/study/stats"
)

const significanceLevel = 0.05

// test is a signed-rank test of two algorithms over a set.
type test struct {
	set   string
	a, b  solver.Algorithm
	pairs int
	stats.SignedRank
}

// Wilcoxon gives the two-sided signed-rank test between each two of the
// algorithms, over each set and over all instances. It pairs the mean unplaced
// events of each instance or, if there is only one instance, the runs by seed.
func (r *Report) Wilcoxon(algorithms ...solver.Algorithm) Table {
	table := Table{Title: "Wilcoxon signed-rank test", Header: []string{"Instances", "A", "B", "Pairs", "Unequal", "W+", "W−", "p", "Better at 5%"}}
	for _, t := range r.tests(algorithms) {
		verdict := Cell{Text: "neither"}
		if t.P < significanceLevel {
			verdict = Cell{Text: string(t.a), Marked: true}
			if t.Plus > t.Minus {
				verdict.Text = string(t.b)
			}
		}
		table.Rows = append(table.Rows, append(cells(t.describe(3)...), verdict))
	}
	return table
}

func (t test) describe(digits int) []string {
	return []string{
		t.set, string(t.a), string(t.b), strconv.Itoa(t.pairs), strconv.Itoa(t.N),
		decimal(t.Plus, 1), decimal(t.Minus, 1), strconv.FormatFloat(t.P, 'g', digits, 64),
	}
}

func (r *Report) tests(algorithms []solver.Algorithm) []test {
	if r.Analysis() {
		return nil
	}
	sets := []set{{name: "all", instances: r.Instances()}}
	if len(r.sets) > 1 {
		sets = append(sets, r.sets...)
	}
	var tests []test
	for _, set := range sets {
		for i, a := range algorithms {
			for _, b := range algorithms[i+1:] {
				x, y := r.pair(set, a, b)
				tests = append(tests, test{set: set.name, a: a, b: b, pairs: len(x), SignedRank: stats.Wilcoxon(x, y)})
			}
		}
	}
	return tests
}

func (r *Report) pair(s set, a, b solver.Algorithm) (x, y []float64) {
	if len(r.sets) == 1 && len(s.instances) == 1 {
		for _, runA := range r.runs[cellKey{s.instances[0], a}] {
			for _, runB := range r.runs[cellKey{s.instances[0], b}] {
				if runA.Seed == runB.Seed {
					x, y = append(x, float64(runA.Score.Unplaced)), append(y, float64(runB.Score.Unplaced))
				}
			}
		}
		return x, y
	}
	for _, instance := range s.instances {
		if runsA, runsB := r.unplaced(instance, a), r.unplaced(instance, b); len(runsA) > 0 && len(runsB) > 0 {
			x, y = append(x, stats.Mean(runsA)), append(y, stats.Mean(runsB))
		}
	}
	return x, y
}
