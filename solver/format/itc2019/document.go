package itc2019

import (
	"bufio"
	"bytes"
	"io"
	"iter"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

// document walks the elements of an XML file. It keeps the first error, after which it has no more.
type document struct {
	scanner
	// open names the elements that have not closed yet. The last has the attributes.
	open       []string
	attributes []attribute
	// empty is set if the last one closed in its own tag.
	empty bool
}

// readDocument calls read on the root element, which must have the given name.
func readDocument(r io.Reader, file, root string, read func(*document)) (notes format.Errors, err error) {
	decoded, err := text.NewReader(r, format.MaxTermBytes)
	if err != nil {
		return nil, &format.Error{File: file, Message: err.Error()}
	}
	d := &document{scanner: scanner{Report: text.Report{File: file, Line: 1}, in: bufio.NewReaderSize(decoded, longestTag)}}
	if _, ok := d.child(root); !ok {
		d.Fail("the file ends; expected <%s>", root)
	} else if read(d); !d.Failed() {
		d.child()
	}
	return d.Result()
}

// children yields the name of each element within the open one. One that is not
// expected is an error, as is anything within a child that the caller leaves unread.
func (d *document) children(expected ...string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for depth := len(d.open); ; {
			name, ok := d.child(expected...)
			if !ok || !yield(name) {
				return
			}
			if len(d.open) > depth {
				d.child()
			}
		}
	}
}

// child opens the next element within the open one or, if there is none, closes that.
func (d *document) child(expected ...string) (name string, ok bool) {
	switch {
	case d.empty:
		d.open, d.empty = d.open[:len(d.open)-1], false
	case !d.nextTag():
		if d.cut || len(d.open) > 0 {
			d.Fail("the file is cut short; expected %s; copy or download it again", d.awaited(expected))
		}
	case len(d.open) > 0 && closes(d.markup, d.open[len(d.open)-1]):
		d.open = d.open[:len(d.open)-1]
	default:
		return d.openTag(expected)
	}
	return "", false
}

func closes(markup []byte, name string) bool {
	rest, closing := bytes.CutPrefix(markup, []byte("/"))
	return closing && string(bytes.TrimSpace(rest)) == name
}

func (d *document) openTag(expected []string) (name string, ok bool) {
	tag, empty := bytes.CutSuffix(d.markup, []byte("/"))
	end := 0
	for end < len(tag) && tag[end] > ' ' {
		end++
	}
	at := slices.IndexFunc(expected, func(name string) bool { return name == string(tag[:end]) })
	if at < 0 {
		d.Fail("found <%s>; expected %s", excerpt(tag[:end]), d.awaited(expected))
		return "", false
	}
	d.open, d.empty = append(d.open, expected[at]), empty
	d.parseAttributes(tag[end:])
	return expected[at], !d.Failed()
}

// awaited names what may come next.
func (d *document) awaited(children []string) string {
	var tags []string
	for _, name := range children {
		tags = append(tags, "<"+name+">")
	}
	if len(d.open) > 0 {
		tags = append(tags, "</"+d.element()+">")
	}
	if tags == nil {
		return "the end of the file"
	}
	return strings.Join(tags, " or ")
}

func (d *document) element() string { return d.open[len(d.open)-1] }
