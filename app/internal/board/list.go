//go:build js && wasm

package board

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/words"
)

const listPageLength = 50

// list is the view as a table, in order of time: the canvas's equivalent for those who cannot use it.
func (b *Board) list() app.UI {
	t := b.timetable()
	events := b.Workspace.EventsOf(b.view, t)
	// As unsigned numbers, the slots of unplaced events sort last.
	slices.SortFunc(events, func(x, y int) int {
		return cmp.Or(cmp.Compare(uint(t[x].Slot), uint(t[y].Slot)), t[x].Room-t[y].Room, x-y)
	})
	lastPage := max(0, len(events)-1) / listPageLength
	page := min(b.listPage, lastPage)
	first, end := page*listPageLength, min((page+1)*listPageLength, len(events))

	var heads, rows []app.UI
	for _, name := range []string{"When", "Room", "Name", "Title", "Teachers", "Students", "Notes"} {
		heads = append(heads, app.Th().Scope("col").Hidden(b.loaded.Numbered && (name == "Title" || name == "Teachers")).Text(name))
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

func (b *Board) listRow(event int) app.UI {
	p, place := b.loaded, b.timetable()[event]
	time, room := "Not placed", ""
	if place.Placed() {
		time, room = b.timeOf(event, place.Slot), p.Rooms[place.Room].Name
	}
	return app.Tr().Class(when(event == b.selected, "selected")).Body(
		app.Td().Text(time),
		app.Td().Text(room),
		app.Th().Scope("row").Body(b.eventLink(event)),
		app.Td().Hidden(p.Numbered).Text(p.CourseOf(event).Title),
		app.Td().Hidden(p.Numbered).Text(b.teachersOf(event)),
		app.Td().Text(words.Thousands(p.Enrolment(p.CourseOf(event)))),
		app.Td().Text(strings.Join(b.notes(event), ". ")),
	)
}
