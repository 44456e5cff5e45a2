// Package words writes numbers, lists and sentences the same way on the page,
// on the command line and in exports.
package words

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Agree picks the form that goes with n things.
func Agree(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

// List names about the first few items: "A", "A and B", "A, B, C and 4 more".
func List[T any](items []T, few int, name func(T) string) string {
	if len(items) <= few+1 {
		few = len(items)
	}
	names := make([]string, few, few+1)
	for i := range names {
		names[i] = name(items[i])
	}
	if few < len(items) {
		names = append(names, fmt.Sprint(len(items)-few, " more"))
	}
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:len(names)-1], ", ") + " and " + names[len(names)-1]
}

// All names every one of some phrases.
func All(phrases []string) string {
	return List(phrases, len(phrases), func(phrase string) string { return phrase })
}

// Sentence gives a text a capital and a full stop.
func Sentence(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	if !strings.HasSuffix(text, ".") && !strings.HasSuffix(text, "?") {
		text += "."
	}
	return string(unicode.ToUpper(first)) + text[size:]
}
