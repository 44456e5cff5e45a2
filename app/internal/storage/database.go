//go:build js && wasm

package storage

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"time"

	"slotwise/internal/bridge/webapi"
)

// The ways in which the database fails.
var (
	ErrFull     = errors.New("the browser's storage is full")
	ErrBlocked  = errors.New("the browser does not allow this page to store anything")
	ErrNotFound = errors.New("nothing is stored under that key")
	ErrConflict = errors.New("another tab has changed or erased what was stored")
)

const (
	databaseName    = "slotwise"
	databaseVersion = 1
	storeName       = "records"
	// openPatience covers browsers that block storage by never answering.
	openPatience = 10 * time.Second
)

// Revision marks one write of a record. The zero value stands for no record.
type Revision int

// Get returns what is stored under the key, or [ErrNotFound]. It blocks.
func Get(key string) (data []byte, revision Revision, err error) {
	var record webapi.Value
	err = transact("readonly", func(store webapi.Value) (err error) {
		record, err = result(store.Call("get", key))
		return err
	})
	if err != nil {
		return nil, 0, err
	}
	if !record.Truthy() {
		return nil, 0, ErrNotFound
	}
	data, err = record.Get("data").Bytes()
	return data, Revision(record.Get("revision").Int()), err
}

// Put stores data under the key if the record there is still at the revision
// that this tab last saw, and otherwise returns [ErrConflict]. It returns the
// revision to pass next time. It blocks.
func Put(key string, data []byte, last Revision) (Revision, error) {
	// A counter would repeat itself after the record is erased.
	next := 1 + rand.IntN(1<<52)
	// The browser copies it again, in a later task.
	array := webapi.NewBytes(data)
	err := transact("readwrite", func(store webapi.Value) error {
		stored, err := result(store.Call("get", key))
		if err != nil {
			return err
		}
		if Revision(stored.Get("revision").Int()) != last {
			return ErrConflict
		}
		return explain(store.Call("put", map[string]any{"revision": next, "data": array}, key).Err())
	})
	if err != nil {
		return last, err
	}
	return Revision(next), nil
}

// Keys lists the keys in order. It blocks.
func Keys() (keys []string, err error) {
	err = transact("readonly", func(store webapi.Value) error {
		all, err := result(store.Call("getAllKeys"))
		for _, key := range all.Items() {
			keys = append(keys, key.String())
		}
		return err
	})
	return keys, err
}

// Delete removes the record under the key, if there is one. It blocks.
func Delete(key string) error {
	return transact("readwrite", func(store webapi.Value) error { return explain(store.Call("delete", key).Err()) })
}

// Erase removes the whole database. It blocks.
func Erase() error {
	_, err := result(webapi.Global("indexedDB").Call("deleteDatabase", databaseName))
	return err
}

// transact opens the database for one transaction, so that no tab ever holds up another's [Erase].
func transact(mode string, do func(store webapi.Value) error) error {
	database, err := open()
	if err != nil {
		return err
	}
	defer database.Call("close")
	transaction := database.Call("transaction", storeName, mode)
	if err := do(transaction.Call("objectStore", storeName)); err != nil {
		return err
	}
	outcome, err := transaction.Next("complete", "abort")
	if outcome == "abort" {
		err = transaction.Get("error").AsError()
	}
	return explain(err)
}

func open() (webapi.Value, error) {
	type opened struct {
		database webapi.Value
		err      error
	}
	answer, gaveUp := make(chan opened), make(chan struct{})
	defer close(gaveUp)
	go func() {
		request := webapi.Global("indexedDB").Call("open", databaseName, databaseVersion)
		defer request.On("upgradeneeded", func(webapi.Value) { request.Get("result").Call("createObjectStore", storeName) })()
		database, err := result(request)
		select {
		case answer <- opened{database, err}:
		case <-gaveUp:
			database.Call("close")
		}
	}()
	select {
	case a := <-answer:
		return a.database, a.err
	case <-time.After(openPatience):
		return webapi.Value{}, ErrBlocked
	}
}

// result waits for a request.
func result(request webapi.Value) (webapi.Value, error) {
	outcome, err := request.Next("success", "error")
	if outcome == "error" {
		err = request.Get("error").AsError()
	}
	return request.Get("result"), explain(err)
}

func explain(err error) error {
	var failure webapi.Error
	switch {
	case err == nil:
		return nil
	case errors.As(err, &failure) && failure.Name == "QuotaExceededError":
		return ErrFull
	}
	return fmt.Errorf("%w (%w)", ErrBlocked, err)
}
