package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"syscall"
	"unicode"

	"golang.org/x/term"
)

// console is where results (standard output) and progress (standard error) go.
type console struct {
	out, err io.Writer
	// columns is the width of the terminal on standard error, or 0 if there is none.
	columns int
	// showing says that a status line is on the terminal and has to be wiped.
	showing bool
	// failed is the first error in writing a result.
	failed error
	// encoding is the one that the user has named for the inputs, if any.
	encoding encodingName
}

func newConsole(out, err *os.File) *console {
	const usualColumns = 80
	c := &console{out: out, err: err}
	if fd := int(err.Fd()); term.IsTerminal(fd) {
		if c.columns, _, _ = term.GetSize(fd); c.columns <= 0 {
			c.columns = usualColumns
		}
	}
	return c
}

// holding returns a console like c that keeps its notes back, for an attempt that may come to nothing.
func (c *console) holding(notes io.Writer) *console {
	held := *c
	held.err, held.columns = notes, 0
	return &held
}

// printf writes part of a result.
func (c *console) printf(format string, args ...any) {
	c.status("")
	_, err := io.WriteString(c.out, visible(fmt.Sprintf(format, args...)))
	c.fail(err)
}

func (c *console) printJSON(value any) {
	c.status("")
	encoder := json.NewEncoder(c.out)
	encoder.SetEscapeHTML(false)
	c.fail(encoder.Encode(value))
}

func (c *console) fail(err error) {
	if err != nil && c.failed == nil && !errors.Is(err, syscall.EPIPE) {
		c.failed = fmt.Errorf("cannot print the result: %w", err)
	}
}

// notef writes to standard error, where a failure has nowhere to be reported.
func (c *console) notef(format string, args ...any) {
	c.status("")
	_, _ = io.WriteString(c.err, visible(fmt.Sprintf(format, args...)))
}

// status replaces the line of progress on a terminal, and does nothing elsewhere.
func (c *console) status(line string) {
	if c.columns == 0 || line == "" && !c.showing {
		return
	}
	c.showing = line != ""
	_, _ = fmt.Fprintf(c.err, "\r%-*.*s\r", c.columns-1, c.columns-1, visible(line))
}

// visible keeps control characters in users' names from acting on the terminal.
func visible(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' {
			return ' '
		}
		return r
	}, text)
}
