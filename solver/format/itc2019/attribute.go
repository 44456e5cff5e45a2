package itc2019

import (
	"bytes"
	"fmt"
	"html"
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/solver/format/internal/text"
)

type attribute struct{ name, value []byte }

func (d *document) parseAttributes(rest []byte) {
	const most = 100
	d.attributes = d.attributes[:0]
	for rest = trimBlanks(rest); len(rest) > 0; rest = trimBlanks(rest) {
		name, quoted, _ := bytes.Cut(rest, []byte("="))
		name, quoted = bytes.TrimSpace(name), trimBlanks(quoted)
		if len(quoted) == 0 || quoted[0] != '"' && quoted[0] != '\'' || !isName(name) {
			d.Fail(`found %q in <%s>; expected name="value", or the end of the tag`, excerpt(rest), d.element())
			return
		}
		if len(d.attributes) == most || d.value(string(name)) != nil {
			d.Fail("found %s in <%s>; expected each attribute once, and at most %d", excerpt(name), d.element(), most)
			return
		}
		var value []byte
		if value, rest, _ = bytes.Cut(quoted[1:], quoted[:1]); bytes.IndexByte(value, '&') >= 0 {
			value = d.unescape(value)
		}
		d.attributes = append(d.attributes, attribute{name, bytes.TrimSpace(value)})
	}
}

func isName(name []byte) bool {
	return len(name) > 0 && !slices.ContainsFunc(name, func(c byte) bool { return c < '-' || c == '/' || c == '<' })
}

// escape matches the characters that XML itself defines.
var escape = lazy.Regexp(`&(amp|lt|gt|quot|apos|#[0-9]+|#x[0-9A-Fa-f]+);`)

func (d *document) unescape(value []byte) []byte {
	if len(escape().FindAllIndex(value, -1)) != bytes.Count(value, []byte("&")) {
		d.Fail(`found %q; expected "&amp;" for "&", and no entity, since entities are never expanded`, excerpt(value))
	}
	return []byte(html.UnescapeString(text.Decode(value)))
}

// value returns an attribute of the latest tag until the next is read, or nil if it has none.
func (d *document) value(name string) []byte {
	for i := range d.attributes {
		if string(d.attributes[i].name) == name {
			return d.attributes[i].value
		}
	}
	return nil
}

func (d *document) attribute(name string) string { return text.Decode(d.value(name)) }

// refuse fails on an attribute of the latest tag.
func (d *document) refuse(name, expected string) {
	found := "no " + name
	if value := d.attribute(name); value != "" {
		found = fmt.Sprintf("%s=%q", name, text.Shorten(value, 80))
	}
	d.Fail("<%s> has %s; expected %s", d.element(), found, expected)
}

func (d *document) number(name string, least, most int) int {
	n, err := strconv.Atoi(string(d.value(name)))
	if err != nil || n < least || n > most {
		d.refuse(name, fmt.Sprintf("a whole number from %d to %d", least, most))
		return least
	}
	return n
}

// bits reads a string such as "0101000", whose first digit is bit 0.
func (d *document) bits(name string, fewest, most int) (set uint64) {
	digits := d.value(name)
	valid := len(digits) >= fewest && len(digits) <= most
	for i := 0; valid && i < len(digits); i++ {
		valid = digits[i] == '0' || digits[i] == '1'
		set |= uint64(digits[i]&1) << i
	}
	if !valid {
		d.refuse(name, fmt.Sprintf("%d digits, each 0 or 1", most))
	}
	return set
}

// title reads the name of a problem, as it or a solution gives it.
func (d *document) title() string {
	const longest = 200
	return strings.Join(strings.Fields(text.Shorten(text.Clean(d.attribute("name")), longest)), " ")
}
