//go:build js && wasm

package board

import (
	"cmp"
	"slices"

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

	// unsectioned says that some students are in no section yet. It is not among the violations.
	unsectioned string

	pinnings   []workspace.Pinning
	violations []diagnose.Violation
	marks      []overview.Mark

	index        *diagnose.Index
	explanations map[int]diagnose.Explanation
	worst        []workspace.Burden
	worstKnown   bool
	breakdown    *diagnose.Breakdown
	givenUp      *diagnose.GivenUp
	rules        map[int][]diagnose.Standing
	alternatives map[[3]int][]workspace.Alternative
	regroupings  []workspace.Regrouping
}

func (f *facts) describe(w *workspace.Workspace) bool {
	return f.revision == w.Revision() && f.solving == w.Solving()
}

func newFacts(w *workspace.Workspace, last *facts) *facts {
	p, t := w.Problem(), w.Timetable()
	f := &facts{
		w: w, revision: w.Revision(), solving: w.Solving(), problem: p,
		marks: make([]overview.Mark, len(t)), explanations: map[int]diagnose.Explanation{},
		rules: map[int][]diagnose.Standing{}, alternatives: map[[3]int][]workspace.Alternative{},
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
	switch {
	case last != nil && f.solving && !last.solving && last.revision == f.revision:
		f.unsectioned, f.violations = last.unsectioned, last.violations
	// A run reports too often for the violations of each report to be listed.
	case w.Score().Hard > 0 && (last == nil || !last.solving || !f.solving):
		f.findViolations()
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

func (f *facts) findViolations() {
	f.violations = f.indexed().Violations()
	if first := f.violations[0]; f.w.Score().Misenrolled > 0 && len(first.Events) == 0 {
		f.unsectioned, f.violations = first.Message, f.violations[1:]
	}
}

// repaired lists the events whose place the last repair changed.
func (f *facts) repaired() []int { return differing(f.repairedFrom, f.w.Timetable()) }

// regrouped lists the students whose sections the last repair changed.
func (f *facts) regrouped() []workspace.Regrouping {
	if f.regroupings == nil {
		f.regroupings = append([]workspace.Regrouping{}, f.w.Regrouped(f.sectionsBefore)...)
	}
	return f.regroupings
}

func (f *facts) indexed() *diagnose.Index {
	if f.index == nil {
		f.index = f.w.Index()
	}
	return f.index
}

func remembered[K comparable, V any](known map[K]V, key K, work func() V) V {
	if _, found := known[key]; !found {
		known[key] = work()
	}
	return known[key]
}

func (f *facts) explain(event int) diagnose.Explanation {
	return remembered(f.explanations, event, func() diagnose.Explanation { return f.indexed().Explain(event) })
}

func (f *facts) rulesOf(event int) []diagnose.Standing {
	return remembered(f.rules, event, func() []diagnose.Standing { return f.indexed().RulesOf(event) })
}

func (f *facts) alternativesTo(student int, enrolment workspace.Enrolment, section int) []workspace.Alternative {
	return remembered(f.alternatives, [3]int{student, enrolment.Offering, section}, func() []workspace.Alternative {
		alternatives := f.w.Alternatives(student, enrolment, section)
		slices.SortStableFunc(alternatives, func(a, b workspace.Alternative) int { return cmp.Or(len(a.Full)-len(b.Full), a.Clashes-b.Clashes) })
		return alternatives
	})
}

func (f *facts) brokenDown() *diagnose.Breakdown {
	if f.breakdown == nil {
		breakdown := f.indexed().BreakDown()
		f.breakdown = &breakdown
	}
	return f.breakdown
}

func (f *facts) worstServed() []workspace.Burden {
	const listed = 5
	if !f.worstKnown {
		f.worst, f.worstKnown = f.w.WorstServed(listed), true
	}
	return f.worst
}
