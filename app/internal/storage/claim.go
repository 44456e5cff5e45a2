//go:build js && wasm

package storage

import "slotwise/internal/bridge/webapi"

// Claim takes a key for this tab until release is called or the tab closes. It
// reports false if another tab, or an earlier claim of this one, holds the key.
// Where the browser has no Web Locks, as on plain HTTP, every claim succeeds
// and only [Put] notices a second tab. It blocks.
func Claim(key string) (release func(), ok bool) {
	held, unlock := webapi.NewPromise()
	answer := make(chan bool, 2)
	hold, releaseHold := webapi.Func(func(lock webapi.Value) any {
		if answer <- lock.Truthy(); !lock.Truthy() {
			return nil
		}
		return held
	})
	defer releaseHold()
	request := webapi.Global("navigator").Get("locks").Call("request", databaseName+":"+key, map[string]any{"ifAvailable": true}, hold)
	go func() {
		if request.Await().Err() != nil {
			answer <- true
		}
	}()
	return func() { unlock(nil) }, <-answer
}
