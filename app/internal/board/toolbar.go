//go:build js && wasm

package board

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
)

func (b *Board) toolbar() app.UI {
	w, locked := b.Workspace, b.facts.solving
	return app.Div().Class("board-toolbar").Body(
		app.Div().Class("row").Body(
			b.button("All rooms", func() { b.show(workspace.Subject{}) }).Aria("pressed", b.view.Kind == workspace.Everything),
			b.searchBox(),
			b.button("List", func() { b.asList, b.hold = !b.asList, nil }).Class("quiet").Aria("pressed", b.asList).
				Title("Show this view as a table"),
			b.button("Larger", func() { b.large = !b.large; b.revealCursor() }).Class("quiet").Aria("pressed", b.large).
				Title("Larger cells, with scrolling").Disabled(!b.showsOverview()),
		),
		app.Div().Class("row").Body(
			b.historyButton("Undo", w.UndoLabel(), b.undo),
			b.historyButton("Redo", w.RedoLabel(), b.redo),
			b.pinAllMenu(),
			b.button("Close a room", func() { b.openForm(workspace.Room) }).Disabled(locked || len(b.loaded.Rooms) == 0),
			b.button("Teacher away", func() { b.openForm(workspace.Teacher) }).Disabled(locked).Hidden(len(b.loaded.Teachers) == 0),
			b.button("Repair", b.repair).Class(when(w.Score().Hard > 0, "primary")).
				Title("Make the timetable work again, moving as little as possible").Aria("disabled", locked).Disabled(!w.Started()),
		),
	)
}

// repair ignores a press during a run: a disabled button would drop the keyboard's focus.
func (b *Board) repair() {
	if !b.facts.solving {
		b.OnRepair(b.ctx)
	}
}

// historyButton is never really disabled, or it would lose the focus on its last step.
func (b *Board) historyButton(verb, label string, action func()) app.UI {
	return b.button(verb, action).Class("quiet").Aria("disabled", label == "").Title(verb + when(label != "", ": "+label))
}

func (b *Board) pinAllMenu() app.UI {
	toggle := b.button("Pin all", func() { b.pinMenu = !b.pinMenu }).Class("board-menu-button").
		Aria("expanded", b.pinMenu).Disabled(b.facts.solving || !b.Workspace.Started() && len(b.problem().Pins) == 0)
	if !b.pinMenu {
		return app.Div().Class("board-pin-menu").Body(toggle)
	}
	events := b.Workspace.EventsOf(b.view, b.Workspace.Timetable())
	item := func(text string, pinning workspace.Pinning) app.HTMLButton {
		return b.button(text, func() {
			b.pin(events, pinning)
			b.pinMenu = false
			b.focus(".board-pin-menu > button")
		}).Class("quiet")
	}
	anyPinned := slices.ContainsFunc(events, func(event int) bool { return b.facts.pinnings[event] != workspace.Unpinned })
	return app.Div().Class("board-pin-menu").Body(toggle, app.Div().Class("dialog").Body(
		app.P().Class("muted").Text("For the "+b.count(len(events))+" in this view. No search moves what is pinned."),
		item("Pin times and rooms", workspace.PinBoth),
		item("Pin times only", workspace.PinTime),
		item("Pin rooms only", workspace.PinRoom),
		item("Unpin all", workspace.Unpinned).Disabled(!anyPinned),
	))
}

// viewHeader names a calendar, and lists those of its events that it has no cell for.
func (b *Board) viewHeader() app.UI {
	if b.view.Kind == workspace.Everything {
		return app.Div().Hidden(true)
	}
	t := b.timetable()
	events := b.Workspace.EventsOf(b.view, t)
	about := []string{b.kindOf(b.view), b.count(len(events))}
	if b.view.Kind == workspace.Room {
		about = slices.Insert(about, 1, b.featureNames(b.loaded.Rooms[b.view.Index].Features))
	}
	if b.view.Kind == workspace.Student {
		about = append(about, b.burdenWords(b.Workspace.BurdenOf(b.view.Index).Counts))
	}
	about = slices.DeleteFunc(about, func(part string) bool { return part == "" })
	unplaced := slices.DeleteFunc(events, func(event int) bool { return t[event].Placed() })
	return app.Div().Class("board-heading").Body(
		app.H2().Text(b.view.Name(b.loaded)),
		app.P().Class("muted").Text(strings.Join(about, " · ")),
		b.button("Print", func() { b.OnPrint(b.ctx, b.view) }).Class("small").Title("Print this calendar"),
		b.button("Add to calendar", func() { b.OnExportCalendar(b.ctx, b.view) }).Class("small").Title("Download this calendar as an .ics file"),
		app.Div().Class("board-missing").Hidden(len(unplaced) == 0).Body(
			app.Span().Class("warn").Text(words.Thousands(len(unplaced))+" not placed:"),
			app.Ul().Class("board-chips").Body(each(b, unplaced, 30, b.chip)...),
		),
	)
}

func (b *Board) footer() app.UI {
	text := b.message.text
	switch {
	case text != "":
	case b.facts.solving:
		text = "This is what the search is trying now, gaps and all. The best timetable so far is kept."
	case b.Workspace.Started():
		text = "Drag to move, or click for details and pins. Arrow keys and Enter work too."
	}
	return app.Div().Class("board-footer").Body(
		app.P().Class("board-message", when(b.message.warning, "warning")).Title(text).Aria("live", "polite").Aria("atomic", true).Text(text),
		b.legend(),
		app.P().ID("board-keys").Hidden(true).Text(keyHelp),
	)
}

// legend explains the signs that are on show.
func (b *Board) legend() app.UI {
	var keys []app.UI
	add := func(shown bool, class, sign, text string) {
		if shown {
			keys = append(keys, app.Li().Body(app.Span().Class("swatch", class).Aria("hidden", true).Text(sign), app.Text(text)))
		}
	}
	held := b.hold != nil
	signs := held && b.showsOverview()
	narrow := signs && b.stage.layout != nil && !b.stage.layout.RoomsAcross
	add(held, "free", "+2", "Free, cost change")
	add(held && !signs, "blocked", "", "Blocked")
	add(signs, "blocked", "S", "Students busy")
	add(signs && len(b.loaded.Teachers) > 0, "blocked", "T", "Teacher busy")
	add(narrow, "blocked", "R", "Room taken")
	add(signs && b.loaded.CourseOf(b.hold.Event).Meetings > 1, "blocked", "D", "Same day")
	add(signs, "blocked", "O", "Order")
	add(narrow, "barred", "<", "Too small")
	add(narrow, "barred", "F", "Lacks a feature")
	add(held, "barred", when(narrow, "–"), "Ruled out")
	add(!held && len(b.facts.violations) > 0, "broken", "!", "Breaks a rule")
	add(!held && len(b.problem().Pins) > 0, "pinned", "", "Pinned")
	add(!held && (b.proposal != nil || b.facts.repairedFrom != nil), "changed", "", "Moved")
	add(!held && !b.asList && b.showsUnavailable(), "closed", "", "Unavailable")
	return app.Ul().Class("board-legend").Aria("label", "Key").Body(keys...)
}

func (b *Board) showsUnavailable() bool {
	subjects := []workspace.Subject{b.view}
	if b.showsOverview() {
		subjects = workspace.Subjects(b.loaded, workspace.Room)
	}
	return slices.ContainsFunc(subjects, func(s workspace.Subject) bool { return s.Unavailable(b.problem()).Len() > 0 })
}
