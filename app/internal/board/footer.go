//go:build js && wasm

package board

import (
	"cmp"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/board/overview"
	"slotwise/app/internal/workspace"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

func (b *Board) footer() app.UI {
	text := b.message.text
	switch {
	case text != "":
	case b.facts.solving:
		text = "This is what the search is trying now, gaps and all. The best timetable so far is kept."
	case b.painting():
		text = strokeHelp
	case b.Workspace.Started():
		text = "Drag to move, or click for details and pins. Arrow keys and Enter work too."
	}
	return app.Div().Class("board-footer").Body(
		app.P().Class("board-message", when(b.message.warning, "warning")).Title(text).Aria("live", "polite").Aria("atomic", true).Text(text),
		app.Ul().Class("board-legend").Aria("label", "Key").Body(b.legend()...),
		app.P().ID("board-keys").Hidden(true).Text(cmp.Or(when(b.painting(), strokeHelp), keyHelp)),
	)
}

// legend explains the signs that are on show.
func (b *Board) legend() []app.UI {
	var keys []app.UI
	add := func(shown bool, class, sign, text string) {
		if shown {
			keys = append(keys, app.Li().Body(app.Span().Class("swatch", class).Aria("hidden", true).Text(sign), app.Text(text)))
		}
	}
	if b.hold == nil {
		closures := b.closuresOnShow()
		add(len(b.facts.violations) > 0, "broken", "!", "Breaks a rule")
		add(!b.asList && len(b.clashing()) > 0, "clash", "", "Clash")
		add(len(b.problem().Pins) > 0, "pinned", "", "Pinned")
		add(b.proposal != nil || b.facts.repairedFrom != nil, "changed", "", "Moved")
		add(b.showsOverview() && b.filter.Department != "", "other", "", "Other departments")
		add(b.showsOverview() && b.style.Weeks != 0 && b.filter.Week == 0, "some-weeks", "", "Meets some weeks")
		add(slices.ContainsFunc(closures, func(c grid.Closure) bool { return !c.Partial }), "closed", "", "Unavailable")
		add(slices.ContainsFunc(closures, func(c grid.Closure) bool { return c.Partial }), "closed partly", "", "Closed some weeks")
		add(len(b.avoided()) > 0, string(ratherNot), "", "Rather not")
		return keys
	}
	signs := b.showsOverview()
	narrow := signs && b.stage.layout != nil && !b.stage.layout.RoomsAcross
	add(!b.costsNothing(), "free", "+2", cmp.Or(when(b.clashPrice() > 0, "Free, change in clashes"), "Free, cost change"))
	add(b.costsNothing(), "free", "0", "Free")
	add(!signs, "blocked", "", "Blocked")
	for _, obstacle := range signedObstacles {
		verdict := verdicts[obstacle]
		// Wide cells spell these out.
		spelled := obstacle == diagnose.RoomTaken || verdict.State == overview.Barred
		add(signs && b.hand.met[obstacle] && (narrow || !spelled), stateClasses[verdict.State], verdict.Sign, wordFor(verdict))
	}
	add(true, "barred", when(narrow, "–"), "Ruled out")
	add(slices.ContainsFunc(b.hand.Slots, func(slots []int) bool { return len(slots) > 1 }), "", "…", "Several times")
	return keys
}

// roomSubject is the whole timetable for no room, which is never closed.
func roomSubject(room int) workspace.Subject {
	if room == model.None {
		return workspace.Subject{}
	}
	return workspace.Subject{Kind: workspace.Room, Index: room}
}

// closuresOf lists the times at which a subject is unavailable in the week on show.
func (b *Board) closuresOf(subject workspace.Subject) []grid.Closure {
	var closed []model.Time
	if subject.Kind == workspace.Room {
		closed = b.problem().Rooms[subject.Index].Closed
	}
	return b.style.Closures(subject.Unavailable(b.problem()), closed, b.filter.Week)
}

func (b *Board) closuresOnShow() []grid.Closure {
	if b.asList {
		return nil
	}
	if !b.showsOverview() {
		return b.closuresOf(b.view)
	}
	var closures []grid.Closure
	for room := range b.loaded.Rooms {
		if b.style.Buildings.Has(b.filter.Building, room) {
			closures = append(closures, b.closuresOf(roomSubject(room))...)
		}
	}
	shown := b.shownDays()
	return slices.DeleteFunc(closures, func(closure grid.Closure) bool { return !shown.Has(closure.Day) })
}
