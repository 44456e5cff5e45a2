//go:build js && wasm

package compare

import (
	"strconv"

	"github.com/maxence-charriere/go-app/v9/pkg/app"
)

// Each handler takes what it closes over as its scope, or go-app would keep a stale one.

func numberField(label, name string, text *string) app.UI {
	return app.Label().Class("field").Body(
		app.Span().Text(label),
		app.Input().Type("text").Attr("inputmode", "decimal").Name(name).Value(*text).
			OnInput(func(ctx app.Context, _ app.Event) { *text = ctx.JSSrc().Get("value").String() }, name),
	)
}

func checkbox(name, label, gloss string, ticked bool, set func(bool)) app.UI {
	return app.Label().Class("compare-check").Body(
		app.Input().Type("checkbox").Name(name).Attr("data-name", label).Checked(ticked).
			OnChange(func(ctx app.Context, _ app.Event) { set(ctx.JSSrc().Get("checked").Bool()) }, name, label),
		app.Span().Text(label), app.Span().Class("muted").Text(gloss),
	)
}

func selectField(label, name string, options []string, selected int, set func(index int)) app.UI {
	items := make([]app.UI, len(options))
	for i, option := range options {
		items[i] = app.Option().Value(strconv.Itoa(i)).Selected(i == selected).Text(option)
	}
	return app.Label().Class("field").Body(
		app.Span().Text(label),
		app.Select().Name(name).Body(items...).
			OnChange(func(ctx app.Context, _ app.Event) { set(ctx.JSSrc().Get("selectedIndex").Int()) }, name, options),
	)
}
