// Package words writes numbers and nouns the same way all over the page.
package words

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"slotwise/solver/model"
)

// Thousands writes a count as 12,345.
func Thousands(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Signed writes a change as +3, −3 or 0.
func Signed(n int) string {
	switch {
	case n > 0:
		return "+" + Thousands(n)
	case n < 0:
		return "−" + Thousands(-n)
	}
	return "0"
}

// Count writes "1 room" or "3 rooms".
func Count(n int, noun string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(noun, "s"):
		noun += "es"
	default:
		noun += "s"
	}
	return Thousands(n) + " " + noun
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

// EventNoun is what the user calls an event: the word of the .tim format, or the registrar's.
func EventNoun(p *model.Problem) string {
	if p.Numbered {
		return "event"
	}
	return "class"
}
