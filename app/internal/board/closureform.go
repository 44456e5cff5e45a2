//go:build js && wasm

package board

import (
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// closureForm is the form that closes a room or marks a teacher away. Its
// values stay in the page until it is sent.
type closureForm struct {
	open bool
	kind workspace.Kind
}

// openForm starts with the room or teacher in view, or that of the selected event.
func (b *Board) openForm(kind workspace.Kind) {
	who := model.None
	switch event := b.selected; {
	case b.view.Kind == kind:
		who = b.view.Index
	case event == model.None:
	case kind == workspace.Room:
		who = b.timetable()[event].Room
	case len(b.loaded.CourseOf(event).Teachers) > 0:
		who = b.loaded.CourseOf(event).Teachers[0]
	}
	b.form, b.tab = closureForm{open: true, kind: kind}, changesTab
	b.selected, b.hold, b.proposal = model.None, nil, nil
	b.afterRender(".board-form", func(form webapi.Value) {
		form.Call("reset")
		if who != model.None {
			form.Get("who").Set("value", who)
		}
		form.Get("who").Call("focus")
	})
}

func (b *Board) closureForm() app.UI {
	const midnight = 24 * 60
	if !b.form.open {
		return app.Div().Hidden(true)
	}
	title, label, verb := "Close a room", "Room", "Close room"
	if b.form.kind == workspace.Teacher {
		title, label, verb = "Mark a teacher away", "Teacher", "Mark away"
	}
	var days []app.UI
	for _, day := range b.loaded.Week.Days() {
		days = append(days, choice(int(day.Weekday), day.Weekday.String()))
	}
	return app.Form().Class("board-form").Aria("label", title).OnSubmit(b.onClose).Body(
		app.H3().Text(title),
		field("who", label, b.whoChoices()),
		field("day", "Day", append(days, choice(model.None, "All week"))),
		field("from", "From", b.timeChoices(choice(0, "Start of day"), func(p model.Period) model.Clock { return p.Start })),
		field("to", "To", b.timeChoices(choice(midnight, "End of day"), func(p model.Period) model.Clock { return p.End })),
		app.Div().Class("row").Body(
			app.Button().Type("submit").Class("primary").Text(verb),
			b.button("Cancel", func() { b.form.open = false; b.focus(".board-panel") }),
		),
	)
}

func choice(value int, text string) app.UI { return app.Option().Attr("value", value).Text(text) }

func field(name, label string, choices []app.UI) app.UI {
	return app.Label().Class("field", name).Body(app.Span().Text(label), app.Select().Name(name).Body(choices...))
}

// whoChoices lists teachers by name, and rooms in the order of the grid.
func (b *Board) whoChoices() []app.UI {
	subjects := workspace.Subjects(b.loaded, b.form.kind)
	if b.form.kind == workspace.Teacher {
		slices.SortFunc(subjects, func(x, y workspace.Subject) int { return strings.Compare(x.Name(b.loaded), y.Name(b.loaded)) })
	}
	var choices []app.UI
	for _, subject := range subjects {
		choices = append(choices, choice(subject.Index, subject.Name(b.loaded)))
	}
	return choices
}

func (b *Board) timeChoices(first app.UI, of func(model.Period) model.Clock) []app.UI {
	choices := []app.UI{first}
	for _, clock := range distinctTimes(b.loaded.Week, of) {
		choices = append(choices, choice(int(clock), clock.String()))
	}
	return choices
}

func (b *Board) onClose(ctx app.Context, e app.Event) {
	e.PreventDefault()
	value := func(name string) int {
		number, _ := strconv.Atoi(fromApp(ctx.JSSrc()).Get(name).Get("value").String())
		return number
	}
	closure := workspace.Closure{Subject: workspace.Subject{Kind: b.form.kind, Index: value("who")}}
	day, from, to := value("day"), model.Clock(value("from")), model.Clock(value("to"))
	for slot, period := range b.loaded.Week {
		if (day == model.None || day == int(period.Day)) && from < to && period.Start < to && from < period.End {
			closure.Slots.Add(slot)
		}
	}
	if closure.Slots.Len() == 0 {
		b.warn("No period falls between those times. Choose an earlier start or a later end.")
		return
	}
	b.Workspace.Close(closure)
	b.form.open = false
	text, next := closure.Subject.Name(b.loaded)+" is unavailable: "+words.Slots(b.loaded.Week, closure.Slots)+". ", ".board-panel"
	if score := b.Workspace.Score(); score.Hard > score.Misenrolled {
		text, next = text+"Press Repair to move what that displaces.", ".board-toolbar .primary"
	}
	b.say(text)
	b.focus(next)
}
