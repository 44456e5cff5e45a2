//go:build js && wasm

// Command workbook is web/workbook.wasm, which reads and writes .xlsx files in a
// Web Worker. It is large, so it stands apart and starts on first use.
package main

import (
	"slotwise/internal/bridge/protocol"
	"slotwise/internal/bridge/serve"
	"slotwise/solver/format"
	"slotwise/solver/format/input"
	"slotwise/solver/format/xlsx"
)

func main() {
	serve.Handle(protocol.ReadWorkbook, func(_ serve.Call, file input.File) (protocol.Tables, error) {
		tables, err := xlsx.Read(file.Name, file.Data)
		return protocol.Tables{Tables: tables, Errors: format.ErrorsOf(err, file.Name)}, nil
	})
	serve.Handle(protocol.WriteWorkbook, func(_ serve.Call, sheets []format.Sheet) ([]byte, error) { return xlsx.Write(sheets) })
	serve.Forever()
}
