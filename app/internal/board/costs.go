//go:build js && wasm

package board

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
	"slotwise/solver/diagnose"
)

// costs breaks down the soft cost. Where comfort is all that can cost, it gives counts, which say more.
func (b *Board) costs() app.UI {
	p, score := b.problem(), b.Workspace.Score()
	parts := []app.UI{app.H3().Text("Soft cost " + words.Thousands(score.Soft))}
	var rows []app.UI
	add := func(label, value string) {
		rows = append(rows, app.Tr().Body(app.Th().Scope("row").Text(label), app.Td().Text(value)))
	}
	if p.OnPeriods() {
		parts = append(parts, app.P().Class("muted").Text("How often a student has:"))
		for _, comfort := range words.Comforts(score.SoftCounts, p.Weights) {
			add(comfort.Label, words.Thousands(comfort.Count)+timesWeight(comfort.Weight))
		}
	} else {
		for _, cost := range b.costsByKind() {
			add(cost.Label, words.Thousands(cost.Cost))
		}
	}
	return app.Div().Body(append(parts, app.Table().Class("board-costs").Body(app.TBody().Body(rows...)))...)
}

func timesWeight(weight int) string {
	if weight == 0 {
		return " (off)"
	}
	return when(weight != 1, " × "+strconv.Itoa(weight))
}

// costsByKind makes do with the score's own sums during a run, which has no time for more.
func (b *Board) costsByKind() []diagnose.Cost {
	if !b.facts.solving {
		return b.facts.brokenDown().Costs
	}
	return diagnose.CostsOf(b.problem(), b.Workspace.Score())
}
