package tabular

import (
	"slices"
	"strings"
	"unicode"

	"slotwise/solver/format/sheet"
)

// kindNamed returns the kind that the name of a file or sheet suggests, if any.
func kindNamed(name string) sheet.Kind {
	name = strings.ToLower(name)
	for _, hint := range []struct {
		kind  sheet.Kind
		words string
	}{
		{sheet.Unavailable, "unavail absence closure blocked"},
		{sheet.Enrolments, "enrol registration student cohort"},
		{sheet.Rooms, "room venue"},
		{sheet.Courses, "course module subject classes"},
		{sheet.Week, "week period slot"},
	} {
		if slices.ContainsFunc(strings.Fields(hint.words), func(word string) bool { return strings.Contains(name, word) }) {
			return hint.kind
		}
	}
	// These have to be whole words: "updates" holds no dates.
	for _, word := range strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if kind, ok := rareKindWords[strings.TrimSuffix(word, "s")]; ok {
			return kind
		}
	}
	return ""
}

var rareKindWords = map[string]sheet.Kind{
	"pattern": sheet.Patterns, "travel": sheet.Travel, "date": sheet.Dates, "holiday": sheet.Dates, "rule": sheet.Rules, "constraint": sheet.Rules,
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
