package tim

import (
	"encoding/binary"
	"fmt"
	"io"
	"strconv"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

const (
	longestToken = 24
	// longestGap stops a small .gz of nothing but blanks from being read to its end.
	longestGap = 1 << 20
)

// scanner reads whitespace-separated integers and keeps count of lines.
type scanner struct {
	r        io.Reader
	file     string
	buffer   []byte
	at, size int
	// failure is the error, other than the end of the file, that stopped reading.
	failure error
	// Lines end in LF, CR or both, so the larger count is the number of lines.
	feeds, returns int
	token          []byte
	// line is that of the latest token.
	line int
}

func newScanner(r io.Reader, file string) (*scanner, error) {
	decoded, err := text.NewReader(r, format.MaxUnpacked)
	if err != nil {
		return nil, &format.Error{File: file, Message: err.Error()}
	}
	return &scanner{r: decoded, file: file, buffer: make([]byte, 64<<10), line: 1}, nil
}

// fill reports whether there is a byte to read.
func (s *scanner) fill() bool {
	for s.at == s.size && s.r != nil {
		n, err := s.r.Read(s.buffer)
		s.at, s.size = 0, n
		if err != nil {
			s.r = nil
			if err != io.EOF {
				s.failure = err
			}
		}
	}
	return s.at < s.size
}

func isSpace(c byte) bool {
	const dosEndOfFile = 0x1a
	return c == ' ' || c >= '\t' && c <= '\r' || c == dosEndOfFile
}

// more skips whitespace and reports whether a token follows.
func (s *scanner) more() bool {
	for gap := 0; s.at < s.size || s.fill(); gap++ {
		switch c := s.buffer[s.at]; {
		case c == '\n':
			s.feeds++
		case c == '\r':
			s.returns++
		case !isSpace(c):
			return true
		}
		s.at++
		if gap > longestGap {
			s.failure = fmt.Errorf("more than %d blank characters follow; check that it is the right file", longestGap)
			s.r, s.at = nil, s.size
		}
	}
	return false
}

// next reads a token, which is empty at the end of the file.
func (s *scanner) next() {
	s.token = s.token[:0]
	if !s.more() {
		return
	}
	s.line = max(s.feeds, s.returns) + 1
	for len(s.token) < longestToken && (s.at < s.size || s.fill()) && !isSpace(s.buffer[s.at]) {
		s.token = append(s.token, s.buffer[s.at])
		s.at++
	}
}

// number reads a token and reports whether it is an integer from least to most.
func (s *scanner) number(least, most int) (int, bool) {
	s.next()
	if len(s.token) == 0 || len(s.token) == longestToken {
		return 0, false
	}
	value, err := strconv.Atoi(string(s.token))
	return value, err == nil && value >= least && value <= most
}

// skipZeros passes over up to most entries that are a plain 0, and returns how
// many. Nearly all of a file is such entries, so it takes several at a time. It
// starts at the whitespace after a token, and stops at one too.
func (s *scanner) skipZeros(most int) int {
	const (
		fourLines  = 0x300a300a300a300a
		fourSpaced = 0x3020302030203020
		twoCRLF    = 0x0d300a0d300a0d
	)
	rest, skipped, feeds, returns := s.buffer[s.at:s.size], 0, 0, 0
words:
	for len(rest) > 8 && skipped+4 <= most {
		switch word := binary.LittleEndian.Uint64(rest); {
		case word == fourLines && rest[8] == '\n':
			rest, skipped, feeds = rest[8:], skipped+4, feeds+4
		case word == fourSpaced && rest[8] == ' ':
			rest, skipped = rest[8:], skipped+4
		case word<<8>>8 == twoCRLF:
			rest, skipped, feeds, returns = rest[6:], skipped+2, feeds+2, returns+2
		default:
			break words
		}
	}
	if skipped > 0 {
		s.at, s.feeds, s.returns = s.size-len(rest), s.feeds+feeds, s.returns+returns
		s.line = max(s.feeds, s.returns) + 1
	}
	return skipped
}

// expected is the error for a latest token that is not what the section needs.
func (s *scanner) expected(section, what string) *format.Error {
	switch {
	case s.failure != nil:
		return s.errorf("", "in %s: %v", section, s.failure)
	case len(s.token) == 0:
		return s.errorf("check that the file is complete", "in %s, the file ends early: expected %s", section, what)
	}
	return s.errorf("correct it, or check that it is the right file", "in %s: expected %s, found %q", section, what, s.token)
}

// end checks that nothing follows the last section.
func (s *scanner) end(section, remedy string) error {
	if s.next(); len(s.token) == 0 && s.failure == nil {
		return nil
	}
	err := s.expected(section, "the end of the file")
	if s.failure == nil {
		err = s.errorf(remedy, "after %s: expected the end of the file, found %q", section, s.token)
	}
	return err
}

func (s *scanner) errorf(remedy, message string, args ...any) *format.Error {
	return &format.Error{File: s.file, Line: s.line, Message: fmt.Sprintf(message, args...), Remedy: remedy}
}
