//go:build js && wasm

package board

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/bridge/webapi"
	"slotwise/solver/model"
)

// act registers what a click does, and returns the value for data-act. One
// handler serves them all: go-app would keep a stale closure on a reused
// element, and a handler for each of a thousand buttons is slow to mount.
func (b *Board) act(action func()) int {
	b.actions = append(b.actions, action)
	return len(b.actions) - 1
}

func (b *Board) onClick(_ app.Context, e app.Event) {
	target := fromApp(e.Value).Get("target")
	if !closest(target, ".board-pin-menu").Truthy() {
		b.pinMenu = false
	}
	if index := dataOf(target, "act"); index != model.None && index < len(b.actions) {
		b.actions[index]()
		b.repaint()
	}
}

func (b *Board) button(text string, action func()) app.HTMLButton {
	return app.Button().Type("button").DataSet("act", b.act(action)).Text(text)
}

func (b *Board) link(text string, action func()) app.HTMLButton {
	return b.button(text, action).Class("link")
}

// callback wraps a function for the browser to call. It runs on the UI's
// goroutine before the browser's event is over, and renders nothing by itself.
func (b *Board) callback(handle func(argument webapi.Value)) webapi.Value {
	ctx := b.ctx
	function, release := webapi.Func(func(argument webapi.Value) any {
		ctx.Dispatcher().Dispatch(app.Dispatch{Mode: app.Next, Source: b, Function: func(app.Context) { handle(argument) }})
		return nil
	})
	b.releases = append(b.releases, release)
	return function
}

// nextTask runs do on the UI's goroutine, in a browser task after this one.
func (b *Board) nextTask(do func()) {
	ctx := b.ctx
	go func() {
		webapi.Yield()
		ctx.Dispatcher().Dispatch(app.Dispatch{Mode: app.Next, Source: b, Function: func(app.Context) { do() }})
	}()
}

// later runs do in a task after the renders that are due. Go runs all that is
// ready before it returns to the browser, so waiting for them is not enough.
func (b *Board) later(do func()) {
	if b.ctx != nil {
		b.ctx.Defer(func(app.Context) { b.nextTask(do) })
	}
}

// onDismount runs release before any callback is let go.
func (b *Board) onDismount(release func()) { b.releases = append([]func(){release}, b.releases...) }

// listen handles an event in its capture phase, which also sees those that do not bubble.
func (b *Board) listen(target webapi.Value, name string, handle func(event webapi.Value)) {
	function := b.callback(handle)
	target.Call("addEventListener", name, function, true)
	b.onDismount(func() { target.Call("removeEventListener", name, function, true) })
}

func fromApp(value app.Value) webapi.Value { return webapi.Of(app.JSValue(value)) }

func (b *Board) root() webapi.Value { return fromApp(b.JSValue()) }

// visible is false while the shell shows another screen.
func (b *Board) visible() bool { return b.root().Get("offsetWidth").Int() > 0 }

func (b *Board) find(selector string) webapi.Value { return b.root().Call("querySelector", selector) }

// afterRender renders, and then hands over the element at a selector, if there is one.
func (b *Board) afterRender(selector string, use func(element webapi.Value)) {
	b.Update()
	b.ctx.Defer(func(app.Context) {
		if element := b.find(selector); element.Truthy() {
			use(element)
		}
	})
}

func (b *Board) focus(selector string) {
	b.afterRender(selector, func(element webapi.Value) { element.Call("focus") })
}

func closest(element webapi.Value, selector string) webapi.Value {
	if !element.Truthy() {
		return element
	}
	return element.Call("closest", selector)
}

// number reads a JavaScript number, or a length in pixels.
func number(value webapi.Value) float64 {
	parsed, _ := strconv.ParseFloat(strings.TrimSuffix(webapi.Self().Call("String", value).String(), "px"), 64)
	return parsed
}

// dataOf reads a number from the nearest data attribute of that name, or gives None.
func dataOf(element webapi.Value, name string) int {
	holder := closest(element, "[data-"+name+"]")
	if !holder.Truthy() {
		return model.None
	}
	number, err := strconv.Atoi(holder.Call("getAttribute", "data-"+name).String())
	if err != nil {
		return model.None
	}
	return number
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

// each renders the first of some items, as many as the panel has been opened to.
func each[T any](b *Board, items []T, first int, render func(T) app.UI) []app.UI {
	const step = 100
	shown := min(len(items), first+b.more)
	rows := make([]app.UI, 0, shown+1)
	for _, item := range items[:shown] {
		rows = append(rows, render(item))
	}
	if rest := len(items) - shown; rest > 0 {
		rows = append(rows, app.Li().Class("more").Body(b.link("Show more ("+strconv.Itoa(rest)+" left)", func() { b.more += step })))
	}
	return rows
}
