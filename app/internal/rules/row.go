//go:build js && wasm

package rules

import (
	"cmp"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/rules/ledger"
	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

func (e *Editor) row(entry *ledger.Entry) app.UI {
	r, locked := entry.Rule, e.w.Solving()
	judged := !locked && e.w.Started()
	action := func(verb string, do func()) app.HTMLButton {
		return e.button(verb, do).Class("quiet", "small").Aria("label", verb+": "+entry.Sentence).Disabled(locked)
	}
	strength := "Must"
	if !r.Must {
		strength = "Wish, weight " + words.Thousands(r.Weight)
	}
	var breaches []app.UI
	if judged && entry.Broken() {
		breaches = e.breaches(entry)
	}
	state, tone := standing(entry)
	changing := e.form.open && e.form.key == entry.Key
	return app.Li().Class(when(changing || !e.form.open && entry.Key == e.latest, "current")).Body(
		app.Div().Class("board-line").Body(app.P().Text(entry.Sentence), app.Span().Class("badge", tone).Hidden(!judged).Text(state)),
		app.Div().Class("row", "rules-breaches").Hidden(breaches == nil).Body(breaches...),
		app.Div().Class("rules-actions").Body(
			app.Span().Class("muted").Text(strength+when(entry.Own, " · made here")),
			action("Paint", func() { e.Paint(workspace.Subject{Kind: workspace.KindOf(r.For), Index: r.Of[0]}) }).Hidden(!workspace.Painted(&r)),
			action("Change", func() { e.open(entry) }),
			action("Remove", func() { e.remove(entry) }),
		),
	)
}

func standing(entry *ledger.Entry) (state, tone string) {
	switch {
	case entry.Broken() && entry.Rule.Must:
		return "Broken", "bad"
	case entry.Cost > 0:
		return "Costs " + words.Thousands(entry.Cost), "warn"
	case entry.Broken():
		// Its weight is 0, or its mean over the weeks rounds down to that.
		return "Not met", "warn"
	case entry.Waiting:
		return "Holds so far", ""
	}
	return "Holds", "good"
}

// breaches leads from a broken rule to its classes or, where it is broken for several, to their calendars.
func (e *Editor) breaches(entry *ledger.Entry) []app.UI {
	const few, most = 3, 100
	var links []app.UI
	scope, all := entry.Rule.For, entry.Breaches
	if entry.Checks > 1 {
		share := cmp.Or(when(len(all) == entry.Checks, "all"), words.Thousands(len(all))+" of")
		links = append(links, app.Span().Class("muted").Text("Fails for "+share+" "+words.Thousands(entry.Checks)+":"))
	}
	shown, unfolded := all[:min(len(all), few)], e.unfolded == entry.Key
	if unfolded {
		shown = all[:min(len(all), most)]
	}
	for _, breach := range shown {
		if scope != model.ForCourses && (scope != model.ForEachCourse || len(all) > 1) {
			links = append(links, e.SubjectLink(workspace.KindOf(scope), breach.Subject))
		}
	}
	if len(all) == 1 {
		return append(links, e.EventLinks(entry.Key, e.ledger.Culprits(&all[0]))...)
	}
	if len(all) > few {
		more := words.Thousands(len(all)-few) + " more"
		if len(all) > most {
			more = "The worst " + words.Thousands(most)
		}
		fold := e.button(more, func() { e.unfolded = when(!unfolded, entry.Key) }).Class("quiet", "small", "board-fold").Aria("expanded", unfolded)
		// The button keeps its position, and so the keyboard's focus.
		links = slices.Insert(links, 1+few, app.UI(fold))
	}
	return links
}
