// Package protocol holds the versioned messages between the page and its workers.
//
// A worker does one [Job] at a time. The page sends it a [Call] frame; the
// worker answers with any number of [Progress] frames, then a [Result] or a
// [Failure]. A frame's body is a Go value in the encoding of package gob, so
// only exported fields travel.
package protocol

import (
	"bytes"
	"encoding/gob"
	"fmt"
)

// Version changes whenever a frame or a job's types do. Each side refuses any other.
const Version = 1

// Kind says what a frame is for.
type Kind string

// The kinds of frame.
const (
	// Ready is a worker's first frame.
	Ready Kind = "ready"
	// Call starts a job. From a worker, it asks the page to have a job done elsewhere.
	Call Kind = "call"
	// Progress holds a job's result so far.
	Progress Kind = "progress"
	// Result ends a job.
	Result Kind = "result"
	// Failure ends a job. Its body is the reason, as text.
	Failure Kind = "failure"
	// Offer gives a search the best [Places] of its run.
	Offer Kind = "offer"
	// Stop asks a search for its result now.
	Stop Kind = "stop"
)

// Program names a WebAssembly binary under web/.
type Program string

// The programs that run in workers.
const (
	Solver   Program = "solver"
	Workbook Program = "workbook"
)

// Job names a function that a worker runs, and fixes its types for both sides.
type Job[In, Out any] struct {
	Program Program
	Name    string
}

// envelope lets a body be a nil pointer or slice, which gob refuses at the top level.
type envelope[T any] struct{ Value T }

// Encode writes a frame's body.
func Encode[T any](value T) ([]byte, error) {
	var body bytes.Buffer
	if err := gob.NewEncoder(&body).Encode(envelope[T]{value}); err != nil {
		return nil, fmt.Errorf("encoding a message: %w", err)
	}
	return body.Bytes(), nil
}

// Decode reads a frame's body.
func Decode[T any](body []byte) (T, error) {
	var message envelope[T]
	if err := gob.NewDecoder(bytes.NewReader(body)).Decode(&message); err != nil {
		return message.Value, fmt.Errorf("decoding a message: %w", err)
	}
	return message.Value, nil
}
