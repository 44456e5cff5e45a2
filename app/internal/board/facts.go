//go:build js && wasm

package board

import (
	"slotwise/app/internal/board/overview"
	"slotwise/app/internal/workspace"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// facts are what is worked out from one state of a workspace. The dearer ones
// wait until they are asked for.
type facts struct {
	w        *workspace.Workspace
	revision int
	solving  bool
	problem  *model.Problem
	// repairedFrom and sectionsBefore are what the last repair started from.
	repairedFrom   model.Timetable
	sectionsBefore model.Sectioning

	pinnings   []workspace.Pinning
	violations []diagnose.Violation
	marks      []overview.Mark

	index        *diagnose.Index
	explanations map[int]diagnose.Explanation
	worst        []workspace.Burden
	worstKnown   bool
}

func (f *facts) describe(w *workspace.Workspace) bool {
	return f.revision == w.Revision() && f.solving == w.Solving()
}

func newFacts(w *workspace.Workspace, last *facts) *facts {
	p, t := w.Problem(), w.Timetable()
	f := &facts{
		w: w, revision: w.Revision(), solving: w.Solving(), problem: p,
		marks: make([]overview.Mark, len(t)), explanations: map[int]diagnose.Explanation{},
	}
	f.repairedFrom, f.sectionsBefore = w.RepairedFrom()
	if last != nil && last.problem == p {
		f.pinnings = last.pinnings
	} else {
		f.pinnings = workspace.Pinnings(p)
	}
	for _, pin := range p.Pins {
		f.marks[pin.Event] = overview.Pinned
	}
	if w.Score().Hard > 0 {
		f.violations = diagnose.Violations(p, t)
	}
	for _, violation := range f.violations {
		for _, event := range violation.Events {
			f.marks[event] |= overview.Broken
		}
	}
	for _, event := range f.repaired() {
		f.marks[event] |= overview.Changed
	}
	return f
}

// repaired lists the events whose place the last repair changed.
func (f *facts) repaired() []int {
	var events []int
	t := f.w.Timetable()
	for event, was := range f.repairedFrom {
		if t[event] != was {
			events = append(events, event)
		}
	}
	return events
}

func (f *facts) explain(event int) diagnose.Explanation {
	if f.index == nil {
		f.index = diagnose.NewIndex(f.problem, f.w.Timetable())
	}
	explanation, known := f.explanations[event]
	if !known {
		explanation = f.index.Explain(event)
		f.explanations[event] = explanation
	}
	return explanation
}

func (f *facts) worstServed() []workspace.Burden {
	const listed = 5
	if !f.worstKnown {
		f.worst, f.worstKnown = f.w.WorstServed(listed), true
	}
	return f.worst
}
