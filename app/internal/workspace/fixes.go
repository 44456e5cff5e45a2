package workspace

import (
	"cmp"
	"slices"

	"slotwise/internal/amend"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// Fix changes the problem as the diagnosis proposed, and makes the fix's moves, as one step.
func (w *Workspace) Fix(fix diagnose.Fix) {
	next := w.now
	next.problem, next.attendance = fix.Apply(next.problem), &attendance{}
	for _, a := range fix.Amendments {
		if a.Lasting() {
			loaded, _ := a.To(next.source.problem)
			next.source, next.amendments = &source{problem: loaded}, amend.Append(next.amendments, a)
		}
	}
	if len(fix.Moves) > 0 {
		next.timetable, next.repairedFrom = slices.Clone(next.timetable), nil
	}
	for _, move := range fix.Moves {
		next.timetable[move.Event] = move.To
	}
	next.score = next.problem.Score(next.timetable)
	w.commit(fix.Label, next)
}

// Allow lets the search give something up, as one step.
func (w *Workspace) Allow(label string, allowance model.Allowance) {
	w.SetRules(label, w.now.problem.Allowing(allowance).Rules)
}

// JoinRun makes the run in progress part of the step before it, so that one undo takes back both.
func (w *Workspace) JoinRun() {
	if w.run != nil {
		w.run.joined = true
	}
}

// Amendments lists the changes that fixes have made to the data, other than those that [Workspace.Edits] has.
func (w *Workspace) Amendments() []amend.Amendment { return w.now.amendments }

// ResumeAmendments takes those that the loaded problem had when it was saved. It is for a new workspace, and is no step.
func (w *Workspace) ResumeAmendments(amendments []amend.Amendment) { w.now.amendments = amendments }

// amend makes again those that the user has not reversed, unless the update has a value of its own.
func (u *update) amend(amendments []amend.Amendment) (kept []amend.Amendment) {
	for _, a := range amendments {
		if _, outcome := a.To(u.from); outcome != amend.Present {
			continue
		}
		var outcome amend.Outcome
		if u.to, outcome = a.To(u.to); outcome != amend.Stale {
			kept = append(kept, a)
		} else {
			u.note("The update changes " + cmp.Or(a.Course, a.Room) + ", so what “Do this” had changed there is dropped.")
		}
	}
	return kept
}

// GivesUp reports whether a problem's clashes and missing seats are things given
// up. In a competition's problem they are costs like any other.
func GivesUp(p *model.Problem) bool { return len(p.Rules) > 0 && p.Emphasis == nil && !p.Curricula }
