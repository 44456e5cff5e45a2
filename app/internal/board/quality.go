//go:build js && wasm

package board

import (
	"fmt"
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// quality breaks down the soft cost, and shows how the rooms are used.
func (b *Board) quality() []app.UI {
	if !b.Workspace.Started() {
		return []app.UI{app.P().Class("muted").Text("Once there is a timetable, this shows how well it serves the " + words.Students(b.loaded) + " and uses the rooms.")}
	}
	if b.costsNothing() || b.clashPrice() > 0 {
		return []app.UI{b.clashingPairs(), app.P().Class("muted").Text("The audit has the students’ clashes, and the use of the rooms.")}
	}
	parts := []app.UI{b.givenUp(), b.costs(), b.clashingPairs(), b.brokenWishes()}
	// The rest is dear to draw, and nobody could read it as it changed.
	if b.facts.solving {
		return parts
	}
	return append(parts, b.worstServed(), app.Div().Body(app.H3().ID("board-use").Text("Rooms in use, % by hour"), b.roomUse()))
}

func (b *Board) worstServed() app.UI {
	if b.Workspace.Score().Weighted(b.problem().Weights) == 0 {
		return app.Div().Hidden(true)
	}
	var rows []app.UI
	for _, burden := range b.facts.worstServed() {
		rows = append(rows, app.Li().Body(
			b.subjectLink(workspace.Student, burden.Student),
			app.Span().Class("muted").Text(b.burdenWords(burden.Counts)),
		))
	}
	return app.Div().Body(app.H3().Text(b.studentsLabel()+" worst served"), app.Ul().Class("board-worst").Body(rows...))
}

func (b *Board) studentsLabel() string {
	if b.loaded.Curricula {
		return "Curricula"
	}
	return "Students"
}

// roomUse is a table of days by the hours in which periods start.
func (b *Board) roomUse() app.UI {
	const hour, fewHours = 60, 10
	week, use := b.loaded.Week, workspace.RoomUse(b.problem(), b.Workspace.Timetable())
	hours := distinctTimes(week, func(p model.Period) model.Clock { return p.Start / hour })

	heads := []app.UI{app.Td()}
	for _, start := range hours {
		heads = append(heads, app.Th().Scope("col").Aria("label", (start*hour).String()).Text(int(start)))
	}
	var rows []app.UI
	for _, day := range week.Days() {
		sums := make([]workspace.Use, len(hours))
		for slot := day.First; slot < day.First+day.Periods; slot++ {
			sum := &sums[slices.Index(hours, week[slot].Start/hour)]
			sum.Used, sum.Open = sum.Used+use[slot].Used, sum.Open+use[slot].Open
		}
		cells := []app.UI{app.Th().Scope("row").Text(day.Weekday.String()[:3])}
		for _, sum := range sums {
			cells = append(cells, useCell(sum))
		}
		rows = append(rows, app.Tr().Body(cells...))
	}
	return app.Table().Class("board-use", when(len(hours) > fewHours, "dense")).Aria("labelledby", "board-use").Body(app.THead().Body(app.Tr().Body(heads...)), app.TBody().Body(rows...))
}

func useCell(use workspace.Use) app.UI {
	if use.Open == 0 {
		return app.Td()
	}
	percent := (100*use.Used + use.Open/2) / use.Open
	return app.Td().Attr("style", fmt.Sprintf("--use:%d%%", percent*2/5+3)).Text(percent)
}
