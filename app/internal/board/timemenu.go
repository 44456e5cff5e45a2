//go:build js && wasm

package board

import (
	"fmt"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
)

// askWhichTime opens the menu of a cell's times beside the pointer, within the window.
func (b *Board) askWhichTime() {
	const gap = 12
	b.hand.asking = true
	b.say("Several times start here. Choose one, or press Escape to put it back.")
	x, y := b.pointer.x+gap, b.pointer.y+gap
	b.afterRender(".board-times", func(menu webapi.Value) {
		within := func(at int, window, size string) int {
			return max(0, min(at, webapi.Self().Get(window).Int()-menu.Get(size).Int()-gap))
		}
		menu.Get("style").Set("cssText", fmt.Sprintf("left:%dpx;top:%dpx", within(x, "innerWidth", "offsetWidth"), within(y, "innerHeight", "offsetHeight")))
		menu.Call("querySelector", "button").Call("focus")
	})
}

// timeMenu offers the times that start where the held event was put down.
func (b *Board) timeMenu() app.UI {
	if b.hold == nil || !b.hand.asking {
		return app.Div().Hidden(true)
	}
	event := b.hold.Event
	parts := []app.UI{app.P().ID("board-times-title").Text("Which time for " + b.loaded.EventName(event) + "?")}
	for _, place := range b.placesAimedAt() {
		verdict := b.verdict(place)
		put := func() {
			b.hand.asking = false
			if b.drop(place); b.proposal == nil {
				b.focus(".board-view")
			}
		}
		parts = append(parts, app.Button().Type("button").Class("quiet").DataSet("act", b.act(put)).DataSet("choice", place.Slot).Body(
			app.Span().Text(b.timeOf(event, place.Slot)+when(b.choosesRoom(), ", "+words.Room(b.loaded, place.Room))),
			app.Span().Class("badge", stateClasses[verdict.State]).Text(wordFor(verdict)),
		))
	}
	return app.Div().Class("dialog", "board-times").Role("group").Aria("labelledby", "board-times-title").Body(parts...)
}
