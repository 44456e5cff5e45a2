package format

import (
	"errors"
	"fmt"
	"strings"
)

// Error is one thing wrong with a file. The parts that do not apply are empty.
type Error struct {
	File, Sheet string
	// Row of a table and Line of a text file count from 1.
	Row, Line int
	// Message says what is wrong, and Remedy what to do about it.
	Message, Remedy string
}

// Place says where the error is, as `campus.xlsx, sheet "rooms", row 14`.
func (e *Error) Place() string {
	var parts []string
	if e.File != "" {
		parts = append(parts, e.File)
	}
	if e.Sheet != "" {
		parts = append(parts, fmt.Sprintf("sheet %q", e.Sheet))
	}
	if e.Row > 0 {
		parts = append(parts, fmt.Sprint("row ", e.Row))
	}
	if e.Line > 0 {
		parts = append(parts, fmt.Sprint("line ", e.Line))
	}
	return strings.Join(parts, ", ")
}

func (e *Error) Error() string {
	text := e.Message
	if place := e.Place(); place != "" {
		text = place + ": " + text
	}
	if e.Remedy != "" {
		text += "; " + e.Remedy
	}
	return text
}

// Errors is everything wrong with some files, in the order found.
type Errors []*Error

// Error writes one error a line.
func (list Errors) Error() string {
	lines := make([]string, len(list))
	for i, e := range list {
		lines[i] = e.Error()
	}
	return strings.Join(lines, "\n")
}

// Err returns the list as an error, or nil if it is empty.
func (list Errors) Err() error {
	if len(list) == 0 {
		return nil
	}
	return list
}

// ErrorsOf lists the errors in err. One without a position is put down to the file.
func ErrorsOf(err error, file string) Errors {
	if err == nil {
		return nil
	}
	if list, ok := errors.AsType[Errors](err); ok {
		return list
	}
	if one, ok := errors.AsType[*Error](err); ok {
		return Errors{one}
	}
	return Errors{{File: file, Message: err.Error()}}
}
