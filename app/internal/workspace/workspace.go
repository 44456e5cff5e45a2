// Package workspace holds what the user is working on: a problem, its timetable
// and pins, and the history that undo walks. It knows nothing of the page.
//
// Problems and timetables that a workspace hands out are never changed: each
// edit makes new ones, so callers may keep them, and must not write to them.
package workspace

import (
	"maps"
	"slices"

	"slotwise/internal/amend"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// Workspace is one problem being timetabled. It is not safe for concurrent use.
type Workspace struct {
	listeners    map[int]func()
	lastListener int
	revision     int

	now          state
	undos, redos []step
	run          *run

	// blank is an empty index of the problem that was last asked about.
	blank   *diagnose.Index
	indexed *model.Problem
	audited audited
}

// state is everything that undo brings back.
type state struct {
	source    *source
	problem   *model.Problem
	timetable model.Timetable
	score     model.Score
	// attendance goes with the problem's sectioning.
	attendance *attendance
	// repairedFrom is what the last repair started from, until the next change to the timetable or the sectioning.
	repairedFrom *outcome
	// amendments are in the problem and in its source. They are listed to be made again after an update.
	amendments []amend.Amendment
}

// outcome is what a run may change.
type outcome struct {
	timetable model.Timetable
	sections  model.Sectioning
}

// New starts work on a valid problem. The timetable fits the problem, or is nil for an empty one.
func New(p *model.Problem, t model.Timetable) *Workspace {
	return &Workspace{listeners: map[int]func(){}, now: newState(p, t)}
}

func newState(p *model.Problem, t model.Timetable) state {
	if t == nil {
		t = model.NewTimetable(len(p.Events))
	}
	return state{source: &source{problem: p}, problem: p, timetable: t, score: p.Score(t), attendance: &attendance{}}
}

// Problem returns the problem with the user's pins, weights, closures and rules, and the
// present sectioning.
func (w *Workspace) Problem() *model.Problem { return w.now.problem }

// Loaded returns the problem as it was loaded. While it stays the same, so do
// the indexes of events, rooms and people. Its sections may hold other students
// than those of [Workspace.Problem].
func (w *Workspace) Loaded() *model.Problem { return w.now.source.problem }

// Timetable returns the timetable to save, export or continue from. During a
// run it is the best so far.
func (w *Workspace) Timetable() model.Timetable { return w.now.timetable }

// Score is the reference scorer's score of [Workspace.Timetable].
func (w *Workspace) Score() model.Score { return w.now.score }

// Started reports whether any event has a place.
func (w *Workspace) Started() bool { return w.now.score.Unplaced < len(w.now.timetable) }

// Revision rises whenever the problem or the timetable changes.
func (w *Workspace) Revision() int { return w.revision }

// Subscribe calls listener after every change, including each report of a run,
// until cancel is called.
func (w *Workspace) Subscribe(listener func()) (cancel func()) {
	w.lastListener++
	id := w.lastListener
	w.listeners[id] = listener
	return func() { delete(w.listeners, id) }
}

func (w *Workspace) notify() {
	for _, id := range slices.Sorted(maps.Keys(w.listeners)) {
		if listener, ok := w.listeners[id]; ok {
			listener()
		}
	}
}

// SetTimetable takes a timetable and a sectioning that fit the problem, as one
// step named label. A nil sectioning leaves the students where they are.
func (w *Workspace) SetTimetable(label string, t model.Timetable, sections model.Sectioning) {
	next := w.now
	next.regroup(sections)
	next.timetable, next.score, next.repairedFrom = t, next.problem.Score(t), nil
	w.commit(label, next)
}

// SetWeights changes the prices of the soft costs, as one step.
func (w *Workspace) SetWeights(weights model.Weights) {
	if weights != w.now.problem.Weights {
		w.editProblem("Change the weights", func(p *model.Problem) { p.Weights = weights })
	}
}

// editProblem commits an edit to a shallow copy of the problem. The edit must
// replace any slice that it changes.
func (w *Workspace) editProblem(label string, edit func(*model.Problem)) {
	next, problem := w.now, *w.now.problem
	edit(&problem)
	next.problem, next.score = &problem, problem.Score(next.timetable)
	w.commit(label, next)
}
