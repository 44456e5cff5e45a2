package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/internal/bound"
	"slotwise/solver/internal/compiled"
	"slotwise/solver/model"
)

// Kind sorts findings by their cause.
type Kind string

// The kinds of finding.
const (
	// NoRoom: no room has the seats and features.
	NoRoom Kind = "no-room"
	// NoTime: a course has no open period, or too few open days.
	NoTime Kind = "no-time"
	// Overbooked: a student or teacher has more classes than open periods.
	Overbooked Kind = "overbooked"
	// RoomShortage: a set of rooms has more demand than supply.
	RoomShortage Kind = "room-shortage"
	// Clashing: more classes clash with each other than there are periods.
	Clashing Kind = "clashing"
	// Order: the order of courses is circular, or does not fit the week.
	Order Kind = "order"
	// Pins: pins contradict each other or the problem.
	Pins Kind = "pins"
	// Rules: some musts cannot hold together, at any of the places that their classes have.
	Rules Kind = "rules"
	// Suspected: a search found no way to keep some musts, and no proof that there is none. Only [Advise] gives it.
	Suspected Kind = "suspected"
	// Sections: more students ask for a course than its sections hold.
	Sections Kind = "sections"
)

// mostFindings of one kind are listed one by one; one more stands for the rest.
const mostFindings = 50

// Finding is one thing that no timetable can satisfy.
type Finding struct {
	Kind Kind `json:"kind"`
	// Message says what is wrong and Remedy what to do, each in whole sentences.
	Message string `json:"message"`
	Remedy  string `json:"remedy"`
	// Events cannot all be placed. They are empty for [Sections].
	Events []int `json:"events"`
	// Fixes are ways to deal with it, of which one is to be chosen. [Advise] finds more than [Examine].
	Fixes []Fix `json:"-"`
}

// Report is what can be known about a problem before any search. A problem with
// no findings may still have no complete timetable.
type Report struct {
	Findings []Finding `json:"findings"`
	// Unplaced and Distance are proven lower bounds on those parts of the score of
	// any timetable that breaks no hard constraint.
	Unplaced int `json:"unplaced"`
	Distance int `json:"distance"`
}

// Summary states the bound in one sentence. It is empty if there are no findings.
func (r Report) Summary() string {
	switch {
	case r.Unplaced == 0 && len(r.Findings) > 0:
		return "Not every student can have a place in a section."
	case r.Unplaced == 0:
		return ""
	}
	return fmt.Sprintf("At least %s cannot be placed.", words.Count(r.Unplaced, "class"))
}

// Examine reports what cannot work in a problem, its pins included.
func Examine(p *model.Problem) Report { return ExamineWithPauses(p, func() {}) }

// ExamineWithPauses is [Examine] for a thread that has other duties, such as a
// Web Worker's. It calls pause between the stages of its work on a term.
func ExamineWithPauses(p *model.Problem, pause func()) Report {
	report, _ := examine(p, nil, pause)
	return report
}

// examine also looks at the musts around some events that a search has left unplaced.
func examine(p *model.Problem, unplaced []int, pause func()) (report Report, suspicions []Finding) {
	if p.OnPeriods() {
		report, _ = examinePeriods(p)
	} else {
		report, suspicions = examineTerm(p, unplaced, pause)
	}
	var kinds []Kind
	byKind := map[Kind][]Finding{}
	for _, finding := range report.Findings {
		if byKind[finding.Kind] == nil {
			kinds = append(kinds, finding.Kind)
		}
		byKind[finding.Kind] = append(byKind[finding.Kind], finding)
	}
	report.Findings = []Finding{}
	for _, kind := range kinds {
		report.Findings = append(report.Findings, shorten(p, byKind[kind])...)
	}
	return report, suspicions
}

// examinePeriods also lists the events that the bounds rest on, some more than once.
func examinePeriods(p *model.Problem) (report Report, events []int) {
	proved := bound.Of(compiled.New(p, nil))
	report = Report{Unplaced: proved.Events, Distance: proved.Distance}
	w := wording{names: namesOf(p), pins: pinsByEvent(p)}
	for _, proof := range proved.Proofs {
		if events = append(events, proof.Events...); !proof.Implied {
			report.Findings = append(report.Findings, w.finding(proof))
		}
	}
	return report, events
}

func shorten(p *model.Problem, findings []Finding) []Finding {
	if len(findings) <= mostFindings+1 {
		return findings
	}
	rest := Finding{Kind: findings[0].Kind, Events: []int{}, Remedy: "Deal with those above to see them."}
	for _, finding := range findings[mostFindings:] {
		rest.Events = append(rest.Events, finding.Events...)
	}
	slices.Sort(rest.Events)
	rest.Events = slices.Compact(rest.Events)
	rest.Message = fmt.Sprintf("%d more findings of this kind concern %s.", len(findings)-mostFindings, words.List(rest.Events, fewNames, p.EventName))
	if len(rest.Events) == 0 {
		rest.Message = fmt.Sprintf("There are %d more findings of this kind.", len(findings)-mostFindings)
	}
	return append(findings[:mostFindings], rest)
}
