//go:build js && wasm

package board

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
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
	return app.Section().Class("board-card", "stack").TabIndex(0).Aria("label", "Details of "+p.EventName(event)).Body(parts...)
}

func (b *Board) cardFacts(event int) app.UI {
	p, place := b.loaded, b.timetable()[event]
	course := p.CourseOf(event)
	var rows []app.UI
	add := func(name string, values ...app.UI) {
		if len(values) > 0 {
			rows = append(rows, app.Dt().Text(name), app.Dd().Body(values...))
		}
	}
	if place.Placed() {
		add("When", app.Text(b.timeOf(event, place.Slot)))
		add("Room", b.subjectLink(workspace.Room, place.Room), app.Span().Class("muted").Text(words.Count(p.Rooms[place.Room].Capacity, "seat")))
	} else {
		add("When", app.Span().Class("warn").Text("Not placed"), app.Span().Class("muted").Text(words.Count(course.Length, "period")))
	}
	var teachers []app.UI
	for _, teacher := range course.Teachers {
		teachers = append(teachers, b.subjectLink(workspace.Teacher, teacher))
	}
	add("Teachers", teachers...)
	add("Students", app.Text(words.Thousands(p.Enrolment(course))))
	if len(course.Features) > 0 {
		add("Needs", app.Text(b.featureNames(course.Features)))
	}
	if course.Meetings > 1 {
		add("Course", b.subjectLink(workspace.Course, p.Events[event].Course), app.Span().Class("muted").Text(words.Count(course.Meetings, "meeting")))
	}
	return app.Dl().Class("facts").Body(rows...)
}

func (b *Board) subjectLink(kind workspace.Kind, index int) app.UI {
	subject := workspace.Subject{Kind: kind, Index: index}
	return b.link(subject.Name(b.loaded), func() { b.show(subject) })
}

func (b *Board) cardActions(event int) app.UI {
	placed, locked, pinning := b.timetable()[event].Placed(), b.facts.solving, b.facts.pinnings[event]
	toggle := func(text string, part workspace.Pinning) app.UI {
		next := pinning ^ part
		if !placed {
			next = workspace.Unpinned
		}
		return b.button(text, func() { b.pin([]int{event}, next) }).Class("small").
			Aria("pressed", pinning&part != 0).Disabled(locked).Hidden(!placed && pinning&part == 0)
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
