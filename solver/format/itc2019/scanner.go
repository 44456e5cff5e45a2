package itc2019

import (
	"bufio"
	"bytes"
	"errors"
	"io"

	"slotwise/solver/format/internal/text"
)

const (
	longestTag = 64 << 10
	// longestGap stops a small .gz of nothing but blanks or comments from being read to its end.
	longestGap = 16 << 20
)

// scanner streams the tags of an XML file that has no text between them. It
// stands in for encoding/xml, which takes several times as long: for the largest
// terms, in a browser, many seconds. It opens no DTD and expands no entity.
type scanner struct {
	text.Report
	in *bufio.Reader
	// feeds counts the lines that have ended, and gap the bytes since the latest tag.
	feeds, gap int
	// markup is what lies between the latest "<" and its ">".
	markup []byte
	// cut is set if the file ended within markup.
	cut bool
}

// nextTag reads the next tag into markup, and reports whether there was one.
func (s *scanner) nextTag() bool {
	s.gap = 0
	for !s.Failed() && s.passBlanks() {
		s.Line = s.feeds + 1
		// A failed Peek fails again, and is reported, in reading.
		switch head, _ := s.in.Peek(len("!--")); {
		case string(head) == "!--":
			_, _ = s.in.Discard(len(head))
			s.cut = !s.pass("-->")
		case bytes.HasPrefix(head, []byte("?")):
			s.cut = !s.pass("?>")
		case !s.readMarkup():
			s.cut = true
		case !bytes.HasPrefix(s.markup, []byte("!")):
			return true
		case !bytes.HasPrefix(s.markup, []byte("!DOCTYPE")):
			s.Fail("found %q; expected a tag", excerpt(s.markup))
		case bytes.Contains(s.markup, []byte("<!")):
			s.Fail("the DOCTYPE has declarations of its own; expected none, since entities and DTDs are never followed; remove them")
		}
	}
	if !s.Failed() {
		s.Line = s.feeds + 1
	}
	return false
}

// until reads up to and including a byte, or as far towards it as the buffer goes. It returns nothing at the end.
func (s *scanner) until(last byte) []byte {
	piece, err := s.in.ReadSlice(last)
	s.feeds += bytes.Count(piece, []byte("\n"))
	if err != nil && err != io.EOF && !errors.Is(err, bufio.ErrBufferFull) {
		s.Line = s.feeds + 1
		s.Fail("%v", err)
		return nil
	}
	if s.gap += len(piece); s.gap > longestGap {
		s.Fail("no tag follows for more than the limit of %d MB; check that it is the right file", longestGap>>20)
		return nil
	}
	return piece
}

// passBlanks reads up to and including the next "<".
func (s *scanner) passBlanks() bool {
	for piece := s.until('<'); len(piece) > 0; piece = s.until('<') {
		switch rest := trimBlanks(piece); {
		case len(rest) == 0:
		case rest[0] == '<':
			return true
		default:
			s.Line = s.feeds + 1 - bytes.Count(rest, []byte("\n"))
			s.Fail("found %q; expected an XML tag", excerpt(bytes.TrimSuffix(rest, []byte("<"))))
			return false
		}
	}
	return false
}

// pass reads up to and including the end of a comment or an instruction.
func (s *scanner) pass(closer string) bool {
	s.markup = s.markup[:0]
	for piece := s.until('>'); len(piece) > 0; piece = s.until('>') {
		if s.markup = append(s.markup, piece...); bytes.HasSuffix(s.markup, []byte(closer)) {
			return true
		}
		s.markup = append(s.markup[:0], s.markup[max(0, len(s.markup)-len(closer)):]...)
	}
	return false
}

// readMarkup reads up to the first ">" that is not within quotes.
func (s *scanner) readMarkup() bool {
	s.markup = s.markup[:0]
	var quote byte
	head, _ := s.in.Peek(1)
	declaration := string(head) == "!"
	for piece := s.until('>'); len(piece) > 0; piece = s.until('>') {
		for _, c := range piece {
			switch {
			case quote == 0 && (c == '"' || c == '\''):
				quote = c
			case c == quote:
				quote = 0
			case c == '<' && quote != 0 && !declaration:
				s.Fail("a value runs into the next tag; expected its closing quote")
				return false
			}
		}
		if s.markup = append(s.markup, piece...); len(s.markup) > longestTag {
			s.Fail("a tag is longer than the limit of %d KB; check that it is the right file", longestTag>>10)
			return false
		}
		if last := len(s.markup) - 1; quote == 0 && s.markup[last] == '>' {
			s.markup = s.markup[:last]
			return true
		}
	}
	return false
}

func trimBlanks(b []byte) []byte {
	for len(b) > 0 && b[0] <= ' ' {
		b = b[1:]
	}
	return b
}

func excerpt(b []byte) string {
	line, _, _ := bytes.Cut(b, []byte("\n"))
	return text.Shorten(text.Decode(bytes.TrimSpace(line)), 80)
}
