package sheet

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

const (
	headerSearchRows = 50
	previewRows      = 5
)

// Mapping says what a table holds and where. A caller supplies one to match
// columns that were not recognised.
type Mapping struct {
	File, Sheet string
	Kind        Kind
	// HeaderRow counts from 1. With 0 the data starts on the first row.
	HeaderRow int
	// Columns gives the index in a row of each [Column], by its name.
	Columns map[string]int
}

// Layout describes a table to the person who has to confirm or match its columns.
type Layout struct {
	Mapping
	// Guess is the likeliest kind of a table that is not recognised. Columns
	// then holds those that were found for it.
	Guess   Kind
	Header  []string
	Preview [][]string
	// Rows counts the rows below the header that are not empty.
	Rows int
	// Unused lists the headers of the columns that are not read.
	Unused []string
}

// match is how well one row serves as the header of one kind.
type match struct {
	kind    Kind
	row     int
	columns map[string]int
	// complete: it has the required columns. exact: and no unknown ones.
	complete, exact bool
}

// Recognise finds a table's header and kind. The name of its file or sheet only
// settles doubts.
func Recognise(table format.Table) Layout {
	named := namedKind(table)
	var best, guess match
	for index, row := range table.Rows[:min(len(table.Rows), headerSearchRows)] {
		if filled(row) == 0 || isTitle(table.Rows, index) {
			continue
		}
		matches := matchRow(row, index+1, named)
		if chosen, ok := choose(matches, named); ok && len(chosen.columns) > len(best.columns) {
			best = chosen
		}
		for _, m := range matches {
			if m.kind != Timetable && (named == "" || m.kind == named) && (guess.row == 0 || len(m.columns) > len(guess.columns)) {
				guess = m
			}
		}
	}
	mapping := Mapping{File: table.File, Sheet: table.Sheet, Kind: best.kind, HeaderRow: best.row, Columns: best.columns}
	if best.kind != "" {
		return Describe(table, mapping)
	}
	mapping.HeaderRow, mapping.Columns = guess.row, guess.columns
	layout := Describe(table, mapping)
	if named != "" || len(guess.columns) > 0 {
		layout.Guess = cmp.Or(named, guess.kind)
	}
	return layout
}

func namedKind(table format.Table) Kind { return kindNamed(cmp.Or(table.Sheet, text.Base(table.File))) }

// isTitle reports whether a row has one cell where a row soon after has more.
func isTitle(rows [][]string, index int) bool {
	return filled(rows[index]) == 1 && slices.ContainsFunc(rows[index+1:min(len(rows), index+10)], func(row []string) bool { return filled(row) > 1 })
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
func matchRow(row []string, number int, named Kind) []match {
	keys := make([]string, len(row))
	for len(keys) > 0 && row[len(keys)-1] == "" {
		keys = keys[:len(keys)-1]
	}
	for i := range keys {
		keys[i] = headerKey(row[i])
	}
	var matches []match
	for _, kind := range []Kind{Timetable, Enrolments, Unavailable, Week, Rooms, Courses} {
		m := match{kind: kind, row: number, columns: findColumns(keys, kind, kind == named), complete: true}
		for _, c := range schema[kind] {
			if _, found := m.columns[c.Name]; c.Required && !found {
				m.complete = false
			}
		}
		m.exact = m.complete && len(m.columns) == filled(row)
		matches = append(matches, m)
	}
	return matches
}

func findColumns(keys []string, kind Kind, vagueToo bool) map[string]int {
	columns, taken := map[string]int{}, map[int]bool{}
	for _, c := range schema[kind] {
		headers := c.headers
		if vagueToo {
			headers = slices.Concat(headers, c.vague)
		}
		for _, header := range headers {
			if at := indexOfHeader(keys, header, func(i int) bool { return taken[i] }); at >= 0 {
				columns[c.Name], taken[at] = at, true
				break
			}
		}
	}
	return columns
}

func choose(matches []match, named Kind) (match, bool) {
	for _, good := range []func(match) bool{
		func(m match) bool { return m.exact && m.kind == named },
		func(m match) bool { return m.exact },
		func(m match) bool { return m.complete && m.kind == named },
		// A lone course column among unknown ones may as well be enrolments.
		func(m match) bool { return m.complete && len(m.columns) > 1 && (named == "" || m.kind == Timetable) },
	} {
		if i := slices.IndexFunc(matches, good); i >= 0 {
			return matches[i], true
		}
	}
	return match{}, false
}

// Describe returns the layout of a table that is read as the mapping says.
func Describe(table format.Table, mapping Mapping) Layout {
	layout := Layout{Mapping: mapping}
	layout.HeaderRow = min(max(mapping.HeaderRow, 0), len(table.Rows))
	if layout.HeaderRow > 0 {
		layout.Header = excerpt(table.Rows[layout.HeaderRow-1])
	}
	for _, row := range table.Rows[layout.HeaderRow:] {
		if filled(row) == 0 {
			continue
		}
		if layout.Rows++; layout.Rows <= previewRows {
			layout.Preview = append(layout.Preview, excerpt(row))
		}
	}
	used := slices.Collect(maps.Values(mapping.Columns))
	for i, header := range layout.Header {
		if header != "" && !slices.Contains(used, i) {
			layout.Unused = append(layout.Unused, header)
		}
	}
	return layout
}

func excerpt(row []string) []string {
	const longest = 80
	cells := make([]string, len(row))
	for i, cell := range row {
		cells[i] = strings.Clone(text.Shorten(text.Clean(cell), longest))
	}
	return cells
}

// Unrecognised says what a table of no kind lacks. It is serious if the table's
// name or headers show that it was meant to be read.
func (l Layout) Unrecognised() (err *format.Error, serious bool) {
	err = &format.Error{File: l.File, Sheet: l.Sheet, Row: l.HeaderRow}
	if l.Guess == "" {
		err.Message = "no header was recognised, so the table is not used"
		err.Remedy = `if it is needed, match its columns or head them as in the template, such as "room, capacity" or "student, course"`
		return err, false
	}
	err.Message = fmt.Sprintf("the table is not used: to hold the %s it needs a column headed %s", l.Guess, quoteAll(l.lacks(l.Guess), " and one headed "))
	if len(l.lacks(l.Guess)) == 0 {
		err.Message = fmt.Sprintf("the table is not used: it may hold the %s, but too few of its headers are known", l.Guess)
	}
	if len(l.Unused) > 0 {
		err.Message += " (found " + quoteAll(l.Unused, ", ") + ")"
	}
	err.Remedy = "rename the headers, or match the columns"
	named := namedKind(format.Table{File: l.File, Sheet: l.Sheet})
	return err, named == Unavailable || named == Week || named != "" && named != Enrolments && len(l.Columns) > 0
}

// lacks lists the required columns of a kind that the mapping does not place.
func (m Mapping) lacks(kind Kind) []string {
	var names []string
	for _, c := range schema[kind] {
		if at, found := m.Columns[c.Name]; c.Required && (!found || at < 0) {
			names = append(names, c.Name)
		}
	}
	return names
}

func quoteAll(names []string, separator string) string {
	const most = 12
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, quote(name))
	}
	if len(names) > most {
		quoted = append(quoted, "…")
	}
	return strings.Join(quoted, separator)
}

func quote(cell string) string { return fmt.Sprintf("%q", text.Shorten(cell, 60)) }
