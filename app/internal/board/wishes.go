//go:build js && wasm

package board

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
	"slotwise/solver/diagnose"
)

// clashingPairs lists the pairs of classes on which students put up with a clash.
func (b *Board) clashingPairs() app.UI {
	if b.facts.solving || b.Workspace.Score().StudentConflicts == 0 {
		return app.Div().Hidden(true)
	}
	breakdown, p := b.facts.brokenDown(), b.problem()
	row := func(clash diagnose.Clash) app.UI {
		key := fold{"clash", slices.Index(breakdown.Clashes, clash)}
		return app.Li().Body(
			app.Div().Class("board-line").Body(b.clashPair(clash), b.foldButton(b.students(clash.Students), key).Title("List them")),
			b.clashNote(clash),
			b.studentList(key, func() []int {
				second := p.CourseOf(clash.Events[1]).Students
				return slices.DeleteFunc(slices.Clone(p.CourseOf(clash.Events[0]).Students), func(student int) bool { return !slices.Contains(second, student) })
			}),
		)
	}
	return app.Div().Body(
		app.H3().Text(words.Count(b.Workspace.Score().StudentConflicts, words.StudentNoun(p)+" clash")),
		app.P().Class("muted").Text("On "+words.Count(breakdown.ClashingPairs, "pair")+" of classes, the worst first:"),
		app.Ul().Class("board-rows", "board-clashes").Body(each(b, breakdown.Clashes, 5, row)...),
	)
}

func (b *Board) clashPair(clash diagnose.Clash) app.UI {
	return app.P().Body(b.eventLink(clash.Events[0]), app.Span().Text(" and "), b.eventLink(clash.Events[1]))
}

func (b *Board) clashNote(clash diagnose.Clash) app.UI {
	t := b.Workspace.Timetable()
	first, second := b.timeOf(clash.Events[0], t[clash.Events[0]].Slot), b.timeOf(clash.Events[1], t[clash.Events[1]].Slot)
	text := "Both at " + first
	if first != second {
		text = first + " and " + second
	}
	return app.P().Class("muted").Text(text + when(clash.Travel, ": too little time to travel"))
}

func (b *Board) brokenWishes() app.UI {
	if b.facts.solving || b.Workspace.Score().RuleCost == 0 {
		return app.Div().Hidden(true)
	}
	breakdown := b.facts.brokenDown()
	row := func(wish diagnose.Wish) app.UI {
		return app.Li().Body(
			app.Div().Class("board-line").Body(app.P().Text(wish.Message), app.Strong().Title("Its cost").Text(words.Thousands(wish.Cost))),
			app.Div().Class("row").Body(b.eventLinks(wish.Message, wish.Events)...),
		)
	}
	return app.Div().Hidden(breakdown.BrokenWishes == 0).Body(
		app.H3().Text(words.Count(breakdown.BrokenWishes, "broken wish")),
		app.Ul().Class("board-rows", "board-wishes").Body(each(b, breakdown.Wishes, 5, row)...),
	)
}
