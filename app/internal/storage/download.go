//go:build js && wasm

package storage

import (
	"fmt"
	"strings"
	"time"

	"slotwise/internal/bridge/webapi"
)

// downloadLife is how long a download's address lasts; browsers read it after the click.
const downloadLife = time.Minute

// Download saves the bytes as a file. A CSV gets a byte-order mark, without which Excel misreads its accents.
func Download(name string, data []byte) error {
	if strings.HasSuffix(name, ".csv") {
		data = append([]byte("\ufeff"), data...)
	}
	return DownloadBlob(name, newBlob(data, "application/octet-stream"))
}

// DownloadBlob saves a Blob as a file.
func DownloadBlob(name string, blob webapi.Value) error {
	address := webapi.Global("URL").Call("createObjectURL", blob)
	time.AfterFunc(downloadLife, func() { webapi.Global("URL").Call("revokeObjectURL", address) })
	link := webapi.Global("document").Call("createElement", "a").Set("href", address).Set("download", name)
	if err := link.Call("click").Err(); err != nil {
		return fmt.Errorf("%s could not be downloaded: %w", name, err)
	}
	return nil
}

// Print opens the print dialog for a whole HTML document. It blocks.
func Print(html []byte) error {
	const id = "print-frame"
	document := webapi.Global("document")
	// The last frame stays until now, since not every browser's print waits for the dialog.
	if last := document.Call("getElementById", id); last.Truthy() {
		last.Call("remove")
	}
	frame := document.Call("createElement", "iframe").Set("id", id).Set("title", "Pages to print").
		Set("tabIndex", -1).Set("ariaHidden", "true").Set("srcdoc", string(html))
	frame.Get("style").Set("cssText", "position:fixed;left:0;top:0;width:0;height:0;border:0")
	document.Get("body").Call("append", frame)
	_, err := frame.Next("load")
	if err == nil {
		err = frame.Get("contentWindow").Call("print").Err()
	}
	if err != nil {
		return fmt.Errorf("the browser would not print (%w); download the pages and print that file", err)
	}
	return nil
}
