package itc2019

import (
	"bufio"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

// document streams the elements of an XML file. It keeps the first error, after
// which it has no more elements. encoding/xml opens no DTD and expands no entity.
type document struct {
	text.Report
	decoder *xml.Decoder
	source  *source
	// tag is the latest opening tag, and open names the elements that it lies in, and itself.
	tag  xml.StartElement
	open []string
}

// longestGap bounds what lies between two tags, which the decoder holds in memory.
const longestGap = 16 << 20

// source counts the bytes read since the latest tag.
type source struct {
	io.Reader
	gap int
}

func (s *source) Read(p []byte) (int, error) {
	if s.gap > longestGap {
		return 0, fmt.Errorf("there is no tag for more than the limit of %d MB; check that it is the right file", longestGap>>20)
	}
	n, err := s.Reader.Read(p)
	s.gap += n
	return n, err
}

// readDocument calls read on the root element, which must have the given name.
func readDocument(r io.Reader, file, root string, read func(*document)) (notes format.Errors, err error) {
	decoded, err := text.NewReader(r, format.MaxTermBytes)
	if err != nil {
		return nil, &format.Error{File: file, Message: err.Error()}
	}
	d := &document{Report: text.Report{File: file}, source: &source{Reader: decoded}}
	d.decoder = xml.NewDecoder(bufio.NewReaderSize(d.source, 64<<10))
	d.decoder.CharsetReader = fromCharset
	roots := 0
	for range d.children(root) {
		if roots++; roots > 1 {
			d.Fail("a second <%s> begins; expected the end of the file", root)
			break
		}
		read(d)
	}
	if roots == 0 {
		d.Fail("the file ends; expected <%s>", root)
	}
	return d.Result()
}

// fromCharset leaves Unicode alone, since [text.NewReader] has made it UTF-8.
func fromCharset(charset string, r io.Reader) (io.Reader, error) {
	switch charset = strings.ToLower(charset); {
	case strings.HasPrefix(charset, "utf"), strings.HasSuffix(charset, "ascii"):
		return r, nil
	case slices.Contains([]string{"iso-8859-1", "latin1", "latin-1", "windows-1252", "cp1252"}, charset):
		return charmap.Windows1252.NewDecoder().Reader(r), nil
	}
	return nil, errors.New("expected UTF-8, UTF-16 or Windows-1252")
}

// children yields the name of each element within the open one. One that is not
// expected is an error, as is anything within a child that the caller leaves unread.
func (d *document) children(expected ...string) iter.Seq[string] {
	return func(yield func(string) bool) {
		depth := len(d.open)
		for d.next() {
			switch name := d.tag.Name.Local; {
			case len(d.open) < depth:
				return
			case len(d.open) == depth:
			case len(d.open) > depth+1:
				d.Fail("found <%s>; expected </%s>", text.Shorten(name, 40), d.open[depth])
			case !slices.Contains(expected, name):
				d.Fail("found <%s>; expected <%s>", text.Shorten(name, 40), strings.Join(expected, "> or <"))
			case !yield(name):
				return
			}
		}
	}
}

// next passes the next opening or closing tag, and reports whether there was one.
func (d *document) next() bool {
	for !d.Failed() {
		d.Line, _ = d.decoder.InputPos()
		token, err := d.decoder.RawToken()
		if err != nil {
			d.stop(err)
			break
		}
		switch token := token.(type) {
		case xml.StartElement:
			d.tag, d.open, d.source.gap = token, append(d.open, token.Name.Local), 0
			return true
		case xml.EndElement:
			last := len(d.open) - 1
			if last >= 0 && d.open[last] == token.Name.Local {
				d.open = d.open[:last]
				return true
			}
			d.Fail("found </%s>; expected %s", text.Shorten(token.Name.Local, 40), d.awaited())
		}
	}
	return false
}

func (d *document) awaited() string {
	if len(d.open) == 0 {
		return "the end of the file"
	}
	return "</" + d.open[len(d.open)-1] + ">"
}

func (d *document) stop(err error) {
	d.Line, _ = d.decoder.InputPos()
	syntax, malformed := errors.AsType[*xml.SyntaxError](err)
	ended := err == io.EOF || malformed && strings.HasPrefix(syntax.Msg, "unexpected EOF") //nolint:errorlint // A wrapped one is damage.
	switch {
	case ended && len(d.open) > 0:
		d.Fail("the file is cut short; expected %s; copy or download it again", d.awaited())
	case ended && malformed:
		d.Fail("the file is cut short; expected the rest of a tag; copy or download it again")
	case ended:
	case malformed && strings.Contains(syntax.Msg, "entity"):
		d.Fail("found an %s; entities are never expanded, so write its text in its place", text.Shorten(syntax.Msg, 80))
	case malformed:
		d.Fail("this is not well-formed XML: %s", text.Shorten(syntax.Msg, 120))
	default:
		d.Fail("%s", text.Shorten(err.Error(), 200))
	}
}
