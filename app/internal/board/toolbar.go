//go:build js && wasm

package board

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board/overview"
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
			b.button("Larger", func() { b.toggleZoom(overview.Large) }).Class("quiet").Aria("pressed", b.zoom == overview.Large).
				Title("Larger cells, with scrolling").Disabled(!b.showsOverview()),
		),
		app.Div().Class("row").Body(
			b.historyButton("Undo", w.UndoLabel(), b.undo),
			b.historyButton("Redo", w.RedoLabel(), b.redo),
			b.pinAllMenu(),
			b.button("Close a room", func() { b.openForm(workspace.Room) }).Disabled(locked || len(b.loaded.Rooms) == 0).Hidden(b.isSchedule()),
			b.button("Teacher away", func() { b.openForm(workspace.Teacher) }).Disabled(locked).Hidden(len(b.loaded.Teachers) == 0),
			b.button("Repair", b.repair).Class(when(w.Score().Hard > 0 && (!b.isSchedule() || b.needsRepair()), "primary")).
				Title("Make the timetable work again, moving as little as possible").Aria("disabled", locked).Disabled(!w.Started()),
		),
	)
}

// repair ignores a press during a run: a disabled button would drop the keyboard's focus.
func (b *Board) repair() {
	if !b.facts.solving {
		b.OnRepair(b.ctx, false)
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
	events, scope := b.eventsToPin()
	item := func(text string, pinning workspace.Pinning) app.HTMLButton {
		return b.button(text, func() {
			b.pin(events, pinning)
			b.pinMenu = false
			b.focus(".board-pin-menu > button")
		}).Class("quiet")
	}
	anyPinned := slices.ContainsFunc(events, func(event int) bool { return b.facts.pinnings[event] != workspace.Unpinned })
	return app.Div().Class("board-pin-menu").Body(toggle, app.Div().Class("dialog").Body(
		app.P().Class("muted").Text("For the "+b.count(len(events))+scope+". No search moves what is pinned."),
		item("Pin times and rooms", workspace.PinBoth),
		item("Pin times only", workspace.PinTime),
		item("Pin rooms only", workspace.PinRoom),
		item("Unpin all", workspace.Unpinned).Disabled(!anyPinned),
	))
}

// viewHeader names a calendar, and lists those of its events that it has no cell for.
func (b *Board) viewHeader() app.UI {
	if b.view.Kind == workspace.Everything {
		return b.filterBar()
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
		b.weekPicker(),
		b.button("Paint", func() { b.startPainting(b.view) }).Class("small").Title("Mark times as unavailable or “rather not”").
			Hidden(!paintable(b.view) || b.form.open || len(b.problem().Rules) == 0 && b.tab != rulesTab).Disabled(b.facts.solving),
		b.button("Print", func() { b.OnPrint(b.ctx, b.view) }).Class("small").Title("Print this calendar"),
		b.button("Add to calendar", func() { b.OnExportCalendar(b.ctx, b.view) }).Class("small").Title("Download this calendar as an .ics file"),
		app.Div().Class("board-missing").Hidden(len(unplaced) == 0).Body(
			app.Span().Class("warn").Text(words.Thousands(len(unplaced))+" not placed:"),
			app.Ul().Class("board-chips").Body(each(b, unplaced, 30, b.chip)...),
		),
	)
}
