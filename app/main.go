//go:build js && wasm

// Command app is the Slotwise page, compiled to web/app.wasm.
package main

import (
	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/ui"
)

func main() {
	// Any path will do: the page is opened from a sub-path or from a file.
	app.RouteWithRegexp(".*", &ui.Shell{})
	app.RunWhenOnBrowser()
}
