//go:build js && wasm

package protocol

import (
	"errors"
	"time"

	"slotwise/internal/bridge/webapi"
)

// Frame is one message.
type Frame struct {
	Kind Kind
	// Program and Job say what a [Call] is for.
	Program Program
	Job     string
	// Worker numbers the searches of a run from 0.
	Worker int
	// Late is how long after the others a search starts, and so how much less time it has.
	Late time.Duration
	// Memory is the size of the sending worker's WebAssembly memory in bytes.
	Memory int
	// Body is a Uint8Array. It stays outside Go's memory until it is decoded, so
	// passing it on costs the page little.
	Body webapi.Value
	// Files go with a call by reference.
	Files []File
}

// File is a user's file. Its bytes stay with the browser until a worker reads them.
type File struct {
	// Name is the path within what was dropped, with forward slashes.
	Name string
	Blob webapi.Value
	// Drop numbers the occasions on which files came; see package input.
	Drop int
}

// Size is the file's length in bytes.
func (f File) Size() int64 { return int64(f.Blob.Get("size").Int()) }

// NewFrame returns a frame that holds the value.
func NewFrame[T any](kind Kind, value T) (Frame, error) {
	body, err := encode(value, webapi.Pace())
	return Frame{Kind: kind, Body: webapi.NewBytes(body)}, err
}

// Call returns the frame that starts the job.
func (j Job[In, Out]) Call(in In) (Frame, error) {
	frame, err := NewFrame(Call, in)
	frame.Program, frame.Job = j.Program, j.Name
	return frame, err
}

// Fail returns the frame that ends a job with an error.
func Fail(err error) Frame { return Frame{Kind: Failure, Body: webapi.NewBytes([]byte(err.Error()))} }

// Open returns the value in a frame, or the error in a [Failure].
func Open[T any](f Frame) (T, error) {
	var none T
	body, err := f.Body.Bytes()
	switch {
	case err != nil:
		return none, err
	case f.Kind == Failure:
		return none, errors.New(string(body))
	}
	return decode[T](body, webapi.Pace())
}

// Post sends the frame to a worker, or from a worker's global object to the page.
func (f Frame) Post(to webapi.Value) error {
	files := make([]any, len(f.Files))
	for i, file := range f.Files {
		files[i] = map[string]any{"name": file.Name, "blob": file.Blob, "drop": file.Drop}
	}
	return to.Call("postMessage", map[string]any{
		"version": Version, "kind": string(f.Kind), "program": string(f.Program), "job": f.Job,
		"worker": f.Worker, "late": int(f.Late.Milliseconds()), "memory": f.Memory, "body": f.Body, "files": files,
	}).Err()
}

// Received reads the frame in a message event.
func Received(event webapi.Value) (Frame, error) {
	data := event.Get("data")
	if data.Get("version").Int() != Version {
		return Frame{}, errors.New("the page and its worker are from different versions")
	}
	frame := Frame{
		Kind: Kind(data.Get("kind").String()), Program: Program(data.Get("program").String()),
		Job: data.Get("job").String(), Worker: data.Get("worker").Int(), Memory: data.Get("memory").Int(), Body: data.Get("body"),
		Late: time.Duration(data.Get("late").Int()) * time.Millisecond,
	}
	for _, file := range data.Get("files").Items() {
		frame.Files = append(frame.Files, File{Name: file.Get("name").String(), Blob: file.Get("blob"), Drop: file.Get("drop").Int()})
	}
	return frame, nil
}
