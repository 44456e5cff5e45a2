//go:build js && wasm

package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/rules/ledger"
	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
)

const (
	pageLength = 25
	// fewRules need no filter.
	fewRules = 6
)

func (e *Editor) summary() app.UI {
	l := e.ledger
	switch {
	case l == nil:
		return app.Div().Body(app.P().Class("muted").Text("Checking the rules…"))
	case len(l.Entries) == 0:
		return app.Div().Class("stack").Hidden(e.form.open).Body(
			app.P().Text("There are no rules yet, beyond those that always hold: nobody is in two places at once, and each class has a room that suits it."),
			app.P().Class("muted").Text("A rule limits someone's day or week, or ties classes together. A must is always kept. A wish is kept if it can be, and adds to the soft cost if not."),
		)
	}
	var parts []string
	if l.BrokenMusts > 0 {
		parts = append(parts, words.Count(l.BrokenMusts, "must")+" broken")
	}
	if l.BrokenWishes > 0 {
		parts = append(parts, words.Count(l.BrokenWishes, "wish")+" not met"+when(l.Cost > 0, ", costing "+words.Thousands(l.Cost)))
	}
	text := strings.Join(parts, " · ")
	switch {
	case e.w.Solving():
		text = "Checked again when the search ends"
	case !e.w.Started():
		text = "Checked once there is a timetable"
	case text == "":
		text = "None is broken"
	}
	return app.Div().Class("rules-summary").Body(app.H3().Text(words.Count(len(l.Entries), "rule")), app.P().Class("muted").Text(text))
}

func (e *Editor) filterBar() app.UI {
	var sorts []app.UI
	for _, sort := range []ledger.Sort{ledger.All, ledger.Broken, ledger.Musts, ledger.Wishes, ledger.Own} {
		sorts = append(sorts, app.Option().Text(string(sort)))
	}
	needless := e.ledger == nil || len(e.ledger.Entries) <= fewRules && e.filter == ledger.Filter{Sort: ledger.All}
	return app.Div().Class("rules-filter").Hidden(needless).OnInput(e.onFilter).Body(
		app.Input().ID("rules-query").Type("search").Placeholder("Filter by name or word").Aria("label", "Filter the rules").
			Attr("autocomplete", "off").Attr("spellcheck", "false"),
		app.Select().ID("rules-sort").Aria("label", "Which rules").Body(sorts...),
	)
}

func (e *Editor) fillFilter() {
	element("rules-query").Set("value", e.filter.Query)
	element("rules-sort").Set("value", string(e.filter.Sort))
}

func (e *Editor) onFilter(app.Context, app.Event) {
	e.filter = ledger.Filter{Sort: ledger.Sort(valueOf("rules-sort")), Query: valueOf("rules-query")}
	e.found, e.page, e.latest = nil, 0, ""
}

// listed puts the latest rule first, whether or not it passes the filter.
func (e *Editor) listed() []*ledger.Entry {
	if e.found == nil && e.ledger != nil {
		isLatest := func(entry *ledger.Entry) bool { return entry.Key == e.latest }
		e.found = []*ledger.Entry{}
		if at := slices.IndexFunc(e.ledger.Entries, isLatest); at >= 0 {
			e.found = append(e.found, e.ledger.Entries[at])
		}
		e.found = append(e.found, slices.DeleteFunc(e.ledger.Find(e.filter), isLatest)...)
	}
	return e.found
}

func (e *Editor) list() app.UI {
	found := e.listed()
	lastPage := max(0, len(found)-1) / pageLength
	page := min(e.page, lastPage)
	first, end := page*pageLength, min((page+1)*pageLength, len(found))
	var rows []app.UI
	for _, entry := range found[first:end] {
		rows = append(rows, e.row(entry))
	}
	turn := func(text string, to int) app.UI {
		possible := to >= 0 && to <= lastPage
		return e.button(text, func() {
			if possible {
				e.page = to
				e.AfterRender(".board-panel", func(panel webapi.Value) { panel.Set("scrollTop", 0).Call("focus") })
			}
		}).Class("small").Aria("disabled", !possible)
	}
	none := len(found) == 0 && e.ledger != nil && len(e.ledger.Entries) > 0
	return app.Div().Body(
		app.Ul().Class("board-rows", "rules-list").Aria("busy", e.judging != nil).Body(rows...),
		app.Div().Class("row", "rules-pages").Body(
			app.P().Class("muted").Aria("live", "polite").
				Text(when(none, "No rule matches.")+when(lastPage > 0, fmt.Sprintf("%s to %s of %s", words.Thousands(first+1), words.Thousands(end), words.Thousands(len(found))))),
			app.Div().Class("row").Hidden(lastPage == 0).Body(turn("Previous", page-1), turn("Next", page+1)),
		),
	)
}
