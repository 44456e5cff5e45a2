//go:build js && wasm

package storage

import (
	"fmt"
	"path"
	"strings"

	"slotwise/internal/bridge/webapi"
)

// maxFiles stops the walk of a folder that was dropped by mistake.
const maxFiles = 2000

// node is a dropped folder or something in it.
type node interface {
	name() string
	isFolder() bool
	children() ([]node, error)
	file() webapi.Value
}

// droppedFolder uses the entries that every browser has, except on file://,
// where Chromium refuses to read them but gives a handle.
func droppedFolder(item, folder webapi.Value) node {
	if webapi.Global("location").Get("protocol").String() == "file:" {
		if promise := item.Call("getAsFileSystemHandle"); promise.Truthy() {
			return promisedHandle{entry{folder}, promise}
		}
	}
	return entry{folder}
}

func appendTree(files []File, n node, name string) ([]File, error) {
	if !n.isFolder() {
		if len(files) >= maxFiles {
			return nil, fmt.Errorf("the folder holds over %d files; drop only those of the timetable", maxFiles)
		}
		blob := n.file()
		if err := blob.Err(); err != nil {
			return nil, fmt.Errorf("%s could not be read: %w", name, err)
		}
		return append(files, File{Name: name, Blob: blob}), nil
	}
	children, err := n.children()
	if err != nil {
		return nil, fmt.Errorf("the browser would not open the folder %s; drop the files in it, or a .zip of it", name)
	}
	for _, child := range children {
		if strings.HasPrefix(child.name(), ".") {
			continue
		}
		if files, err = appendTree(files, child, path.Join(name, child.name())); err != nil {
			return nil, err
		}
	}
	return files, nil
}

// entry is a FileSystemEntry.
type entry struct{ js webapi.Value }

func (e entry) name() string   { return e.js.Get("name").String() }
func (e entry) isFolder() bool { return e.js.Get("isDirectory").Truthy() }

func (e entry) file() webapi.Value {
	return webapi.Settle(func(ok, failed webapi.Value) webapi.Value { return e.js.Call("file", ok, failed) })
}

func (e entry) children() (nodes []node, err error) {
	reader := e.js.Call("createReader")
	for {
		batch := webapi.Settle(func(ok, failed webapi.Value) webapi.Value { return reader.Call("readEntries", ok, failed) })
		if !batch.Get("length").Truthy() {
			return nodes, batch.Err()
		}
		for _, child := range batch.Items() {
			nodes = append(nodes, entry{child})
		}
	}
}

// handle is a FileSystemHandle.
type handle struct{ js webapi.Value }

func (h handle) name() string       { return h.js.Get("name").String() }
func (h handle) isFolder() bool     { return h.js.Get("kind").String() == "directory" }
func (h handle) file() webapi.Value { return h.js.Call("getFile").Await() }

func (h handle) children() (nodes []node, err error) {
	for values := h.js.Call("values"); ; {
		next := values.Call("next").Await()
		if !next.Get("value").Truthy() {
			return nodes, next.Err()
		}
		nodes = append(nodes, handle{next.Get("value")})
	}
}

// promisedHandle is a folder whose handle was asked for during the drop.
type promisedHandle struct {
	entry
	promise webapi.Value
}

func (p promisedHandle) children() ([]node, error) { return handle{p.promise.Await()}.children() }
