//go:build js && wasm

package board

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
	"slotwise/solver/diagnose"
)

// cardRules lists the musts and wishes that an event is under.
func (b *Board) cardRules(event int) app.UI {
	if b.facts.solving || len(b.problem().Rules) == 0 {
		return app.Div().Hidden(true)
	}
	rules := b.facts.rulesOf(event)
	row := func(rule diagnose.Standing) app.UI {
		state, tone := "Kept", "muted"
		switch {
		case rule.Broken && rule.Must:
			state, tone = "Broken", "bad"
		case rule.Broken:
			state, tone = "Costs "+words.Thousands(rule.Cost), "warn"
		}
		return app.Li().Body(
			app.Div().Class("board-line").Body(app.P().Text(rule.Message), app.Span().Class(tone).Text(state)),
			app.Div().Class("row").Body(b.eventLinks(rule.Message, rule.Events)...),
		)
	}
	return app.Div().Hidden(len(rules) == 0).Body(
		app.H4().Text(words.Count(len(rules), "rule")),
		app.Ul().Class("board-rows", "board-card-rules").Body(each(b, rules, 4, row)...),
	)
}
