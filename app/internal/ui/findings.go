//go:build js && wasm

package ui

import (
	"context"
	"fmt"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/pool"
	"slotwise/internal/words"
)

const (
	findingsKey = "findings"
	// mostListed keeps a list quick to render, however wrong the data is.
	mostListed = 200
	// A diagnosis that is younger than headStart gives way to a search for that long.
	headStart = time.Second
)

// examine looks for what cannot work in the document's problem, unless that is known.
func (s *Shell) examine(d *document) {
	problem := d.stated
	// A schedule has its audit instead. The diagnosis is of what a search from nothing cannot place.
	if s.announceFindings(); problem == d.examined || d.isSchedule() {
		return
	}
	d.stopExamine()
	ctx, cancel := context.WithCancel(context.Background())
	d.examined, d.stopExamine, d.examining, d.postponed = problem, cancel, time.Now(), false
	s.background(func() func() {
		report, err := pool.Diagnose(ctx, problem)
		return func() {
			if ctx.Err() != nil {
				return
			}
			d.report, d.examining = report, time.Time{}
			s.announce(d)
			s.advise(d)
			if err != nil {
				d.examined = nil
				s.notify(notice{key: "examine", tone: warning, text: "The data could not be checked. " + words.Sentence(err.Error())})
			}
		}
	})
}

// postponeExamining frees a core for a search, which may show sooner that everything fits.
func (d *document) postponeExamining() {
	if time.Since(d.examining) < headStart {
		d.stopExamine()
		d.examined, d.examining, d.postponed = nil, time.Time{}, true
	}
}

func (s *Shell) resumeExamining(d *document) {
	if d.postponed {
		s.examine(d)
	}
}

func (s *Shell) announceFindings() {
	defer s.announceOffer()
	d := s.current
	if d == nil || len(d.findings()) == 0 {
		s.dismiss(findingsKey)
		return
	}
	findings, action := d.findings(), "What to do"
	if len(findings) > 1 {
		action = fmt.Sprintf("Show all %d", len(findings))
	}
	s.notify(notice{
		key: findingsKey, tone: warning, text: findings[0].Message + " " + d.report.Summary(),
		action: action, do: func() { s.openPanel(findingsPanel) }, lasting: true,
	})
}

func (s *Shell) findingsBody() []app.UI {
	d := s.current
	findings := d.findings()
	if len(findings) == 0 {
		return []app.UI{hint("Nothing in the data rules out a complete timetable.")}
	}
	var items []app.UI
	for i, finding := range findings[:min(len(findings), mostListed)] {
		parts := []app.UI{app.P().Text(finding.Message), hint(finding.Remedy)}
		for j, fix := range d.fixesOf(i) {
			parts = append(parts, app.Div().Class("fix").Body(
				app.P().Text(fix.Label+"."),
				s.button("Do this", func() { s.fix(i, j) }, i, j).Class("small").Aria("label", "Do this: "+fix.Label),
			))
		}
		items = append(items, app.Li().Class("card stack").Body(parts...))
	}
	return []app.UI{
		app.P().Class("note warn").Hidden(d.report.Summary() == "").Text(d.report.Summary()),
		app.Ul().ID("findings").Class("items").Body(items...),
		unlisted(len(findings)),
	}
}

func unlisted(total int) app.UI {
	if total <= mostListed {
		return nil
	}
	return hint(fmt.Sprintf("And %s more.", words.Thousands(total-mostListed)))
}
