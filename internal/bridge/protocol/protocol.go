// Package protocol holds the versioned messages between the page and its workers.
//
// A worker does one [Job] at a time. The page sends it a [Call] frame; the
// worker answers with any number of [Progress] frames, then a [Result] or a
// [Failure]. A frame's body is a Go value in the encoding of package gob, so
// only exported fields travel. A []byte goes as it is.
package protocol

// Version changes whenever a frame or a job's types do. Each side refuses any other.
const Version = 4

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
	// Offer gives a search the best [Report] of its run.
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
