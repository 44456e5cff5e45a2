//go:build js && wasm

package ui

import (
	"fmt"
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/bridge/webapi"
)

// go-app keeps an element's old handler unless its scope differs, and all the
// handlers here share their code. So each scope must name whatever its closure
// captures that can differ between renders.

func (s *Shell) button(label string, do func(), scope ...any) app.HTMLButton {
	return app.Button().Type("button").Text(label).OnClick(func(app.Context, app.Event) {
		do()
		s.publish()
	}, label, fmt.Sprint(scope...))
}

func (s *Shell) iconButton(picture icon, label string, do func(), scope ...any) app.HTMLButton {
	return s.button(label, do, scope...).Body(picture.render(), app.Text(label))
}

func (s *Shell) closeButton(label string, do func(), scope ...any) app.HTMLButton {
	return s.button(label, do, scope...).Class("quiet small").Aria("label", label).Body(iconClose.render())
}

// A choice is an option of a select.
type choice struct{ value, label string }

func options(chosen string, choices []choice) []app.UI {
	var list []app.UI
	for _, c := range choices {
		list = append(list, app.Option().Value(c.value).Selected(c.value == chosen).Text(c.label))
	}
	return list
}

func (s *Shell) dropdown(id, chosen string, choices []choice, set func(string)) app.HTMLSelect {
	return app.Select().ID(id).Body(options(chosen, choices)...).OnChange(s.onValue(set), id)
}

func (s *Shell) textField(id, kind, value string, set func(string)) app.HTMLInput {
	return app.Input().ID(id).Type(kind).Value(value).OnChange(s.onValue(set), id)
}

// numberField takes a multiple of step from least to most, and puts the old value back for anything else.
func (s *Shell) numberField(id string, value, least, most, step float64, set func(float64)) app.HTMLInput {
	text := strconv.FormatFloat(value, 'f', -1, 64)
	return app.Input().ID(id).Type("number").Required(true).Min(least).Max(most).Attr("step", step).Value(text).
		OnChange(s.onValue(func(typed string) {
			field := element(id)
			number, err := strconv.ParseFloat(typed, 64)
			if err == nil && field.Call("checkValidity").Truthy() {
				s.dismiss("field")
				set(number)
				return
			}
			s.notify(notice{key: "field", tone: warning, text: fmt.Sprintf("“%s” was not taken. %s", typed, field.Get("validationMessage").String())})
			field.Set("value", text)
		}), id, text)
}

// tick sets the box by hand too, since once it has been clicked it no longer follows its attribute.
func (s *Shell) tick(id, label string, ticked bool, set func(bool)) app.UI {
	element(id).Set("checked", ticked)
	// The handler does not read the box, which a render between the click and its turn has set back.
	box := app.Input().ID(id).Type("checkbox").Checked(ticked).OnChange(s.onValue(func(string) { set(!ticked) }), id, ticked)
	return app.Label().Class("tick").Body(box, app.Text(label))
}

func (s *Shell) onValue(set func(string)) app.EventHandler {
	return func(ctx app.Context, _ app.Event) {
		set(webapi.Of(app.JSValue(ctx.JSSrc())).Get("value").String())
		s.publish()
	}
}

func field(label string, control app.UI) app.UI {
	return app.Label().Class("field").Body(app.Span().Text(label), control)
}

func section(title string, body ...app.UI) app.UI {
	return app.Section().Class("stack").Body(append([]app.UI{app.H3().Text(title)}, body...)...)
}

func hint(text string) app.UI { return app.P().Class("muted").Text(text) }

func element(id string) webapi.Value { return webapi.Global("document").Call("getElementById", id) }

func focused() webapi.Value { return webapi.Global("document").Get("activeElement") }
