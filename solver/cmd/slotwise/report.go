package main

import (
	"fmt"
	"slices"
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

func describeProblem(p *model.Problem) string {
	size := words.Size(p)
	if p.Schedule() != nil {
		size = slices.DeleteFunc(size, func(part string) bool { return part == "0 students" })
	}
	return p.Name + ": " + strings.Join(size, ", ") + ".\n"
}

func describeFindings(report diagnose.Report, heading string) string {
	if len(report.Findings) == 0 {
		return ""
	}
	var text strings.Builder
	fmt.Fprintf(&text, "\n%s\n", heading)
	for _, finding := range report.Findings {
		fmt.Fprintf(&text, "  - %s\n    %s\n", finding.Message, finding.Remedy)
	}
	return text.String()
}

// opening is what is known without a timetable.
func opening(p *model.Problem, report diagnose.Report, full bool) string {
	if p.Schedule() != nil {
		// What cannot be mended stays as it is, so no finding keeps a class out.
		return describeProblem(p)
	}
	if full {
		return describeProblem(p) + describeFindings(report, report.Summary())
	}
	return describeProblem(p) + briefFindings(report, report.Summary(), findingsRows)
}

// body is what goes between the opening and the closing of a report.
func (a assessment) body(opening, closing string, full bool) string {
	if a.audit != nil && !a.beyondAudit() {
		return ""
	}
	if full {
		return a.details() + a.listGivenUp()
	}
	return a.briefDetails(screenRows - rows(opening+closing))
}

// details words what is broken and what is unplaced.
func (a assessment) details() string {
	var text strings.Builder
	if len(a.Violations) > 0 {
		text.WriteString("\nBroken rules:\n")
	}
	for _, violation := range a.Violations {
		fmt.Fprintf(&text, "  - %s\n", violation.Message)
	}
	for _, e := range a.Explanations {
		fmt.Fprintf(&text, "\nNot placed: %s\n", e.Summary)
		writeSlots(&text, a.problem, e)
		for i, change := range e.Changes {
			fmt.Fprintf(&text, "  %s: %s\n", words.Agree(i+1, "Smallest change", "Or"), change.Message)
		}
	}
	if rest := a.timetable.Unplaced()[len(a.Explanations):]; len(rest) > 0 {
		fmt.Fprintf(&text, "\nNot placed: %s. To see why, add --explain %d.\n", words.List(rest, fewListed, a.problem.EventName), a.Unplaced)
	}
	return text.String()
}

// writeSlots gives one line to each run of slots that have the same reason.
func writeSlots(text *strings.Builder, p *model.Problem, e diagnose.Explanation) {
	// A class's own times come in no order, so "to" would not say which are meant.
	slots, inOrder := e.Slots, len(p.CourseOf(e.Event).Times) == 0
	for first := 0; first < len(slots); {
		last := first
		for inOrder && last+1 < len(slots) && slots[last+1].Message == slots[first].Message {
			last++
		}
		when := p.TimeLabel(e.Event, first)
		if last > first {
			when += " to " + p.TimeLabel(e.Event, last)
		}
		fmt.Fprintf(text, "  %-22s  %s\n", when, slots[first].Message)
		first = last + 1
	}
}

// advice says what to allow, and which musts the unplaced events show to be at odds: the first, or all of them.
func (a assessment) advice(full bool) (text string) {
	if a.Unplaced == 0 {
		return ""
	}
	t := a.timetable
	if a.Unplaced > mostExamined && a.Unplaced > a.Events/2 {
		// A timetable that is hardly begun says little, and trying to finish it would take long.
		t = model.NewTimetable(a.Events)
	}
	advice := diagnose.Advise(a.problem, t)
	for _, finding := range advice.Findings {
		known := slices.ContainsFunc(a.Findings, func(other diagnose.Finding) bool { return other.Message == finding.Message })
		if !known && (full || text == "") {
			text += finding.Message + "\n"
		}
	}
	return text + suggestAllowing(a.problem, advice.Allow)
}

// summary is the score in plain words, with what was given up and what else could be.
func (a assessment) summary(o *outputFlags) string {
	var faults []string
	if a.Unplaced > 0 {
		fault := fmt.Sprintf("%s of %s not placed", words.Thousands(a.Unplaced), words.Count(a.Events, "class"))
		if a.audit == nil || a.Distance > 0 {
			fault += " (" + words.Count(a.Distance, words.StudentNoun(a.problem)) + ")"
		}
		if a.Unplaced == a.LeastUnplaced && a.Hard == 0 {
			fault += ", which is the fewest possible"
		}
		faults = append(faults, fault)
	}
	switch hard := a.Hard - a.Misenrolled; {
	case hard == 0:
	case a.audit != nil && !a.beyondAudit():
		faults = append(faults, a.standing())
	default:
		faults = append(faults, words.Count(hard, "hard violation"))
	}
	if a.Misenrolled > 0 {
		faults = append(faults, "not every student is in the right sections")
	}
	headline := "Feasible: every class is placed and no rule is broken."
	if faults != nil {
		headline = "Not feasible: " + strings.Join(faults, "; ") + "."
	}
	if a.GivenUp != nil {
		headline += "\nGiven up: " + a.GivenUp.Summary + "."
		if !o.flags.Changed("given-up") && a.audit == nil {
			headline += "\nFor the list, add --given-up FILE.csv."
		}
	}
	if a.audit != nil && !o.flags.Changed("audit") && !o.inFull() {
		headline += "\nFor an audit to print, add --audit FILE.html; for its whole lists, --audit FILE.csv."
	}
	if a.audit != nil {
		return "\n" + headline + "\n"
	}
	return "\n" + headline + "\n" + a.advice(o.inFull()) + a.describeCosts(a.Feasible || o.inFull())
}
