// Package typed reads what people type into a cell or a field: names, lists, numbers and times.
package typed

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Clean trims a cell, drops invisible characters and makes each run of blanks
// one space. Line breaks within the cell stay.
func Clean(cell string) string {
	if isPlain(cell) {
		return cell
	}
	cell = strings.Map(func(r rune) rune {
		invisible := unicode.IsControl(r) && !unicode.IsSpace(r) || strings.ContainsRune("\ufeff\u200b\u200e\u200f\u2060\u00ad\ufffe\uffff", r)
		if invisible {
			return -1
		}
		return r
	}, cell)
	lines := strings.Split(lineEnds.Replace(cell), "\n")
	for i, line := range lines {
		lines[i] = strings.Join(strings.Fields(line), " ")
	}
	return norm.NFC.String(strings.TrimSpace(strings.Join(lines, "\n")))
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// isPlain reports whether the cell is printable ASCII with no stray space.
func isPlain(cell string) bool {
	previous := byte(' ')
	for i := range len(cell) {
		c := cell[i]
		if c < ' ' || c > '~' || c == ' ' && previous == ' ' {
			return false
		}
		previous = c
	}
	return previous != ' ' || cell == ""
}

var lookalikes = strings.NewReplacer("\n", " ", "’", "'", "‘", "'", "–", "-", "‑", "-")

// Key is the same for the spellings of a name that differ only in case, spacing,
// or the kind of apostrophe or dash.
func Key(name string) string {
	if !isPlain(name) {
		name = lookalikes.Replace(Clean(name))
	}
	return strings.ToLower(name)
}
