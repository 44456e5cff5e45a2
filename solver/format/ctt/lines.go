package ctt

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strconv"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

const (
	longestLine = 1 << 20
	longestName = 200
)

// lines streams the lines of a file that are not blank, as fields. After an error it has no more.
type lines struct {
	text.Report
	scanner *bufio.Scanner
	// fields is the latest line, and empty at the end of the file.
	fields []string
}

func newLines(r io.Reader, file string) *lines {
	l := &lines{Report: text.Report{File: file}}
	decoded, err := text.NewReader(r, format.MaxCurriculumBytes)
	if err != nil {
		l.Fail("%v", err)
		return l
	}
	l.scanner = bufio.NewScanner(decoded)
	l.scanner.Buffer(nil, longestLine)
	l.scanner.Split(splitLines)
	return l
}

// splitLines ends a line at LF, CR or both.
func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	switch end := bytes.IndexAny(data, "\r\n"); {
	case end < 0:
		return bufio.ScanLines(data, atEOF)
	case bytes.HasPrefix(data[end:], []byte("\r\n")):
		return end + 2, data[:end], nil
	case data[end] == '\r' && end == len(data)-1 && !atEOF:
		return 0, nil, nil
	default:
		return end + 1, data[:end], nil
	}
}

func (l *lines) next() bool {
	l.fields = nil
	// After a failed read the scanner still gives what it has, which may be half a line.
	for !l.Failed() && l.scanner.Scan() && l.scanner.Err() == nil {
		l.Line++
		if fields := strings.Fields(text.Clean(text.Decode(l.scanner.Bytes()))); len(fields) > 0 {
			l.fields = fields
			return true
		}
	}
	if l.Failed() {
		return false
	}
	if err := l.scanner.Err(); errors.Is(err, bufio.ErrTooLong) {
		l.Line++
		l.Fail("the line is longer than the limit of %d MB; check that it is the right file", longestLine>>20)
	} else if err != nil {
		l.Fail("%v", err)
	}
	return false
}

// expect fails on the latest line, or on the end of the file.
func (l *lines) expect(what string) {
	if l.fields == nil {
		l.Fail("the file is cut short; expected %s; copy or download it again", what)
		return
	}
	l.Fail("found %q; expected %s", text.Shorten(strings.Join(l.fields, " "), 60), what)
}

// is reports whether the latest line is a keyword alone.
func (l *lines) is(keyword string) bool {
	return len(l.fields) == 1 && strings.EqualFold(l.fields[0], keyword)
}

func (l *lines) number(field int, what string, least, most int) int {
	n, err := strconv.Atoi(l.fields[field])
	if err != nil || n < least || n > most {
		l.Fail("found %q; expected %s, from %d to %d", text.Shorten(l.fields[field], 60), what, least, most)
		return least
	}
	return n
}

// names numbers the things of one kind. Names are told apart exactly, as in the competition.
type names map[string]int

// define gives the line's first field a number, and returns it.
func (l *lines) define(known names, noun string, number int) string {
	name := l.name(0)
	if _, taken := known[name]; taken {
		l.Fail("found the %s %q again; expected each name once", noun, name)
	}
	known[name] = number
	return name
}

func (l *lines) name(field int) string {
	if len(l.fields[field]) > longestName {
		l.expect("names of at most " + strconv.Itoa(longestName) + " characters")
	}
	return l.fields[field]
}

func (l *lines) refer(known names, field int, what string) (number int, ok bool) {
	if number, ok = known[l.fields[field]]; !ok {
		l.Fail("found %q; expected %s", text.Shorten(l.fields[field], 60), what)
	}
	return number, ok
}
