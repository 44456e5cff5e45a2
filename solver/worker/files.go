//go:build js && wasm

package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"

	"slotwise/internal/protocol"
	"slotwise/internal/serve"
	"slotwise/internal/webapi"
	"slotwise/solver/format"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
)

// pieceSize is how much of a file is fetched from the browser at a time.
const pieceSize = 2 << 20

func read(call serve.Call, options input.Options) (input.Result, error) {
	files := make([]input.File, len(call.Files))
	for i, file := range call.Files {
		files[i] = input.File{Name: file.Name, Drop: file.Drop, Open: func() (io.ReadCloser, error) {
			return io.NopCloser(bufio.NewReaderSize(&blobReader{file: file}, int(min(file.Size(), pieceSize)))), nil
		}}
	}
	options.Workbook = func(name string, data []byte) ([]format.Table, error) {
		workbook, err := serve.Delegate(call, protocol.ReadWorkbook, input.File{Name: name, Data: data})
		if err != nil {
			return nil, err
		}
		return workbook.Tables, workbook.Errors.Err()
	}
	result := input.Read(files, options)
	for _, found := range result.Found {
		if err := serve.Report(input.Result{Found: []input.Found{found}}); err != nil {
			return input.Result{}, err
		}
	}
	result.Found = nil
	return result, nil
}

type blobReader struct {
	file protocol.File
	at   int64
}

func (r *blobReader) Read(into []byte) (int, error) {
	if r.at >= r.file.Size() {
		return 0, io.EOF
	}
	piece := r.file.Blob.Call("slice", r.at, r.at+int64(len(into))).Call("arrayBuffer").Await()
	n, err := webapi.Global("Uint8Array").New(piece).CopyTo(into)
	if err != nil {
		return 0, fmt.Errorf("the file has changed or moved since it was chosen; choose it again (%w)", err)
	}
	r.at += int64(n)
	return n, nil
}

func export(call serve.Call, request output.Request) ([]byte, error) {
	var file bytes.Buffer
	err := output.Write(&file, request, func(sheets []format.Sheet) ([]byte, error) {
		return serve.Delegate(call, protocol.WriteWorkbook, sheets)
	})
	return file.Bytes(), err
}
