//go:build js && wasm

package compare

import (
	"cmp"
	"context"

	"slotwise/app/internal/pool"
	"slotwise/solver/generate"
	"slotwise/solver/model"
	"slotwise/solver/study"
)

// source is an instance on offer: a loaded problem, or a sample yet to be made.
type source struct {
	name   string
	loaded *model.Problem
	sample string
	// term is set if it is beyond the paper's algorithms.
	term bool
}

func (s source) load(ctx context.Context) (*model.Problem, error) {
	if s.loaded != nil {
		return s.loaded, nil
	}
	return pool.Sample(ctx, s.sample)
}

// atOnce is how many runs fit the cores and the memory, whichever instances they are on.
func atOnce(sources []source, plan study.Plan) int {
	// The paper's algorithms, which come last, all need more than the default one.
	workers, hungriest := pool.Cores(), plan.Algorithms[len(plan.Algorithms)-1]
	for _, s := range sources {
		// A sample is small enough to count as an empty problem.
		workers = pool.Workers(workers, cmp.Or(s.loaded, &model.Problem{}), hungriest)
	}
	return workers
}

func (v *View) sources() []source {
	var sources []source
	for _, p := range v.Problems {
		sources = append(sources, source{name: p.Name, loaded: p, term: !p.OnPeriods()})
	}
	for _, sample := range generate.Samples() {
		sources = append(sources, source{name: "Sample: " + sample.Title, sample: sample.ID, term: sample.Term})
	}
	return sources
}

// isTicked ticks what is loaded by default, or if nothing is, the samples that every algorithm can solve.
func (v *View) isTicked(s source) bool {
	if ticked, chosen := v.ticked[s.key()]; chosen {
		return ticked
	}
	return s.loaded != nil || len(v.Problems) == 0 && !s.term
}

// key leaves out the problem, which an edit replaces and which must not be kept alive.
func (s source) key() source { return source{name: s.name, sample: s.sample} }

func (v *View) chosen() []source {
	var chosen []source
	for _, s := range v.sources() {
		if v.isTicked(s) {
			chosen = append(chosen, s)
		}
	}
	return chosen
}
