//go:build js && wasm

package storage

import (
	"strings"

	"slotwise/internal/bridge/webapi"
)

// Persisted reports whether the browser has promised not to evict the database. It blocks.
func Persisted() bool { return manager().Call("persisted").Await().Truthy() }

// Persist asks for that promise. It blocks, in Firefox until the user has answered.
func Persist() bool { return manager().Call("persist").Await().Truthy() }

func manager() webapi.Value { return webapi.Global("navigator").Get("storage") }

// Scope says which pages have the same database as this one.
type Scope int

// The scopes.
const (
	// Site is the rule, and all that is known of local files in Safari.
	Site Scope = iota
	// ThisPath is that of a local file in Firefox.
	ThisPath
	// AllLocalFiles is that of a local file in Chromium.
	AllLocalFiles
)

// CurrentScope goes by the browser's name, since a page cannot see what another would.
func CurrentScope() Scope {
	switch browser := webapi.Global("navigator").Get("userAgent").String(); {
	case webapi.Global("location").Get("protocol").String() != "file:":
		return Site
	case strings.Contains(browser, "Firefox/"):
		return ThisPath
	case strings.Contains(browser, "Chrome/"):
		return AllLocalFiles
	}
	return Site
}

// A Choice is a yes or no of the user's that all tabs share, and that outlasts [Erase]. Its name is stored.
type Choice string

// unwritten holds the choices that the browser would not store, for as long as the page is open.
var unwritten = map[Choice]bool{}

// Made reports whether the answer is yes.
func (c Choice) Made() bool {
	return unwritten[c] || webapi.Global("localStorage").Call("getItem", string(c)).Truthy()
}

// Make gives the answer.
func (c Choice) Make(yes bool) {
	method := "removeItem"
	if yes {
		method = "setItem"
	}
	err := webapi.Global("localStorage").Call(method, string(c), "yes").Err()
	unwritten[c] = yes && err != nil
}

// OnChoice calls changed, which must not block, when another tab has made a choice.
func OnChoice(changed func()) { webapi.Self().On("storage", func(webapi.Value) { changed() }) }
