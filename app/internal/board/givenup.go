//go:build js && wasm

package board

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/diagnose"
)

// givenUp says who has a clash or too few seats, where that was allowed.
func (b *Board) givenUp() app.UI {
	if b.facts.solving || !workspace.GivesUp(b.problem()) {
		return app.Div().Hidden(true)
	}
	if b.facts.givenUp == nil {
		given := diagnose.GivenUpBy(b.problem(), b.Workspace.Timetable())
		b.facts.givenUp = &given
	}
	given := b.facts.givenUp
	if given.Nothing() {
		return app.Div().Hidden(true)
	}
	var students [][]diagnose.StudentClash
	for rest := given.Clashes; len(rest) > 0; {
		own := slices.IndexFunc(rest, func(clash diagnose.StudentClash) bool { return clash.Student != rest[0].Student })
		if own < 0 {
			own = len(rest)
		}
		students, rest = append(students, rest[:own]), rest[own:]
	}
	const first = 4
	return app.Div().Class("board-given-up").Body(
		app.Div().Class("board-line").Body(
			app.H3().Class("warn").Text("Given up"),
			b.button("Export the list", func() { b.OnExportGivenUp(b.ctx) }).Class("small"),
		),
		app.P().Text(given.Summary(b.problem())+"."),
		app.Ul().Class("board-rows").Hidden(len(given.Overfull) == 0).Body(each(b, given.Overfull, first, b.overfullRow)...),
		app.Ul().Class("board-rows").Hidden(len(students) == 0).Body(each(b, students, first, b.clashingStudentRow)...),
	)
}

func (b *Board) overfullRow(over diagnose.Overfull) app.UI {
	return app.Li().Body(
		b.eventLink(over.Event),
		app.P().Class("muted").Text(words.Count(over.Seats, "seat")+" short: "+b.whenAndWhere(over.Event)),
	)
}

func (b *Board) clashingStudentRow(clashes []diagnose.StudentClash) app.UI {
	const named = 3
	t, parts := b.Workspace.Timetable(), []app.UI{b.subjectLink(workspace.Student, clashes[0].Student)}
	for _, clash := range clashes[:min(len(clashes), named)] {
		first, second := clash.Events[0], clash.Events[1]
		parts = append(parts, app.P().Class("muted").Text(
			b.loaded.CourseOf(first).Name+" and "+b.loaded.CourseOf(second).Name+", "+b.loaded.TimeLabel(first, t[first].Slot)))
	}
	if len(clashes) > named {
		parts = append(parts, app.P().Class("muted").Text("And "+words.Thousands(len(clashes)-named)+" more"))
	}
	return app.Li().Body(parts...)
}
