//go:build js && wasm

package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"

	"slotwise/internal/bridge/protocol"
	"slotwise/internal/bridge/serve"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver/format"
	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/format/sheet"
	"slotwise/solver/generate"
	"slotwise/solver/internal/anonymous"
)

// pieceSize is how much of a file is fetched from the browser at a time.
const pieceSize = 2 << 20

func read(call serve.Call, options input.Options) (input.Result, error) {
	files := make([]input.File, len(call.Files))
	for i, file := range call.Files {
		files[i] = input.File{Name: file.Name, Drop: file.Drop, Open: func() (io.ReadCloser, error) {
			return open(file), nil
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

// openFile streams a file. Its Size and ReadAt let a reader refuse an oversized one at once.
type openFile struct {
	*io.SectionReader
	buffered *bufio.Reader
}

func open(file protocol.File) openFile {
	whole := io.NewSectionReader(blob{file.Blob}, 0, file.Size())
	return openFile{whole, bufio.NewReaderSize(whole, int(min(file.Size(), pieceSize)))}
}

func (f openFile) Read(into []byte) (int, error) { return f.buffered.Read(into) }

func (openFile) Close() error { return nil }

type blob struct{ js webapi.Value }

func (b blob) ReadAt(into []byte, at int64) (int, error) {
	piece := b.js.Call("slice", at, at+int64(len(into))).Call("arrayBuffer").Await()
	n, err := webapi.Global("Uint8Array").New(piece).CopyTo(into)
	switch {
	case err != nil:
		return 0, fmt.Errorf("the file has changed or moved since it was chosen; choose it again (%w)", err)
	case n < len(into):
		return n, io.EOF
	}
	return n, nil
}

func sampleSchedule(_ serve.Call, table sheet.Kind) ([]byte, error) {
	switch tables := generate.SampleSchedule(); table {
	case sheet.Rooms:
		return tables.Rooms.CSV(), nil
	case sheet.Enrolments:
		return tables.Enrolments.CSV(), nil
	default:
		return tables.Schedule.CSV(), nil
	}
}

func export(call serve.Call, request output.Request) ([]byte, error) {
	var file bytes.Buffer
	err := output.Write(&file, request, func(sheets []format.Sheet) ([]byte, error) {
		return serve.Delegate(call, protocol.WriteWorkbook, sheets)
	})
	return file.Bytes(), err
}

func share(call serve.Call, r protocol.ShareRequest) (input.File, error) {
	if r.Anonymous {
		r.Project.Problem = anonymous.Problem(r.Project.Problem)
		// The record of calendars has a digest of each student's name, which trying every number would undo.
		r.Project.Settings.Calendar.Sent = ""
	}
	data, err := export(call, r.Project)
	return input.File{Name: r.Project.Problem.Name, Data: data}, err
}
