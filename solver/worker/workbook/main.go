//go:build js && wasm

// Command workbook is web/workbook.wasm, which reads and writes .xlsx files in a
// Web Worker. It is large, so it stands apart and starts on first use.
package main

import "slotwise/internal/serve"

func main() {
	serve.Forever()
}
