package tabular

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"slotwise/internal/typed"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
)

// Recognise finds a table's header and kind. The name of its file or sheet only
// settles doubts.
func Recognise(table format.Table) sheet.Layout {
	named := namedKind(table)
	var best, guess match
	for index, row := range table.Rows[:min(len(table.Rows), headerSearchRows)] {
		if blank(row) || isTitle(table.Rows, index) {
			continue
		}
		if isChangesHeader(row) {
			return Describe(table, sheet.Mapping{File: table.File, Sheet: table.Sheet, Kind: sheet.Ignored, HeaderRow: index + 1})
		}
		matches := matchRow(row, index+1, named)
		if chosen, ok := choose(matches, named); ok && chosen.telling > best.telling {
			best = chosen
		}
		for _, m := range matches {
			if m.mayBe(named) && (guess.row == 0 || m.telling > guess.telling) {
				guess = m
			}
		}
	}
	mapping := sheet.Mapping{File: table.File, Sheet: table.Sheet, Kind: best.kind, HeaderRow: best.row, Columns: best.columns}
	if best.kind != "" {
		return Describe(table, qualified(table, mapping, best.kind))
	}
	mapping.HeaderRow, mapping.Columns = guess.row, guess.columns
	if guess.row > 0 && len(guess.columns) == 0 && looksLikeData(table.Rows[guess.row-1:]) {
		mapping.HeaderRow--
	}
	layout := Describe(table, qualified(table, mapping, guess.kind))
	if named != "" || len(guess.columns) > 0 {
		layout.Guess = cmp.Or(named, guess.kind)
	}
	return layout
}

// AsCourses returns the layout of a table that was taken for a timetable, if it is named after courses and could as well be them.
func AsCourses(table format.Table, taken sheet.Layout) (sheet.Layout, bool) {
	taken.Kind, taken.Columns = sheet.Courses, headingOf(taken.Header).columns(sheet.Courses, true)
	layout := Describe(table, qualified(table, taken.Mapping, sheet.Courses))
	return layout, namedKind(table) == sheet.Courses && layout.Unused == nil
}

func nameOf(table format.Table) string { return cmp.Or(table.Sheet, text.Base(table.File)) }

func namedKind(table format.Table) sheet.Kind { return kindNamed(text.Stem(nameOf(table))) }

// isTitle reports whether a row has one cell where a row soon after has more.
func isTitle(rows [][]string, index int) bool {
	return filled(rows[index]) == 1 && slices.ContainsFunc(rows[index+1:min(len(rows), index+10)], func(row []string) bool { return filled(row) > 1 })
}

// looksLikeData reports whether the first row has a number, or ids like those of
// the next: the table then has no header, and matching it must not lose a row.
func looksLikeData(rows [][]string) bool {
	for i, cell := range rows[0] {
		_, isNumber := typed.Count(text.Clean(cell))
		if isNumber || len(rows) > 1 && i < len(rows[1]) && strings.ContainsAny(cell, "0123456789") && shape(cell) == shape(rows[1][i]) {
			return true
		}
	}
	return false
}

func shape(id string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return '0'
		}
		return r
	}, id)
}

func blank(row []string) bool {
	return !slices.ContainsFunc(row, func(cell string) bool { return text.Clean(cell) != "" })
}

func filled(row []string) int {
	n := 0
	for _, cell := range row {
		if text.Clean(cell) != "" {
			n++
		}
	}
	return n
}
