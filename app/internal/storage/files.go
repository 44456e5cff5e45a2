//go:build js && wasm

// Package storage is the page's way to the user's disk: files in, downloads and
// printing out, and the browser's own database.
//
// Functions that say they block must be called from a goroutine, never from an
// event handler.
package storage

import (
	"fmt"
	"slices"

	"github.com/hack-pad/safejs"

	"slotwise/internal/bridge/protocol"
	"slotwise/internal/bridge/webapi"
)

// File is a file to hand to the pool. It stays readable whatever becomes of the original.
type File = protocol.File

// maxCopied is the most that one selection holds in memory. Files past it are
// read from disk when needed, so that an oversized one is refused at once.
const maxCopied = 64 << 20

// Selection is what the user dropped or picked. It has to be taken during the
// event, and can be read afterwards.
type Selection struct {
	files   []File
	folders []node
}

// Picked takes the files of an <input type="file"> in its change event, and
// clears it so that the same file can be picked again. From go-app, pass
// safejs.Safe(app.JSValue(ctx.JSSrc())).
func Picked(input safejs.Value) Selection {
	var s Selection
	element := webapi.Of(safejs.Unsafe(input))
	for _, file := range element.Get("files").Items() {
		s.add(file)
	}
	element.Set("value", "")
	return s
}

func (s *Selection) add(file webapi.Value) {
	name := file.Get("webkitRelativePath").String()
	if name == "" {
		name = file.Get("name").String()
	}
	s.files = append(s.files, File{Name: name, Blob: file})
}

// OnDrop takes files dropped anywhere on the page. Hover is told when files
// come over the page and when they leave. Neither function may block.
func OnDrop(hover func(over bool), drop func(Selection)) {
	depth := 0
	on := func(name string, handle func(transfer webapi.Value)) {
		webapi.Self().On(name, func(event webapi.Value) {
			transfer := event.Get("dataTransfer")
			if !transfer.Get("types").Call("includes", "Files").Truthy() {
				return
			}
			event.Call("preventDefault")
			wasOver := depth > 0
			if handle(transfer); wasOver != (depth > 0) {
				hover(depth > 0)
			}
		})
	}
	on("dragenter", func(webapi.Value) { depth++ })
	on("dragover", func(transfer webapi.Value) { transfer.Set("dropEffect", "copy") })
	on("dragleave", func(webapi.Value) { depth = max(depth-1, 0) })
	on("drop", func(transfer webapi.Value) { depth = 0; drop(dropped(transfer)) })
}

func dropped(transfer webapi.Value) Selection {
	var s Selection
	for _, item := range transfer.Get("items").Items() {
		if entry := item.Call("webkitGetAsEntry"); entry.Truthy() && entry.Get("isDirectory").Truthy() {
			s.folders = append(s.folders, droppedFolder(item, entry))
		} else if file := item.Call("getAsFile"); file.Truthy() {
			s.add(file)
		}
	}
	return s
}

// Files lists the selection, with the contents of its folders. It blocks.
func (s Selection) Files() ([]File, error) {
	files := slices.Clone(s.files)
	for _, folder := range s.folders {
		var err error
		if files, err = appendTree(files, folder, folder.name()); err != nil {
			return nil, err
		}
	}
	copied := int64(0)
	for i, file := range files {
		if copied += file.Size(); copied > maxCopied {
			break
		}
		// A browser refuses to read a file that has been saved again since it was picked.
		files[i].Blob = webapi.Global("Response").New(file.Blob.Call("stream")).Call("blob").Await()
		if files[i].Blob.Err() != nil {
			return nil, fmt.Errorf("%s could not be read; close it in other programs and choose it again", file.Name)
		}
	}
	return files, nil
}

// NewFile makes a file of bytes, such as those of a stored project.
func NewFile(name string, data []byte) File {
	return File{Name: name, Blob: newBlob(data, "")}
}

func newBlob(data []byte, mediaType string) webapi.Value {
	return webapi.Global("Blob").New([]any{webapi.NewBytes(data)}, map[string]any{"type": mediaType})
}
