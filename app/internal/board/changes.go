//go:build js && wasm

package board

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// changes holds the form that closes a room, what the last repair moved, and the closures in force.
func (b *Board) changes() []app.UI {
	added, loaded := b.Workspace.Closures()
	rows := func(closures []workspace.Closure) app.UI {
		var buildings []workspace.BuildingClosure
		if b.isSchedule() {
			buildings, closures = workspace.ByBuilding(b.loaded, closures)
		}
		return app.Ul().Class("board-rows", "board-closures").Body(append(each(b, buildings, 20, b.buildingRow), each(b, closures, 20, b.closureRow)...)...)
	}
	own := app.Div().Hidden(len(added) == 0).Body(app.H3().Text("Closed or away"), rows(added))
	already := app.Details().Hidden(len(loaded) == 0).Body(app.Summary().Text("Already unavailable ("+words.Thousands(len(loaded))+")"), rows(loaded))
	if b.isSchedule() {
		// A building's moves would push its closure out of sight.
		return []app.UI{b.closureForm(), own, already, b.scheduleChanges()}
	}
	return []app.UI{b.closureForm(), b.repairResult(), own, already}
}

func (b *Board) toFix(text string) app.UI {
	return app.P().Class("note", "warn").Body(app.Text(text+" "), b.link("See why", func() { b.tab = issuesTab }))
}

func (b *Board) moveList(heading string, events []int, from model.Timetable, sections model.Sectioning) []app.UI {
	row := func(event int) app.UI {
		return b.moveRow(event, b.eventLink(event), from[event], b.Workspace.Timetable()[event])
	}
	return []app.UI{
		app.Div().Class("title").Body(
			app.H3().Text(heading),
			b.button("Export changes", func() { b.OnExportChanges(b.ctx, from, sections) }).Class("small"),
		),
		app.Ul().Class("board-moves").Body(each(b, events, 40, row)...),
	}
}

func (b *Board) repairResult() app.UI {
	from, score := b.facts.repairedFrom, b.Workspace.Score()
	result := app.Div().Class("stack", "board-repair")
	switch {
	case len(b.facts.violations) > 0:
		return result.Body(b.toFix(b.count(b.brokenEvents()) + " affected. Press Repair."))
	case from == nil:
		return result.Hidden(b.form.open).Body(app.P().Class("muted").Text(
			"When a room closes, a teacher is away or the spreadsheets change, Repair moves as little as it can and lists each move here."))
	}
	events := b.facts.repaired()
	parts := []app.UI{app.P().Class("note", "good").Text("The repair moved nothing.")}
	if len(events) > 0 {
		parts = b.moveList(b.count(len(events))+" moved", events, from, b.facts.sectionsBefore)
	}
	if regrouped := b.facts.regrouped(); len(regrouped) > 0 {
		if len(events) == 0 {
			parts = nil
		}
		parts = append(parts, b.regroupedList(regrouped))
	}
	if score.Unplaced > 0 {
		parts = append([]app.UI{b.toFix(b.count(score.Unplaced) + " found no place.")}, parts...)
	}
	return result.Body(parts...)
}

// regroupedList shows each student who changed section, once for each course in which they did.
func (b *Board) regroupedList(regrouped []workspace.Regrouping) app.UI {
	row := func(r workspace.Regrouping) app.UI {
		return app.Li().Body(b.subjectLink(workspace.Student, r.Student), app.P().Body(
			app.Span().Class("muted").Text(b.courseNames(r.Leaves)), app.Text(" "),
			app.Span().Class("to", when(len(r.Joins) == 0, "warn")).Text("→ "+cmp.Or(b.courseNames(r.Joins), "No section")),
		))
	}
	return app.Div().Body(
		app.H3().Text(words.Count(len(regrouped), "change")+" of section"),
		app.Ul().Class("board-moves", "board-regrouped").Body(each(b, regrouped, 20, row)...),
	)
}

func (b *Board) brokenEvents() int {
	events := 0
	for _, mark := range b.facts.marks {
		if mark&broken != 0 {
			events++
		}
	}
	return events
}

func (b *Board) reopened(name string) {
	b.tab = changesTab
	b.say(name + " is available again.")
	b.focus(".board-panel")
}

func (b *Board) closureRow(closure workspace.Closure) app.UI {
	verb, name := "Reopen", closure.Subject.Owner(b.loaded)
	if closure.Weight > 0 {
		verb = "Clear"
	} else if closure.Subject.Kind != workspace.Room {
		verb = "End absence"
	}
	reopen := func() {
		b.Workspace.Reopen(closure)
		b.reopened(name)
	}
	return app.Li().Body(
		b.link(name, func() { b.show(closure.Subject) }),
		b.button(verb, reopen).Class("small").Aria("label", verb+" "+name).Disabled(b.facts.solving),
		app.P().Class("muted").Text(when(closure.Weight > 0, "Rather not, weight "+words.Thousands(closure.Weight)+": ")+words.Slots(b.loaded.Week, closure.Slots)),
	)
}
