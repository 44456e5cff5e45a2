//go:build js && wasm

package host

import (
	"fmt"

	"slotwise/internal/bridge/webapi"
)

// PageID tells one saved page from another. It is "" unless this is one.
func PageID() string { return loader().Get("work").Get("saved").String() }

// PageIsAnonymous reports whether this is a page that was saved without its students' names.
func PageIsAnonymous() bool { return loader().Get("work").Get("anonymous").String() == "true" }

// PageWork returns the gzipped project file that a saved page holds. It blocks.
func PageWork() ([]byte, error) { return loader().Call("readWork").Await().Bytes() }

// MakePage returns, as a Blob, the single file with a project file in it. It blocks.
func MakePage(name string, project []byte, anonymous bool) (webapi.Value, error) {
	page := loader().Call("makePage", name, webapi.NewBytes(project), anonymous).Await()
	if err := page.Err(); err != nil {
		return page, fmt.Errorf("the copy of Slotwise that goes into the page could not be had (%w); check the connection, or save a project file instead", err)
	}
	return page, nil
}
