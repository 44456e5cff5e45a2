package main

import (
	"fmt"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

const (
	defaultExplained = 10
	// fewListed is how many names a line holds before it says "and 4 more".
	fewListed = 30
)

// assessment is what solve and check say about a timetable. Its JSON is a stored format.
type assessment struct {
	model.Score
	Feasible bool `json:"feasible"`
	Events   int  `json:"events"`
	diagnosis
	Violations   []diagnose.Violation   `json:"violations"`
	Explanations []diagnose.Explanation `json:"explanations"`
}

type diagnosis struct {
	LeastUnplaced int                `json:"least_unplaced"`
	LeastDistance int                `json:"least_distance"`
	Findings      []diagnose.Finding `json:"findings"`
}

func diagnosisOf(report diagnose.Report) diagnosis {
	return diagnosis{LeastUnplaced: report.Unplaced, LeastDistance: report.Distance, Findings: report.Findings}
}

// assess scores a timetable afresh, and explains its first few unplaced events.
func assess(p *model.Problem, t model.Timetable, report diagnose.Report, explained int) assessment {
	score := p.Score(t)
	a := assessment{
		Score: score, Feasible: score.Feasible(), Events: len(t), diagnosis: diagnosisOf(report),
		Violations: diagnose.Violations(p, t), Explanations: []diagnose.Explanation{},
	}
	index := diagnose.NewIndex(p, t)
	for _, event := range t.Unplaced()[:min(score.Unplaced, explained)] {
		a.Explanations = append(a.Explanations, index.Explain(event))
	}
	return a
}

// verdict is the error that gives the exit status.
func (a assessment) verdict() error {
	if a.Feasible {
		return nil
	}
	return errNotFeasible
}

func describeProblem(p *model.Problem) string {
	return p.Name + ": " + strings.Join(words.Size(p), ", ") + ".\n"
}

func describeFindings(report diagnose.Report) string {
	if len(report.Findings) == 0 {
		return ""
	}
	var text strings.Builder
	fmt.Fprintf(&text, "\n%s\n", report.Summary())
	for _, finding := range report.Findings {
		fmt.Fprintf(&text, "  - %s\n    %s\n", finding.Message, finding.Remedy)
	}
	return text.String()
}

// details words what is broken and what is unplaced.
func (a assessment) details(p *model.Problem, t model.Timetable) string {
	var text strings.Builder
	if len(a.Violations) > 0 {
		text.WriteString("\nBroken rules:\n")
	}
	for _, violation := range a.Violations {
		fmt.Fprintf(&text, "  - %s\n", violation.Message)
	}
	for _, e := range a.Explanations {
		fmt.Fprintf(&text, "\nNot placed: %s\n", e.Summary)
		writeSlots(&text, p.Week, e.Slots)
		for i, change := range e.Changes {
			fmt.Fprintf(&text, "  %s: %s\n", words.Agree(i+1, "Smallest change", "Or"), change.Message)
		}
	}
	if rest := t.Unplaced()[len(a.Explanations):]; len(rest) > 0 {
		fmt.Fprintf(&text, "\nNot placed: %s. To see why, add --explain %d.\n", words.List(rest, fewListed, p.EventName), a.Unplaced)
	}
	return text.String()
}

// writeSlots gives one line to each run of slots that have the same reason.
func writeSlots(text *strings.Builder, week model.Week, slots []diagnose.SlotReason) {
	for first := 0; first < len(slots); {
		last := first
		for last+1 < len(slots) && slots[last+1].Message == slots[first].Message {
			last++
		}
		when := week.Label(first)
		if last > first {
			when += " to " + week.Label(last)
		}
		fmt.Fprintf(text, "  %-22s  %s\n", when, slots[first].Message)
		first = last + 1
	}
}

// summary is the score in plain words.
func (a assessment) summary() string {
	var faults []string
	if a.Unplaced > 0 {
		fault := fmt.Sprintf("%d of %s not placed (%s)", a.Unplaced, words.Count(a.Events, "class"), words.Count(a.Distance, "student"))
		if a.Unplaced == a.LeastUnplaced && a.Hard == 0 {
			fault += ", which is the fewest possible"
		}
		faults = append(faults, fault)
	}
	if a.Hard > 0 {
		faults = append(faults, words.Count(a.Hard, "hard violation"))
	}
	headline := "Feasible: every class is placed and no rule is broken."
	if faults != nil {
		headline = "Not feasible: " + strings.Join(faults, "; ") + "."
	}
	return fmt.Sprintf("\n%s\nSoft cost %d (third or later class in a row %d, only class of a day %d, last period of a day %d).\n",
		headline, a.Soft, a.InARow, a.Single, a.EndOfDay)
}
