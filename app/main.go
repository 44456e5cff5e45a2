//go:build js && wasm

// Command app is the Slotwise page, compiled to web/app.wasm.
package main

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/ui"
	"slotwise/internal/bridge/webapi"
)

func main() {
	disarmBlockedStorage()
	// Any path will do: the page is opened from a sub-path or from a file.
	app.RouteWithRegexp(".*", &ui.Shell{})
	app.RunWhenOnBrowser()
}

// disarmBlockedStorage replaces each store that the browser forbids with an
// empty object. Merely reading such a property throws, which Go cannot catch,
// and go-app reads localStorage as it starts.
func disarmBlockedStorage() {
	for _, name := range []string{"localStorage", "sessionStorage", "indexedDB"} {
		if !webapi.Global("Reflect").Call("get", webapi.Self(), name).Truthy() {
			webapi.Global("Object").Call("defineProperty", webapi.Self(), name, map[string]any{"value": map[string]any{}})
		}
	}
}
