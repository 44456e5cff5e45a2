//go:build js && wasm

// Command worker is web/solver.wasm, which does the page's long jobs in a Web Worker.
package main

import (
	"slotwise/internal/protocol"
	"slotwise/internal/serve"
)

func main() {
	serve.Handle(protocol.Search, search)
	serve.Forever()
}
