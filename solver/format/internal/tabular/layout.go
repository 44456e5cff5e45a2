package tabular

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
)

const (
	headerSearchRows    = 50
	headerSearchColumns = 500
	previewRows         = 5
)

// Describe returns the layout of a table that is read as the mapping says.
func Describe(table format.Table, mapping sheet.Mapping) sheet.Layout {
	layout := sheet.Layout{Mapping: mapping}
	layout.HeaderRow = min(max(mapping.HeaderRow, 0), len(table.Rows))
	if layout.HeaderRow > 0 {
		layout.Header = excerpt(table.Rows[layout.HeaderRow-1])
	}
	for _, row := range table.Rows[layout.HeaderRow:] {
		if blank(row) {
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
	row = trimEnd(row)
	cells := make([]string, len(row))
	for i, cell := range row {
		cells[i] = strings.Clone(text.Shorten(text.Clean(cell), longest))
	}
	return cells
}

// trimEnd drops the empty cells that a spreadsheet pads rows with.
func trimEnd(row []string) []string {
	for len(row) > 0 && row[len(row)-1] == "" {
		row = row[:len(row)-1]
	}
	return row
}

// Unrecognised says what a table of no kind lacks. It is serious if the table
// seems to be of a kind that none of the sources supplies.
func Unrecognised(l sheet.Layout, sources []Source) (err *format.Error, serious bool) {
	err = &format.Error{File: l.File, Sheet: l.Sheet, Row: l.HeaderRow}
	if l.Guess == "" {
		err.Message = "no header was recognised, so the table is not used"
		err.Remedy = `if it is needed, match its columns or head them as in the template, such as "room, capacity" or "student, course"`
		return err, false
	}
	err.Message = fmt.Sprintf("the table is not used: to hold the %s it needs a column headed %s", l.Guess, quoteAll(lacks(l.Mapping, l.Guess), " and one headed "))
	if len(lacks(l.Mapping, l.Guess)) == 0 {
		err.Message = fmt.Sprintf("the table is not used: it may hold the %s, but too few of its headers are known", l.Guess)
	}
	if len(l.Unused) > 0 {
		err.Message += " (found " + quoteAll(l.Unused, ", ") + ")"
	}
	err.Remedy = "rename the headers, or match the columns"
	named := namedKind(format.Table{File: l.File, Sheet: l.Sheet})
	if isRare(l.Guess) {
		// A workbook may well have a sheet of dates or rules for people to read.
		return err, !has(sources, l.Guess) && named != "" && l.Guess != sheet.Dates && len(l.Columns) > 0
	}
	return err, !has(sources, l.Guess) && (named != "" || l.Guess.Required())
}

// lacks lists the required columns of a kind that the mapping does not place.
func lacks(m sheet.Mapping, kind sheet.Kind) []string {
	var names []string
	for _, c := range kind.Columns() {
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
		quoted = append(quoted, text.Quote(name))
	}
	if len(names) > most {
		quoted = append(quoted, "…")
	}
	return strings.Join(quoted, separator)
}
