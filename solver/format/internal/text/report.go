package text

import (
	"fmt"

	"slotwise/solver/format"
)

// Report gathers what a reader has to say of a file: its first error, and notes.
type Report struct {
	File string
	// Line is where the reader is.
	Line int
	// Remedy, if set, goes with the error.
	Remedy string

	failure *format.Error
	notes   format.Errors
	unsaid  int
}

// Fail records an error at the line, unless there is one already.
func (r *Report) Fail(message string, args ...any) {
	if r.failure == nil {
		r.failure = r.at(message, args)
		r.failure.Remedy = r.Remedy
	}
}

// Failed reports whether there is an error.
func (r *Report) Failed() bool { return r.failure != nil }

// Note records something at the line that was left out or guessed. Notes beyond the first few are only counted.
func (r *Report) Note(message string, args ...any) {
	const few = 10
	if len(r.notes) == few {
		r.unsaid++
		return
	}
	r.notes = append(r.notes, r.at(message, args))
}

func (r *Report) at(message string, args []any) *format.Error {
	return &format.Error{File: r.File, Line: r.Line, Message: fmt.Sprintf(message, args...)}
}

// Result returns the error if there is one, and otherwise the notes.
func (r *Report) Result() (format.Errors, error) {
	switch {
	case r.failure != nil:
		return nil, r.failure
	case r.unsaid > 0:
		return append(r.notes, &format.Error{File: r.File, Message: fmt.Sprintf("and %d more like these", r.unsaid)}), nil
	}
	return r.notes, nil
}
