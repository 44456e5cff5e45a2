package tabular

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
)

// Source is a table together with how to read it.
type Source struct {
	Table  format.Table
	Layout sheet.Layout
	// Lenient turns the table's errors into notes and leaves their rows out. It
	// suits a table written from an earlier problem, which the user cannot edit.
	Lenient bool
}

// mostListed bounds the errors, and the notes, that are listed one by one.
const mostListed = 1000

// findings is a list that only counts what comes after it is full.
type findings struct {
	listed format.Errors
	more   int
}

func (f *findings) add(e *format.Error) {
	if len(f.listed) < mostListed {
		f.listed = append(f.listed, e)
	} else {
		f.more++
	}
}

func (f *findings) list() format.Errors {
	if f.more == 0 {
		return f.listed
	}
	return append(f.listed, &format.Error{Message: fmt.Sprintf("and %d more", f.more), Remedy: "deal with those above to see them"})
}

type report struct {
	errors, notes findings
	// overLimit ends all reading.
	overLimit bool
}

// row is one row of data, and the place to report on it.
type row struct {
	*report
	source *Source
	// number counts from 1.
	number int
	cells  []string
	// wayOut ends each remedy.
	wayOut string
}

func (r row) finding(remedy, message string, args []any) *format.Error {
	e := &format.Error{
		File: r.source.Table.File, Sheet: r.source.Table.Sheet, Row: r.number,
		Message: oneLine(fmt.Sprintf(message, args...)), Remedy: oneLine(remedy) + r.wayOut,
	}
	if r.source.Lenient {
		e.Row, e.Remedy = 0, "that entry is left out"
	}
	return e
}

func oneLine(s string) string { return strings.ReplaceAll(text.Shorten(s, 500), "\n", " ") }

func (r row) fail(remedy, message string, args ...any) {
	list := &r.errors
	if r.source.Lenient {
		list = &r.notes
	}
	e := r.finding(remedy, message, args)
	if last := len(list.listed) - 1; last < 0 || *list.listed[last] != *e {
		list.add(e)
	}
}

// strictly returns the row so that its errors stay errors even if its source is
// lenient. That suits those that leaving something out would not mend.
func (r row) strictly() row {
	if source := *r.source; source.Lenient {
		source.Lenient = false
		r.source, r.number = &source, 0
	}
	return r
}

func (r row) note(remedy, message string, args ...any) {
	if !r.source.Lenient {
		r.notes.add(r.finding(remedy, message, args))
	}
}

// limit ends the reading if there are more than the most that a problem may have.
func (r row) limit(what string, count, most int) {
	if count > most && !r.overLimit {
		r.overLimit = true
		r.errors.listed = append(r.errors.listed, r.finding("split the problem", "there are more than the limit of %d %s", []any{most, what}))
	}
}

// where names this row in a message about another one.
func (r row) where(from row) string {
	if r.source == from.source {
		return fmt.Sprint("row ", r.number)
	}
	return r.finding("", "", nil).Place()
}

// rows yields the data of every table of a kind.
func (rep *report) rows(sources []Source, kind sheet.Kind) iter.Seq[row] {
	return func(yield func(row) bool) {
		for i := range sources {
			source := &sources[i]
			header := row{report: rep, source: source, number: source.Layout.HeaderRow}
			if source.Layout.Kind != kind || !header.checkHeader() {
				continue
			}
			for index := header.number; index < len(source.Table.Rows) && !rep.overLimit; index++ {
				r := row{report: rep, source: source, number: index + 1, cells: source.Table.Rows[index]}
				if r.isData() && !yield(r) {
					return
				}
			}
		}
	}
}

func (r row) checkHeader() bool {
	layout := r.source.Layout
	if lacking := lacks(layout.Mapping, layout.Kind); lacking != nil {
		r.fail("match a column to each", "the %s table needs %s", layout.Kind, quoteAll(lacking, " and "))
		return false
	}
	if len(layout.Unused) > 0 {
		var known []string
		for _, c := range layout.Kind.Columns() {
			known = append(known, c.Name)
		}
		r.note("if one is needed, match it or rename it to one of: "+strings.Join(known, ", "), "columns not used: %s", quoteAll(layout.Unused, ", "))
	}
	r.noteMeaning()
	// Title rows have a cell or two; a row with all the required ones may be data.
	for index, cells := range r.source.Table.Rows[:max(r.number-1, 0)] {
		if filled(cells) >= max(2, len(layout.Columns)) {
			row{report: r.report, source: r.source, number: index + 1}.note("if it is data, move it below the header", "the row is above the header and is not used")
		}
	}
	return true
}

// isData reports whether a row is to be read, and says why if it has text and is not.
func (r row) isData() bool {
	if blank(r.cells) {
		return false
	}
	if r.repeatsHeader() {
		r.note("", "the row repeats the header and is not used")
		return false
	}
	r.checkWidth()
	return true
}

// checkWidth reports cells beyond the header's, which in a CSV file mean that an
// unquoted separator has pushed some cells to the right.
func (r row) checkWidth() {
	table, layout := &r.source.Table, &r.source.Layout
	width := len(layout.Header)
	if width == 0 || len(r.cells) <= width {
		return
	}
	const remedy, message = "put quotes around a cell that holds the separator", "the row has %d cells, but the header has %d"
	padded, isCSV := len(table.Rows[layout.HeaderRow-1]), table.Sheet == ""
	switch {
	case isCSV && len(trimEnd(r.cells)) > padded:
		r.fail(remedy, message, len(r.cells), padded)
	case !blank(r.cells[width:]):
		r.note("if it is needed, give its column a header", "a cell to the right of the last header is not used")
	case isCSV && len(r.cells) > padded && r.besideRowOf(padded):
		// An empty last cell may be padding, but then the rows around would have one too.
		r.note("if its cells have shifted, "+remedy, message, len(r.cells), padded)
	}
}

// besideRowOf reports whether the row of data above or below has so many cells.
func (r row) besideRowOf(cells int) bool {
	rows := r.source.Table.Rows
	around := rows[max(r.number-2, r.source.Layout.HeaderRow):min(r.number+1, len(rows))]
	return slices.ContainsFunc(around, func(other []string) bool { return len(other) == cells })
}

func (r row) repeatsHeader() bool {
	header := r.source.Layout.Header
	for i, title := range header {
		if title != "" && (i >= len(r.cells) || !strings.EqualFold(text.Clean(r.cells[i]), title)) {
			return false
		}
	}
	return !blank(header)
}
