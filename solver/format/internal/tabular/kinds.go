package tabular

import (
	"slices"
	"strings"
	"unicode"

	"slotwise/solver/format/internal/language"
	"slotwise/solver/format/sheet"
)

// kindNamed returns the kind that the name of a file or sheet suggests, if any.
func kindNamed(name string) sheet.Kind {
	kinds := []sheet.Kind{sheet.Unavailable, sheet.Enrolments, sheet.Rooms, sheet.Courses, sheet.Week, sheet.Patterns, sheet.Travel, sheet.Dates, sheet.Rules}
	words := language.Split(strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return ' '
		}
		return r
	}, name))
	for i := range len(words) - 1 {
		words = append(words, words[i]+words[i+1])
	}
	for _, kind := range kinds {
		// Those of the rare tables have to be whole words: "updates" holds no dates.
		within := func(word string) bool { return strings.Contains(strings.ToLower(name), word) }
		if !isRare(kind) && slices.ContainsFunc(language.English().Words(language.Tables, string(kind)), within) {
			return kind
		}
	}
	for _, kind := range kinds {
		if slices.ContainsFunc(words, func(word string) bool { return language.Means(language.Tables, word, string(kind)) }) {
			return kind
		}
	}
	return ""
}

// isRare reports whether a kind is one of the tables that a plain problem does without.
func isRare(kind sheet.Kind) bool { return slices.Index(sheet.AllKinds(), kind) >= len(sheet.Kinds()) }

// plainColumns lists the columns that a kind of table has in a plain problem.
func plainColumns(kind sheet.Kind) []string {
	var names []string
	for _, c := range kind.Columns() {
		if c.Name == firstRareColumn[kind] {
			break
		}
		names = append(names, c.Name)
	}
	return names
}

var firstRareColumn = map[sheet.Kind]string{sheet.Rooms: "building", sheet.Courses: "part", sheet.Enrolments: "part", sheet.Unavailable: "weight"}
