package tabular

import (
	"iter"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/language"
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
	// Unread stands in for a table of its layout's kind that could not be read, so that nothing more is said of that.
	Unread bool

	days language.DayReader
	// clock24 caches [Source.has24Hours].
	clock24 *bool
	// inHours is set if the bare numbers of the minutes column are hours.
	inHours bool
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
	// shifted is set if its cells are not under their headers, so that nothing more is said of them.
	shifted bool
}

// rows yields the data of every table of a kind.
func (rep *report) rows(sources []Source, kind sheet.Kind) iter.Seq[row] {
	return func(yield func(row) bool) {
		for i := range sources {
			source := &sources[i]
			header := row{report: rep, source: source, number: source.Layout.HeaderRow}
			if source.Layout.Kind != kind || source.Unread || !header.checkHeader() {
				continue
			}
			sieve := sieveOf(header)
			for index := header.number; index < len(source.Table.Rows) && !rep.overLimit; index++ {
				r := row{report: rep, source: source, number: index + 1, cells: source.Table.Rows[index]}
				if !r.isData() {
					continue
				}
				if r.shifted = r.checkWidth(); !sieve.keeps(r) {
					rep.leaveOut(r)
				} else if !yield(r) {
					return
				}
			}
			sieve.note()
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
			if _, usual := headersOf[layout.Kind][c.Name]; usual {
				known = append(known, c.Name)
			}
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
	return true
}

// checkWidth reports cells beyond the header's, which in a CSV file mean that an
// unquoted separator has pushed some cells to the right. It returns whether that is an error.
func (r row) checkWidth() (shifted bool) {
	table, layout := &r.source.Table, &r.source.Layout
	width := len(layout.Header)
	if width == 0 || len(r.cells) <= width {
		return false
	}
	const remedy, message = "put quotes around a cell that holds the separator", "the row has %d cells, but the header has %d"
	padded, isCSV := len(table.Rows[layout.HeaderRow-1]), table.Sheet == ""
	switch {
	case isCSV && len(trimEnd(r.cells)) > padded:
		r.fail(remedy, message, len(r.cells), padded)
		return true
	case !blank(r.cells[width:]):
		r.note("if it is needed, give its column a header", "a cell to the right of the last header is not used")
	case isCSV && len(r.cells) > padded && r.besideRowOf(padded):
		// An empty last cell may be padding, but then the rows around would have one too.
		r.note("if its cells have shifted, "+remedy, message, len(r.cells), padded)
	}
	return false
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
