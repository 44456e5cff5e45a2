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

// match is how well one row serves as the header of one kind.
type match struct {
	kind    sheet.Kind
	row     int
	columns map[string]int
	// complete: it has the required columns. exact: and no unknown ones.
	complete, exact bool
}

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
		if chosen, ok := choose(matches, named); ok && len(chosen.columns) > len(best.columns) {
			best = chosen
		}
		for _, m := range matches {
			if m.kind != sheet.Timetable && (named == "" || m.kind == named) && (guess.row == 0 || len(m.columns) > len(guess.columns)) {
				guess = m
			}
		}
	}
	mapping := sheet.Mapping{File: table.File, Sheet: table.Sheet, Kind: best.kind, HeaderRow: best.row, Columns: best.columns}
	if best.kind != "" {
		return Describe(table, mapping)
	}
	mapping.HeaderRow, mapping.Columns = guess.row, guess.columns
	if guess.row > 0 && len(guess.columns) == 0 && looksLikeData(table.Rows[guess.row-1:]) {
		mapping.HeaderRow--
	}
	layout := Describe(table, mapping)
	if named != "" || len(guess.columns) > 0 {
		layout.Guess = cmp.Or(named, guess.kind)
	}
	return layout
}

func nameOf(table format.Table) string { return cmp.Or(table.Sheet, text.Base(table.File)) }

func namedKind(table format.Table) sheet.Kind { return kindNamed(nameOf(table)) }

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

// matchRow tries every kind, in order of precedence: the tables with the most
// telling columns first.
func matchRow(row []string, number int, named sheet.Kind) []match {
	keys := make([]string, min(len(trimEnd(row)), headerSearchColumns))
	for i := range keys {
		keys[i] = headerKey(row[i])
	}
	var matches []match
	for _, kind := range []sheet.Kind{sheet.Timetable, sheet.Enrolments, sheet.Unavailable, sheet.Week, sheet.Rooms, sheet.Courses} {
		m := match{kind: kind, row: number, columns: findColumns(keys, kind, kind == named), complete: true}
		for _, c := range kind.Columns() {
			if _, found := m.columns[c.Name]; c.Required && !found {
				m.complete = false
			}
		}
		m.exact = m.complete && len(m.columns) == filled(row)
		matches = append(matches, m)
	}
	return matches
}

func findColumns(keys []string, kind sheet.Kind, vagueToo bool) map[string]int {
	columns, taken := map[string]int{}, map[int]bool{}
	for _, c := range kind.Columns() {
		known := headersOf[kind][c.Name]
		if vagueToo {
			known.usual += " " + known.vague
		}
		for header := range strings.FieldsSeq(known.usual) {
			if at := indexOfHeader(keys, header, func(i int) bool { return taken[i] }); at >= 0 {
				columns[c.Name], taken[at] = at, true
				break
			}
		}
	}
	return columns
}

func choose(matches []match, named sheet.Kind) (match, bool) {
	for _, good := range []func(match) bool{
		func(m match) bool { return m.exact && m.kind == named },
		// Times of absence that have lost their who column look just like a week.
		func(m match) bool { return m.exact && (named != sheet.Unavailable || m.kind != sheet.Week) },
		func(m match) bool { return m.complete && m.kind == named },
		// A lone course column among unknown ones may as well be enrolments.
		func(m match) bool {
			return m.complete && len(m.columns) > 1 && (named == "" || m.kind == sheet.Timetable)
		},
	} {
		if i := slices.IndexFunc(matches, good); i >= 0 {
			return matches[i], true
		}
	}
	return match{}, false
}
