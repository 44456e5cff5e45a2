//go:build js && wasm

package board

import (
	"cmp"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/rules"
	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// paint is what a brush leaves in a period. Its value is the CSS class of such a period.
type paint string

const (
	unavailable paint = "closed"
	ratherNot   paint = "rather-not"
	available   paint = "cleared"
)

// brush is what a stroke over the calendar, or the closure form, marks its periods as.
type brush struct {
	paint paint
	// weight is as it was typed, or empty if it has not been.
	weight string
	// used is set once it has marked something.
	used bool
}

// paintable reports whether a subject has a week of its own to paint.
func paintable(subject workspace.Subject) bool {
	return subject.Kind == workspace.Room || subject.Kind == workspace.Teacher || subject.Kind == workspace.Student
}

// painting reports whether the calendar on show is under the brush, as it is while the closure form is open.
func (b *Board) painting() bool { return b.form.open && !b.asList && paintable(b.view) }

// startPainting opens a subject's week, or else the one on show, or else the first that there is.
func (b *Board) startPainting(subject workspace.Subject) {
	if paintable(subject) {
		b.view = subject
	}
	for _, kind := range []workspace.Kind{b.view.Kind, workspace.Teacher, workspace.Room, workspace.Student} {
		if paintable(workspace.Subject{Kind: kind}) && kind.Count(b.loaded) > 0 {
			b.openForm(kind)
			return
		}
	}
}

func (b *Board) brushBar() app.UI {
	if !b.painting() {
		return app.Div().Hidden(true)
	}
	own := &b.form.brush
	button := func(text string, with paint) app.UI {
		return b.button(text, func() { own.paint = with }).Class("small").Aria("pressed", own.paint == with).
			Body(app.Span().Class("swatch", string(with)).Aria("hidden", true), app.Text(text))
	}
	_, valid := b.brushWeight()
	return app.Div().Class("board-brush").Role("group").Aria("label", "Brush").Body(
		button("Unavailable", unavailable), button("Rather not", ratherNot), button("Clear", available),
		app.Label().Class("row").Hidden(own.paint != ratherNot).Title("What each class in those periods adds to the soft cost").Body(
			app.Text("Weight"),
			app.Input().ID("brush-weight").Type("text").Attr("inputmode", "numeric").Attr("autocomplete", "off").Placeholder(rules.UsualWeight).
				Aria("invalid", !valid).Aria("describedby", "brush-note").
				OnInput(func(ctx app.Context, _ app.Event) { b.form.brush.weight = ctx.JSSrc().Get("value").String() }),
		),
		app.P().ID("brush-note").Class(cmp.Or(when(valid, "muted"), "bad")).
			Text(cmp.Or(when(!valid, rules.WeightRemedy(1)), "Drag over the week, or click a day's name.")),
		b.button("Done", b.closeForm).Class("small"),
	)
}

// brushWeight is 0 for any brush but "rather not".
func (b *Board) brushWeight() (weight int, valid bool) {
	if b.form.brush.paint != ratherNot {
		return 0, true
	}
	return rules.ReadWeight(cmp.Or(b.form.brush.weight, rules.UsualWeight), 1)
}

// paintOver marks periods of the subject on show, as one step, and reports whether it could.
func (b *Board) paintOver(slots model.SlotSet, with paint) bool {
	w, name, times := b.Workspace, b.view.Owner(b.loaded), words.Slots(b.loaded.Week, slots)
	weight, valid := b.brushWeight()
	before, text := w.Score(), name+" is unavailable: "+times+"."
	switch {
	case with == available:
		w.Clear(b.view, slots)
		text = name + " is available: " + times + "." + b.leftIn(slots)
	case !valid:
		b.warn("Nothing was marked, since the weight is not valid. " + rules.WeightRemedy(1))
		b.focus("#brush-weight")
		return false
	default:
		w.Close(workspace.Closure{Subject: b.view, Slots: slots, Weight: weight})
		text = cmp.Or(when(weight > 0, "Rather not, for "+name+": "+times+"."), text)
	}
	if b.form.brush.used = true; w.Score().Hard > before.Hard {
		b.say(text + " Press Repair to move what that displaces.")
	} else {
		b.say(text + rules.Effect(before, w.Score()))
	}
	return true
}

// leftIn says, after a space, what clearing has not removed from some periods.
func (b *Board) leftIn(slots model.SlotSet) string {
	avoided, closures := b.avoided(), b.closuresOf(b.view)
	for slot := range slots.All() {
		if grid.ClosedWeeks(closures, b.loaded.Week[slot]) != 0 {
			return " The closures that its file gives by the clock stay."
		}
		if avoided[slot] > 0 {
			return " The “rather not” that is left is for everyone: see Rules."
		}
	}
	return ""
}
