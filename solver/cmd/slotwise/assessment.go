package main

import (
	"slotwise/internal/audit"
	"slotwise/internal/words"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// assessment is what solve and check say about a timetable. Its JSON is a stored format.
type assessment struct {
	model.Score
	*termCosts
	*curriculumCosts
	// BadEntries counts the entries of a solution that break a rule and could not be kept.
	BadEntries int  `json:"bad_entries,omitempty"`
	Feasible   bool `json:"feasible"`
	Events     int  `json:"events"`
	diagnosis
	Violations   []diagnose.Violation   `json:"violations"`
	Explanations []diagnose.Explanation `json:"explanations"`
	GivenUp      *givenUp               `json:"given_up,omitempty"`
	Audit        map[string]any         `json:"audit,omitempty"`

	problem   *model.Problem
	timetable model.Timetable
	index     *diagnose.Index
	// audit is nil unless the problem is a class schedule.
	audit *audit.Audit
}

type diagnosis struct {
	LeastUnplaced int                `json:"least_unplaced"`
	LeastDistance int                `json:"least_distance"`
	Findings      []diagnose.Finding `json:"findings"`
}

func diagnosisOf(report diagnose.Report) diagnosis {
	return diagnosis{LeastUnplaced: report.Unplaced, LeastDistance: report.Distance, Findings: report.Findings}
}

// examine finds what cannot work. The report on a schedule, whose classes all have their places, does without.
func examine(p *model.Problem, o *outputFlags) diagnose.Report {
	if p.Schedule() != nil && !o.json {
		return diagnose.Report{}
	}
	return diagnose.Examine(p)
}

// assess scores a timetable afresh, and explains its first few unplaced events.
func assess(p *model.Problem, t model.Timetable, report diagnose.Report, explained int) assessment {
	score, index := p.Score(t), diagnose.NewIndex(p, t)
	a := assessment{
		Score: score, Feasible: score.Feasible(), Events: len(t), diagnosis: diagnosisOf(report),
		Violations: index.Violations(), Explanations: []diagnose.Explanation{}, GivenUp: givenUpBy(p, t),
		problem: p, timetable: t, index: index,
	}
	if !p.OnPeriods() {
		a.termCosts = &termCosts{Time: score.TimeCost, Room: score.RoomCost, Distribution: score.RuleCost, Costs: index.BreakDown().Costs}
		if p.Curricula {
			a.curriculumCosts = curriculumCostsOf(a.Costs)
		}
	}
	for _, event := range t.Unplaced()[:min(score.Unplaced, explained)] {
		a.Explanations = append(a.Explanations, index.Explain(event))
	}
	return a
}

// addAudit audits a class schedule, and any other timetable whose JSON is to have an audit.
func (a *assessment) addAudit(o *outputFlags) {
	if a.problem.Schedule() != nil {
		a.audit = audit.Of(a.problem, a.timetable)
	}
	switch {
	case o.json && a.audit != nil:
		a.Audit = auditFields(a.problem, a.audit)
	case o.json && o.flags.Changed("audit"):
		a.Audit = auditFields(a.problem, audit.Of(a.problem, a.timetable))
	}
}

// addBadEntries counts as hard what the scorer never saw, as the competitions' validators do.
func (a *assessment) addBadEntries(count int) {
	if count == 0 {
		return
	}
	a.BadEntries, a.Hard, a.Feasible = count, a.Hard+count, false
	message := "The solution has " + words.Count(count, "fault") + " that a timetable cannot hold; the notes give the lines."
	a.Violations = append([]diagnose.Violation{{Message: message, Events: []int{}}}, a.Violations...)
}

// verdict is the error that gives the exit status.
func (a assessment) verdict() error {
	if a.Feasible {
		return nil
	}
	return errNotFeasible
}
