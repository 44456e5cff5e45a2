package general

import (
	"slices"

	"slotwise/solver/model"
)

// result is a timetable that breaks no must, with its sectioning.
type result struct {
	timetable model.Timetable
	sections  model.Sectioning
	score     model.Score
}

// outcome returns the record as a result. While it breaks a student's must it has
// to shed events, and an earlier result may then be better.
func (w *walk) outcome() *result {
	if w.latest != nil {
		return w.latest
	}
	if w.rosters == nil {
		w.rosters = w.sectioning(func(r *request) []*section { return w.seats[r.index] })
	}
	w.latest = &result{timetable: make(model.Timetable, len(w.events)), sections: w.rosters}
	for e, at := range w.places {
		w.latest.timetable[e] = w.modelPlace(int32(e), at)
	}
	if !w.needsScore() {
		return w.latest
	}
	p := w.p.WithSections(w.rosters)
	if w.bestCost >= strictCost {
		shed(p, w.latest.timetable)
	}
	if w.latest.score = p.Score(w.latest.timetable); w.banked != nil && p.Compare(w.banked.score, w.latest.score) < 0 {
		w.latest = w.banked
	}
	return w.latest
}

// needsScore reports whether an outcome is scored as it is made, because it may not be the record as it stands.
func (w *walk) needsScore() bool { return w.bestCost >= strictCost || w.banked != nil }

// bank keeps the outcome so far if a later record could turn out worse, through what it sheds or what was asleep.
func (w *walk) bank() {
	if (len(w.drowsy) == 0 || w.repairing) && (w.complete() || len(w.movable) == 0) {
		w.banked, w.latest = nil, nil
		return
	}
	outcome := w.outcome()
	if !w.needsScore() {
		outcome.score = w.p.WithSections(outcome.sections).Score(outcome.timetable)
	}
	w.banked = outcome
}

// Best implements [search.Algorithm].
func (w *walk) Best() model.Timetable { return slices.Clone(w.outcome().timetable) }

// Sections implements [search.Sectioner].
func (w *walk) Sections() model.Sectioning { return w.outcome().sections }

// Current implements [search.Algorithm].
func (w *walk) Current() model.Timetable {
	t := make(model.Timetable, len(w.events))
	for e := range t {
		t[e] = w.modelPlace(int32(e), w.at[e].place)
	}
	return t
}
