//go:build js && wasm

package ui

import (
	"cmp"
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

const notInSections = "Students are not in sections yet."

// verdict judges the timetable in plain words.
func (d *document) verdict() (tone, headline, detail string) {
	p, score := d.Problem(), d.Score()
	noun := words.EventNoun(p)
	allPlaced := "All " + words.Count(len(p.Events), noun) + " placed"
	switch broken := d.broken(); {
	case broken > 0:
		return "bad", words.Count(broken, "rule") + " broken", "Repair mends this with as few moves as it can."
	case score.Unplaced == 0 && d.unsectioned():
		return "warn", allPlaced, notInSections + " Press Solve."
	case score.Unplaced == 0 && score.StudentConflicts > 0:
		return "good", allPlaced, strings.TrimSpace(d.clashes() + " " + d.outcome)
	case score.Unplaced == 0:
		return "good", allPlaced, cmp.Or(d.outcome, "No clashes, and no rule is broken.")
	case d.Started() || d.ran:
		return "warn", words.Count(score.Unplaced, noun) + " not placed", cmp.Or(d.outcome, "Solve continues from here.")
	}
	return "", "Ready", words.Count(len(p.Events), noun) + " to place. Press Solve."
}

// broken counts the broken rules. That nobody is in a section yet is work to do, and breaks none.
func (d *document) broken() int {
	score := d.Score()
	if d.unsectioned() {
		return score.Hard - score.Misenrolled
	}
	return score.Hard
}

func (d *document) unsectioned() bool {
	return d.Score().Misenrolled > 0 && !slices.ContainsFunc(d.Problem().Sectioning(), func(students []int) bool { return len(students) > 0 })
}

// clashes says how many students have a tolerated clash.
func (d *document) clashes() string {
	if d.clashing.revision != d.Revision() || d.clashing.students == 0 {
		d.clashing.revision, d.clashing.students = d.Revision(), studentsWithClash(d.Problem(), d.Timetable())
	}
	n := d.clashing.students
	return words.Count(n, words.StudentNoun(d.Problem())) + words.Agree(n, " has", " have") + " a clash."
}

func studentsWithClash(p *model.Problem, t model.Timetable) int {
	judge, people := p.Judge(), 0
	for _, check := range judge.Checks() {
		if check.Clash() && check.Rule.For == model.ForEachStudent && judge.Broken(&check, t) > 0 {
			people += p.Students[check.Subject].Count
		}
	}
	return people
}
