package workspace

import (
	"cmp"
	"slices"

	"slotwise/solver/model"
)

// run is a search in progress.
type run struct {
	before  state
	repair  bool
	current model.Timetable
	// joined is set if the run is no step of its own.
	joined bool
	label  string
}

// BeginRun starts a solve or a repair. All of it will be one step of the history.
func (w *Workspace) BeginRun(repair bool) {
	w.closeRun()
	w.run = &run{before: w.now, repair: repair, current: w.now.timetable}
	w.now.repairedFrom = nil
	w.notify()
}

// NameRun gives the run in progress a label of its own in the history.
func (w *Workspace) NameRun(label string) {
	if w.run != nil {
		w.run.label = label
	}
}

// Report takes the best timetable of the run with its sectioning (or nil) and
// reference score, and the one being worked on (or nil). It does nothing outside a run.
func (w *Workspace) Report(best model.Timetable, sections model.Sectioning, score model.Score, current model.Timetable) {
	if w.run == nil || len(best) != len(w.now.timetable) {
		return
	}
	w.run.current = current
	if len(current) != len(best) {
		w.run.current = best
	}
	if w.now.regroup(sections) || !slices.Equal(best, w.now.timetable) {
		w.now.timetable, w.now.score = best, score
		w.revision++
	}
	w.notify()
}

// EndRun keeps the best timetable reported, however the run ended.
func (w *Workspace) EndRun() {
	if w.run != nil {
		w.closeRun()
		w.notify()
	}
}

func (w *Workspace) closeRun() {
	r := w.run
	if r == nil {
		return
	}
	w.run = nil
	label := "Solve"
	if r.repair {
		label, w.now.repairedFrom = "Repair", r.before.outcome()
	}
	// A run that moved nothing is a step only if it replaces a list of changes, which undo then brings back.
	listed := r.before.repairedFrom != nil && r.before.differs(r.before.repairedFrom)
	if !r.joined && (listed || w.now.differs(r.before.outcome())) {
		w.remember(step{cmp.Or(r.label, label), r.before})
	}
}

func (s *state) outcome() *outcome { return &outcome{s.timetable, s.problem.Sectioning()} }

func (s *state) differs(from *outcome) bool {
	return !slices.Equal(s.timetable, from.timetable) || !hasSections(s.problem, from.sections)
}

// Solving reports whether a run is in progress.
func (w *Workspace) Solving() bool { return w.run != nil }

// Shown returns the timetable to draw: during a run, the one being worked on.
func (w *Workspace) Shown() model.Timetable {
	if w.run != nil {
		return w.run.current
	}
	return w.now.timetable
}

// RepairedFrom returns the timetable and the sectioning that the last repair
// started from, or nil if the present ones are not the result of a repair.
func (w *Workspace) RepairedFrom() (model.Timetable, model.Sectioning) {
	if from := w.now.repairedFrom; from != nil {
		return from.timetable, from.sections
	}
	return nil, nil
}
