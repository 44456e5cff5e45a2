//go:build js && wasm

package board

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

const listPageLength = 50

// list is the view as a table, in order of time: the canvas's equivalent for those who cannot use it.
func (b *Board) list() app.UI {
	t := b.timetable()
	events := b.Workspace.EventsOf(b.view, t)
	starts := b.startsInWeek(events)
	slices.SortFunc(events, func(x, y int) int { return cmp.Or(starts[x]-starts[y], t[x].Room-t[y].Room, x-y) })
	lastPage := max(0, len(events)-1) / listPageLength
	page := min(b.listPage, lastPage)
	first, end := page*listPageLength, min((page+1)*listPageLength, len(events))

	var heads, rows []app.UI
	for _, name := range []string{"When", "Room", "Name", "Title", "Teachers", "Students", "Notes"} {
		heads = append(heads, app.Th().Scope("col").Hidden(b.lacksColumn(name)).Text(name))
	}
	for _, event := range events[first:end] {
		rows = append(rows, b.listRow(event))
	}
	turn := func(text string, to int) app.UI {
		possible := to >= 0 && to <= lastPage
		return b.button(text, func() { b.listPage = min(max(to, 0), lastPage) }).Class("small").Aria("disabled", !possible)
	}
	return app.Article().Class("board-view", "board-list").TabIndex(0).Aria("label", b.view.Name(b.loaded)+" as a list").Body(
		app.Div().Class("row").Hidden(lastPage == 0).Body(
			turn("Earlier", page-1), turn("Later", page+1),
			app.Span().Class("muted").Aria("live", "polite").Text(fmt.Sprintf("%d to %d of %s", first+1, end, b.count(len(events)))),
		),
		app.Table().Class("data").Body(app.THead().Body(app.Tr().Body(heads...)), app.TBody().Body(rows...)),
	)
}

func (b *Board) lacksColumn(name string) bool {
	p := b.loaded
	return name == "Title" && (p.Numbered || p.Curricula) || name == "Teachers" && (p.Numbered || len(p.Offerings) > 0 && len(p.Teachers) == 0)
}

// startsInWeek returns, by event, the minute of the week at which each of some
// events first starts. Days go in the week's own order, and unplaced events come last.
func (b *Board) startsInWeek(events []int) []int {
	const day = 24 * 60
	t, days := b.timetable(), b.loaded.Week.Days()
	starts := make([]int, len(t))
	for _, event := range events {
		if starts[event] = (len(days) + 1) * day; t[event].Placed() {
			at := b.loaded.When(event, t[event].Slot)
			first := slices.IndexFunc(days, func(d model.Day) bool { return at.Days.Has(d.Weekday) })
			if first < 0 {
				first = len(days)
			}
			starts[event] = first*day + int(at.Start)
		}
	}
	return starts
}

func (b *Board) listRow(event int) app.UI {
	p, place := b.problem(), b.timetable()[event]
	time, room := "Not placed", ""
	if place.Placed() {
		time, room = b.timeOf(event, place.Slot), words.Room(p, place.Room)
	}
	people, known := b.classSize(event)
	if p.Curricula {
		people = p.CourseOf(event).Size
	}
	return app.Tr().Class(when(event == b.selected, "selected")).Body(
		app.Td().Text(time),
		app.Td().Text(room),
		app.Th().Scope("row").Body(b.eventLink(event)),
		app.Td().Hidden(b.lacksColumn("Title")).Text(p.CourseOf(event).Title),
		app.Td().Hidden(b.lacksColumn("Teachers")).Text(b.teachersOf(event)),
		app.Td().Text(when(known, words.Thousands(people))),
		app.Td().Text(strings.Join(b.notes(event), ". ")),
	)
}
