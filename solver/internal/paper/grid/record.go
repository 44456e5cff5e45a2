package grid

import (
	"cmp"
	"slices"

	"slotwise/solver/internal/bound"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

const (
	// tiesPerScoring is how many ties pass for each that is settled by soft cost.
	// Ties are the common case, and soft cost takes the slow reference scorer.
	tiesPerScoring = 1024
	// offersBeforeProof spares easy problems the work of a lower bound.
	offersBeforeProof = 1024
)

// Record keeps the best timetable of a search, ranked as [model.Problem.Compare] does.
type Record struct {
	byDistance, feasibleOnly bool
	best                     model.Timetable
	totals                   totals
	bound                    bound.Bound
	offers, ties             int
}

// NewRecord starts a record with a search's first timetable.
func NewRecord(first *Grid, config search.Config) *Record {
	r := &Record{byDistance: first.Problem.RankByDistance, feasibleOnly: config.FeasibleOnly, best: first.Timetable(), totals: first.totals}
	for event := range first.Events {
		if first.Hopeless(event) {
			r.bound.Events++
			r.bound.Distance += first.Events[event].People
		}
	}
	return r
}

// Consider keeps the grid's timetable if it is the best so far.
func (r *Record) Consider(g *Grid) {
	if r.offers++; r.offers == offersBeforeProof {
		r.bound = bound.Of(g.Instance)
	}
	order := cmp.Compare(g.leftOut, r.totals.leftOut)
	if r.byDistance {
		order = cmp.Or(cmp.Compare(g.distance, r.totals.distance), order)
	}
	if order < 0 || order == 0 && r.winsTie(g) {
		r.best, r.totals = g.Timetable(), g.totals
	}
}

func (r *Record) winsTie(g *Grid) bool {
	r.ties++
	return !r.feasibleOnly && r.ties%tiesPerScoring == 0 && g.Problem.Score(g.Timetable()).Soft < g.Problem.Score(r.best).Soft
}

// Best returns a copy of the best timetable.
func (r *Record) Best() model.Timetable { return slices.Clone(r.best) }

// Finished reports that the best timetable leaves out no more than it provably must.
func (r *Record) Finished() bool {
	return r.totals.leftOut <= r.bound.Events && (!r.byDistance || r.totals.distance <= r.bound.Distance)
}
