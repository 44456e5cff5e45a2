//go:build js && wasm

package ui

import (
	"context"
	"fmt"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/pool"
	"slotwise/internal/words"
	"slotwise/solver/diagnose"
)

const (
	findingsKey = "findings"
	// mostListed keeps a list quick to render, however wrong the data is.
	mostListed = 200
)

// examine looks for what cannot work in the document's problem, unless that is known.
func (s *Shell) examine(d *document) {
	problem := d.stated
	if s.announceFindings(); problem == d.examined {
		return
	}
	d.stopExamine()
	ctx, cancel := context.WithCancel(context.Background())
	d.examined, d.stopExamine = problem, cancel
	s.background(func() func() {
		report, err := pool.Diagnose(ctx, problem)
		return func() {
			if ctx.Err() != nil {
				return
			}
			if d.report = report; d == s.current {
				s.announceFindings()
			}
			if err != nil {
				d.examined = nil
				s.notify(notice{key: "examine", tone: warning, text: "The data could not be checked. " + words.Sentence(err.Error())})
			}
		}
	})
}

func (s *Shell) announceFindings() {
	report := diagnose.Report{}
	if s.current != nil {
		report = s.current.report
	}
	if len(report.Findings) == 0 {
		s.dismiss(findingsKey)
		return
	}
	action := "What to do"
	if n := len(report.Findings); n > 1 {
		action = fmt.Sprintf("Show all %d", n)
	}
	s.notify(notice{
		key: findingsKey, tone: warning, text: report.Findings[0].Message + " " + report.Summary(),
		action: action, do: func() { s.openPanel(findingsPanel) }, lasting: true,
	})
}

func (s *Shell) findingsBody() []app.UI {
	report := s.current.report
	if len(report.Findings) == 0 {
		return []app.UI{hint("Nothing in the data rules out a complete timetable.")}
	}
	var items []app.UI
	for _, finding := range report.Findings[:min(len(report.Findings), mostListed)] {
		items = append(items, app.Li().Class("card stack").Body(app.P().Text(finding.Message), hint(finding.Remedy)))
	}
	return []app.UI{
		app.P().Class("note warn").Text(report.Summary()),
		app.Ul().ID("findings").Class("items").Body(items...),
		unlisted(len(report.Findings)),
	}
}

func unlisted(total int) app.UI {
	if total <= mostListed {
		return nil
	}
	return hint(fmt.Sprintf("And %s more.", words.Thousands(total-mostListed)))
}
