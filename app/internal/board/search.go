//go:build js && wasm

package board

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
)

const mostMatches = 12

// search is the state of the one box that finds any calendar.
type search struct {
	open    bool
	matches []workspace.Subject
	total   int
	active  int
}

func matchID(index int) string { return "board-match-" + strconv.Itoa(index) }

// searchBox leaves the text to the browser: a render that wrote it back would race the typing.
func (b *Board) searchBox() app.UI {
	s := &b.search
	label := "Find a room, teacher, student or course"
	switch {
	case b.loaded.Numbered:
		label = "Find a room, student or event"
	case b.loaded.Curricula:
		label = "Find a room, teacher, curriculum or course"
	case len(b.loaded.Offerings) > 0 && len(b.loaded.Teachers) == 0:
		label = "Find a room, student, course or class"
	}
	listed := s.open && len(s.matches) > 0
	input := app.Input().Type("search").Placeholder(label).Aria("label", label).Role("combobox").
		Aria("autocomplete", "list").Aria("expanded", listed).Aria("controls", "board-matches").
		Attr("autocomplete", "off").Attr("spellcheck", "false").
		OnInput(b.onQuery).OnFocus(b.onQuery).OnBlur(func(app.Context, app.Event) { b.search.open = false })
	if listed {
		input.Aria("activedescendant", matchID(s.active))
	}
	var options []app.UI
	for index, subject := range s.matches {
		options = append(options, app.Li().ID(matchID(index)).Role("option").Aria("selected", index == s.active).
			DataSet("act", b.act(func() { b.pickMatch(subject) })).
			Body(app.Span().Text(subject.Name(b.loaded)), app.Span().Class("muted").Text(b.kindOf(subject))))
	}
	note := when(s.total > len(s.matches), words.Thousands(s.total-len(s.matches))+" more. Type to narrow them down.")
	if s.total == 0 {
		note = "Nothing has that name."
	}
	return app.Div().Class("board-search").Body(
		input,
		// A press on the list must not take the focus, which would close it before the click.
		app.Div().Class("dialog").Hidden(!s.open).OnMouseDown(func(_ app.Context, e app.Event) { e.PreventDefault() }).Body(
			app.Ul().ID("board-matches").Role("listbox").Aria("label", "Matches").Hidden(!listed).Body(options...),
			app.P().Class("muted").Aria("live", "polite").Text(when(s.open, note)),
		),
	)
}

func (b *Board) onQuery(ctx app.Context, _ app.Event) {
	b.search = search{open: true}
	b.search.matches, b.search.total = b.Workspace.Search(ctx.JSSrc().Get("value").String(), mostMatches)
}

func (b *Board) onSearchKey(key string) bool {
	s := &b.search
	count := len(s.matches)
	switch {
	case key == "Escape" && s.open:
		s.open = false
	case count == 0:
		return false
	case key == "ArrowDown":
		s.open, s.active = true, (s.active+1)%count
	case key == "ArrowUp":
		s.open, s.active = true, (s.active+count-1)%count
	case key == "Enter" && s.open:
		b.pickMatch(s.matches[s.active])
	default:
		return false
	}
	return true
}

func (b *Board) pickMatch(subject workspace.Subject) {
	b.find(".board-search input").Set("value", "")
	b.show(subject)
	b.focus(".board-view")
}
