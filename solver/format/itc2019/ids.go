package itc2019

import (
	"fmt"
	"strings"
	"unicode"

	"slotwise/solver/model"
)

func (d *document) id() string {
	const longest = 64
	id := d.attribute("id")
	if id == "" || len(id) > longest || strings.ContainsFunc(id, func(c rune) bool { return c == ' ' || !unicode.IsPrint(c) }) {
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
		d.refuse("id", "an id that no other "+d.element()+" has")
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
		d.refuse("id", fmt.Sprintf("the id of a %s in %s", d.element(), list))
		return model.None, false
	}
	return number, true
}

// idsOf takes the ids back from the names that [Read] gave.
func idsOf[T any](items []T, prefix string, name func(*T) string) ids {
	known := make(ids, len(items))
	for i := range items {
		known[strings.TrimPrefix(name(&items[i]), prefix)] = i
	}
	return known
}
