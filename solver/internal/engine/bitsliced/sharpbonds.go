package bitsliced

import (
	"cmp"
	"math"
	"slices"
)

// sharpFinder finds better bonds than [bondFinder], at a price that is cubic in
// the number of events.
//
// It grades a pair by its partial correlation: how many fewer students the two
// share than all the other events would lead one to expect. That comes from the
// inverse of the matrix of shared students, which is swept one event at a time.
// Each product is converted, since a fused multiply-add would round differently.
type sharpFinder struct {
	clashes *clashTable
	// rows is the lower triangle of the matrix; once swept, of minus its inverse.
	rows   [][]float64
	column []float64
	swept  int
}

const (
	// ridge is added to the diagonal, since events may have the very same students.
	ridge = 0.3
	// A pair's evidence grows by this much for each standard deviation of its grade, up to a limit.
	evidencePerDeviation, mostEvidence = 0.5, 5
)

// sharpWork estimates the steps that finding sharp bonds takes.
func (w *walk) sharpWork() int64 {
	events := int64(len(w.events))
	return events * events / 2 / sumsPerStep * events
}

func newSharpFinder(w *walk) *sharpFinder {
	f := &sharpFinder{clashes: &w.clashes, column: make([]float64, len(w.events))}
	for event := range w.events {
		f.rows = append(f.rows, make([]float64, event+1))
		f.rows[event][event] = ridge
	}
	for _, events := range w.in.Problem.EventsByStudent() {
		for i, a := range events {
			for _, b := range events[:i+1] {
				f.rows[max(a, b)][min(a, b)]++
			}
		}
	}
	return f
}

func (f *sharpFinder) at(a, b int) float64 { return f.rows[max(a, b)][min(a, b)] }

func (f *sharpFinder) done() bool { return f.swept == len(f.rows) }

// advance sweeps one event, and returns how many steps that was worth.
func (f *sharpFinder) advance() int64 {
	pivot := f.swept
	for event := range f.column {
		f.column[event] = f.at(event, pivot)
	}
	inverse := 1 / f.column[pivot]
	for event, row := range f.rows {
		if factor := f.column[event] * inverse; factor != 0 {
			for other, value := range f.column[:len(row)] {
				row[other] -= float64(factor * value)
			}
		}
	}
	for event, value := range f.column {
		f.rows[max(event, pivot)][min(event, pivot)] = value * inverse
	}
	f.rows[pivot][pivot] = -inverse
	f.swept++
	return int64(len(f.rows)*len(f.rows))/2/sumsPerStep + 1
}

// eachFreePair visits the pairs that may share a slot, with their grades.
func (f *sharpFinder) eachFreePair(visit func(a, b int, grade float64)) {
	for event, row := range f.rows {
		f.column[event] = 1 / math.Sqrt(-row[event])
	}
	for a, row := range f.rows {
		for b, value := range row[:a] {
			if !f.clashes.clash(a, b) {
				visit(a, b, float64(-value*f.column[a]*f.column[b]))
			}
		}
	}
}

// bonds returns the bonds of each event, once the finder is done.
func (f *sharpFinder) bonds() [][]bond {
	var count, sum, squares float64
	f.eachFreePair(func(_, _ int, grade float64) {
		count, sum, squares = count+1, sum+grade, squares+float64(grade*grade)
	})
	mean := sum / count
	deviation := math.Sqrt(squares/count - float64(mean*mean))
	var pairs []candidate
	f.eachFreePair(func(a, b int, grade float64) {
		if deviation > 0 && grade-mean >= deviation {
			evidence := min(mostEvidence, (grade-mean)/deviation*evidencePerDeviation)
			pairs = append(pairs, candidate{int32(b), int32(a), int32(256 * evidence)})
		}
	})
	slices.SortFunc(pairs, func(a, b candidate) int { return cmp.Or(cmp.Compare(b.grade, a.grade), a.compare(b)) })
	pairs = pairs[:min(len(pairs), len(f.rows)*mostPartners/2)]
	return bondsBetween(pairs, len(f.rows), func(grade int32) int32 { return grade })
}
