//go:build js && wasm

package board

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// tab is a page of the side panel.
type tab int

const (
	// automaticTab shows whichever page matters most, until the user picks one.
	automaticTab tab = iota
	issuesTab
	qualityTab
	changesTab
	sectionsTab
	rulesTab
)

// panel is the state of the side panel's pages.
type panel struct {
	// view is the subject that the panel was last drawn for.
	view workspace.Subject
	open fold
	// sinceFile lists all of a schedule's changes, rather than the last run's.
	sinceFile bool
}

// fold names a list that opens under a row. One is open at a time.
type fold struct {
	kind  string
	index int
}

func (b *Board) foldButton(text string, key fold) app.HTMLButton {
	return b.button(text, func() {
		if b.panel.open == key {
			key = fold{}
		}
		b.panel.open = key
	}).Class("quiet", "small", "board-fold").Aria("expanded", b.panel.open == key)
}

// followView turns to the sections of a course or a student that has just come on show.
func (b *Board) followView() {
	if b.panel.view == b.view {
		return
	}
	if b.panel = (panel{view: b.view}); b.hasSections() && b.tab != rulesTab {
		b.tab, b.more = sectionsTab, 0
	}
}

func (b *Board) currentTab() tab {
	switch {
	case b.tab != automaticTab && b.tab != sectionsTab:
		return b.tab
	case b.tab == automaticTab && b.changesMatterMost():
		return changesTab
	case b.hasSections() && (b.tab == sectionsTab || b.Workspace.Score().Feasible()):
		return sectionsTab
	case b.Workspace.Score().Feasible():
		return qualityTab
	}
	return issuesTab
}

func (b *Board) side() app.UI {
	side := app.Aside().Class("board-side", when(b.pointer.overSide, "target")).Aria("label", "About the timetable")
	if b.proposal != nil || b.tab != rulesTab {
		b.editor.Hide()
	}
	if b.proposal != nil {
		return side.Body(b.proposalPanel())
	}
	b.followView()
	current, issues := b.currentTab(), b.Workspace.Score().Unplaced+len(b.facts.violations)
	button := func(text string, page tab) app.HTMLButton {
		return b.button(text, func() { b.tab, b.more = page, 0 }).Class("quiet", "small").Aria("pressed", page == current)
	}
	name := "Unplaced"
	if len(b.facts.violations) > 0 {
		name = "To fix"
	}
	pages := [...]func() []app.UI{issuesTab: b.issues, qualityTab: b.quality, changesTab: b.changes, sectionsTab: b.sections, rulesTab: b.editor.Render}
	tabs := []app.UI{
		button(name+when(issues > 0, " ("+words.Thousands(issues)+")"), issuesTab),
		button("Quality", qualityTab).Hidden(b.costsNothing() && current != qualityTab),
		button("Changes", changesTab),
		button("Rules", rulesTab),
	}
	if b.hasSections() {
		tabs = append(tabs, button("Sections", sectionsTab))
	}
	return side.Body(
		app.Div().Class("board-tabs").Body(tabs...),
		app.Div().Class("board-panel", "stack").TabIndex(0).Role("group").Aria("label", "Panel").Body(pages[current]()...),
		b.card(),
		app.P().Class("board-drop").Hidden(b.hold == nil || !b.pointer.dragging || !b.hold.From().Placed()).Text("Drop here to leave it unplaced"),
	)
}

// inspect selects an event from outside the grid, and sends the keyboard to its card.
func (b *Board) inspect(event int) {
	b.choose(event)
	b.focus(".board-card")
}

func (b *Board) eventLink(event int) app.UI {
	return b.link(b.loaded.EventName(event), func() { b.inspect(event) })
}

// eventLinks leads to the events that a message is about. If they are many, the rest are folded away.
func (b *Board) eventLinks(message string, events []int) []app.UI {
	const few, mostLinks = 4, 200
	shown, key := events, fold{kind: message}
	if len(events) > few && b.panel.open != key {
		shown = events[:few]
	}
	var links []app.UI
	for _, event := range shown[:min(len(shown), mostLinks)] {
		links = append(links, b.eventLink(event))
	}
	if len(events) > few {
		links = slices.Insert(links, few, app.UI(b.foldButton(words.Thousands(len(events)-few)+" more", key)))
	}
	return links
}

// chip is an event that can be dragged onto the grid.
func (b *Board) chip(event int) app.UI { return app.Li().Body(b.chipButton(event)) }

func (b *Board) chipButton(event int) app.UI {
	return b.button(b.loaded.EventName(event), func() { b.inspect(event) }).
		Class("chip", b.toneOf(event), when(event == b.selected, "selected")).DataSet("event", event)
}

// moveRow shows one change as from → to.
func (b *Board) moveRow(event int, name app.UI, from, to model.Place) app.UI {
	return app.Li().Body(name, app.P().Body(
		app.Span().Class("muted").Text(b.where(event, from)), app.Text(" "),
		app.Span().Class("to", when(!to.Placed(), "warn")).Text("→ "+b.where(event, to)),
	))
}
