package itc2019

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

// attribute returns a value of the latest tag, or "" if it has none.
func (d *document) attribute(name string) string {
	for i := range d.tag.Attr {
		if d.tag.Attr[i].Name.Local == name {
			return strings.TrimSpace(d.tag.Attr[i].Value)
		}
	}
	return ""
}

// refuse fails on an attribute of the latest tag.
func (d *document) refuse(name, expected string) {
	found := "no " + name
	if value := d.attribute(name); value != "" {
		found = fmt.Sprintf("%s=%q", name, text.Shorten(value, 80))
	}
	d.Fail("<%s> has %s; expected %s", d.tag.Name.Local, found, expected)
}

func (d *document) number(name string, least, most int) int {
	n, err := strconv.Atoi(d.attribute(name))
	if err != nil || n < least || n > most {
		d.refuse(name, fmt.Sprintf("a whole number from %d to %d", least, most))
		return least
	}
	return n
}

// bits reads a string such as "0101000", whose first digit is bit 0.
func (d *document) bits(name string, fewest, most int) (set uint64) {
	digits := d.attribute(name)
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

func (d *document) id() string {
	const longest = 64
	id := d.attribute("id")
	if id == "" || len(id) > longest || strings.ContainsFunc(id, unicode.IsSpace) {
		d.refuse("id", fmt.Sprintf("an id of at most %d characters, with no blank", longest))
	}
	return id
}

// ids numbers the things of one kind in the order that the file defines them.
type ids map[string]int

// define gives the latest tag's id the next number.
func (d *document) define(known ids, plural string, most int) string {
	id := d.id()
	if _, taken := known[id]; taken {
		d.refuse("id", "an id that no other "+d.tag.Name.Local+" has")
	}
	if len(known) == most {
		d.Fail("there are more than the limit of %d %s", most, plural)
	}
	known[id] = len(known)
	return id
}

// refer returns the number of what the latest tag's id stands for.
func (d *document) refer(known ids, list string) (int, bool) {
	number, ok := known[d.attribute("id")]
	if !ok {
		d.refuse("id", fmt.Sprintf("the id of a %s in %s", d.tag.Name.Local, list))
		return model.None, false
	}
	return number, true
}
