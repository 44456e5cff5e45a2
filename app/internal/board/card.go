//go:build js && wasm

package board

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/solver/model"
)

// card shows the selected event, and what can be done with it.
func (b *Board) card() app.UI {
	event := b.selected
	if event == model.None {
		return app.Div().Hidden(true)
	}
	p := b.loaded
	parts := []app.UI{
		app.Div().Class("title").Body(
			app.H3().Text(p.EventName(event)),
			b.button("×", func() { b.selected, b.hold = model.None, nil; b.focus(".board-view") }).Class("quiet", "small").Aria("label", "Close details"),
			app.P().Class("muted").Text(p.CourseOf(event).Title),
		),
		b.cardFacts(event),
		b.cardActions(event),
	}
	const mostViolations = 5
	listed := 0
	for _, violation := range b.facts.violations {
		if listed < mostViolations && slices.Contains(violation.Events, event) {
			parts, listed = append(parts, app.P().Class("note", "bad").Text(violation.Message)), listed+1
		}
	}
	if !b.facts.solving && !b.timetable()[event].Placed() {
		parts = append(parts, b.whyNot(event))
	}
	parts = append(parts, b.cardRules(event))
	return app.Section().Class("board-card", "stack").TabIndex(0).Aria("label", "Details of "+p.EventName(event)).Body(parts...)
}

func (b *Board) subjectLink(kind workspace.Kind, index int) app.UI {
	subject := workspace.Subject{Kind: kind, Index: index}
	return b.link(subject.Name(b.loaded), func() { b.show(subject) })
}

func (b *Board) cardActions(event int) app.UI {
	placed, locked, pinning := b.timetable()[event].Placed(), b.facts.solving, b.facts.pinnings[event]
	toggle := func(text string, part workspace.Pinning) app.UI {
		next, fixable := pinning^part, placed && (part == workspace.PinTime || b.timetable()[event].Room != model.None)
		if !placed {
			next = workspace.Unpinned
		}
		return b.button(text, func() { b.pin([]int{event}, next) }).Class("small").
			Aria("pressed", pinning&part != 0).Disabled(locked).Hidden(!fixable && pinning&part == 0)
	}
	move := b.button("Move", func() { b.carry(event) }).Title("Pick it up, then click a place or use the arrow keys")
	switch {
	case b.hold != nil && !b.pointer.dragging:
		move = b.button("Put back", b.putBack)
	case !placed:
		move.Text("Place")
	}
	return app.Div().Class("actions").Body(
		move.Class("small").Disabled(locked),
		b.button("Take out", func() { b.takeOut(event); b.focus(".board-card") }).Class("small").
			Title("Send it to the unplaced list").Disabled(locked).Hidden(!placed),
		toggle("Pin time", workspace.PinTime),
		toggle("Pin room", workspace.PinRoom),
	)
}
