//go:build js && wasm

// Package host tells the page how it was delivered, as web/loader.js found it.
package host

import "slotwise/internal/bridge/webapi"

// SingleFile returns the address of the whole app in one file, or "" where there is none to offer.
func SingleFile() string { return loader().Get("singleFile").String() }

// OnOfflineReady calls ready once a first visit has stored all that the site needs to work offline.
func OnOfflineReady(ready func()) { when("offlineReady", ready) }

// OnUpdate calls available once a newer build is stored. The page goes on with
// its own build until it is reloaded.
func OnUpdate(available func()) { when("updateAvailable", available) }

// Reload loads the page again, and so takes up an update.
func Reload() { webapi.Global("location").Call("reload") }

func loader() webapi.Value { return webapi.Global("slotwise") }

func when(promise string, then func()) {
	go func() {
		if loader().Get(promise).Await().Err() == nil {
			then()
		}
	}()
}

// WarnOnLeaving has the browser ask before the page is left, whenever needed reports true. That must not block.
func WarnOnLeaving(needed func() bool) {
	webapi.Self().On("beforeunload", func(event webapi.Value) {
		if needed() {
			event.Call("preventDefault")
		}
	})
}
