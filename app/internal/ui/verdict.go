//go:build js && wasm

package ui

import (
	"cmp"
	"strings"

	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

const (
	notInSections  = "Students are not in sections yet."
	solveContinues = "Solve continues from here."
)

// verdict judges the timetable in plain words.
func (d *document) verdict() (tone, headline, detail string) {
	if d.isSchedule() {
		return d.scheduleVerdict()
	}
	p, score := d.Problem(), d.Score()
	noun := words.EventNoun(p)
	allPlaced := "All " + words.Count(len(p.Events), noun) + " placed"
	switch broken := d.broken(); {
	case broken > 0:
		return "bad", words.Count(broken, "rule") + " broken", "Repair mends this with as few moves as it can."
	case score.Unplaced == 0 && d.unsectioned():
		return "warn", allPlaced, notInSections + " Press Solve."
	case score.Unplaced == 0 && (score.StudentConflicts > 0 || d.givenUp != ""):
		// The status has two lines.
		return "good", allPlaced, strings.TrimSpace(d.clashes() + " " + strings.TrimSuffix(d.outcome, solveContinues))
	case score.Unplaced == 0:
		return "good", allPlaced, cmp.Or(d.outcome, "No clashes, and no rule is broken.")
	case d.Started() || d.ran:
		return "warn", words.Count(score.Unplaced, noun) + " not placed", cmp.Or(d.outcome, solveContinues)
	}
	return "", "Ready", words.Count(len(p.Events), noun) + " to place. Press Solve."
}

// broken counts the broken rules. That students are in no section yet is work to do, and breaks none.
func (d *document) broken() int {
	score := d.Score()
	if d.unsectioned() {
		return score.Hard - score.Misenrolled
	}
	return score.Hard
}

// unsectioned reports whether some students wait for sections, and those who have any have the right ones.
func (d *document) unsectioned() bool {
	p, waiting := d.Problem(), 0
	for _, offering := range p.Offerings {
		waiting += len(offering.Students)
		for _, configuration := range offering.Configurations {
			for _, section := range configuration.Parts[0].Sections {
				waiting -= len(p.Courses[section.Course].Students)
			}
		}
	}
	return waiting > 0 && waiting == d.Score().Misenrolled
}

// clashes says how many students have a tolerated clash, and how many classes too few seats.
func (d *document) clashes() string { return cmp.Or(d.givenUp, "Some students have a clash") + "." }

// countClashing brings those numbers up to date. It takes as long as scoring, so it is not done in a render.
func (s *Shell) countClashing() {
	d := s.current
	if d == nil || d.isSchedule() || d.counted == d.Revision() {
		return
	}
	p, t, revision := d.Problem(), d.Timetable(), d.Revision()
	seats := workspace.GivesUp(p) && d.Score().RuleCost > 0
	if d.Solving() || d.Score().StudentConflicts == 0 && !seats {
		d.givenUp = ""
		return
	}
	d.counted = revision
	s.background(func() func() {
		webapi.Yield()
		var given diagnose.GivenUp
		if seats {
			given = diagnose.GivenUpBy(p, t)
		} else {
			given.Students = studentsWithClash(p, t, webapi.Pace())
		}
		return func() {
			if d.counted == revision {
				d.givenUp = given.Summary(p)
			}
		}
	})
}

func studentsWithClash(p *model.Problem, t model.Timetable, pause func()) (people int) {
	const studentsPerPause = 500
	judge := p.Judge()
	for i, check := range judge.Checks() {
		if i%studentsPerPause == 0 {
			pause()
		}
		if check.Clash() && check.Rule.For == model.ForEachStudent && judge.Broken(&check, t) > 0 {
			people += p.Students[check.Subject].Count
		}
	}
	return people
}
