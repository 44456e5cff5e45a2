package sheet

import (
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

// Source is a table together with how to read it.
type Source struct {
	Table  format.Table
	Layout Layout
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
}

func (r row) finding(remedy, message string, args []any) *format.Error {
	e := &format.Error{File: r.source.Table.File, Sheet: r.source.Table.Sheet, Row: r.number, Message: fmt.Sprintf(message, args...), Remedy: remedy}
	if r.source.Lenient {
		e.Row, e.Remedy = 0, "that entry is left out"
	}
	return e
}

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
func (rep *report) rows(sources []Source, kind Kind) iter.Seq[row] {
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
	if lacking := layout.lacks(layout.Kind); lacking != nil {
		r.fail("match a column to each", "the %s table needs %s", layout.Kind, quoteAll(lacking, " and "))
		return false
	}
	if len(layout.Unused) > 0 {
		var known []string
		for _, c := range schema[layout.Kind] {
			known = append(known, c.Name)
		}
		r.note("if one is needed, match it or rename it to one of: "+strings.Join(known, ", "), "columns not used: %s", quoteAll(layout.Unused, ", "))
	}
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
	if filled(r.cells) == 0 {
		return false
	}
	layout := &r.source.Layout
	if r.repeatsHeader() {
		r.note("", "the row repeats the header and is not used")
		return false
	}
	if width := len(layout.Header); width > 0 && len(r.cells) > width && filled(r.cells[width:]) > 0 {
		if r.source.Table.Sheet == "" {
			r.fail("put quotes around a cell that holds the separator", "the row has %d cells, but the header has %d", len(r.cells), width)
		} else {
			r.note("if it is needed, give its column a header", "a cell to the right of the last header is not used")
		}
	}
	return true
}

func (r row) repeatsHeader() bool {
	header := r.source.Layout.Header
	for i, title := range header {
		if title != "" && (i >= len(r.cells) || !strings.EqualFold(text.Clean(r.cells[i]), title)) {
			return false
		}
	}
	return filled(header) > 0
}

// text returns a column's cell, cleaned, or "" if the table has no such column.
func (r row) text(column string) string {
	at, found := r.source.Layout.Columns[column]
	if !found || at < 0 || at >= len(r.cells) {
		return ""
	}
	cell := text.Clean(r.cells[at])
	if r.source.Table.Sheet == "" {
		cell = unguard(cell)
	}
	return cell
}

// optional returns a cell, or "" if it holds what people type for nothing.
func (r row) optional(column string) string {
	cell := r.text(column)
	if slices.Contains([]string{"-", "–", "—", "n/a", "none", "null"}, strings.ToLower(cell)) {
		return ""
	}
	return cell
}

var roundedID = regexp.MustCompile(`^\d[.,]\d+E\+\d\d$`)

// name returns a cell that has to name something.
func (r row) name(column string) (string, bool) {
	cell := r.text(column)
	switch {
	case cell == "":
		r.fail("fill it in, or delete the row", "the %s is empty", column)
	case strings.Contains(cell, "E+") && roundedID.MatchString(cell):
		r.fail("format the column as text and enter the ids again", "the %s %s is a long id that a spreadsheet has rounded", column, cell)
	default:
		return cell, r.checkFormula(column, cell)
	}
	return "", false
}

func (r row) checkFormula(column, cell string) bool {
	failed := strings.HasPrefix(cell, "#") && slices.Contains([]string{"#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!"}, cell)
	if failed {
		r.fail("correct the formula, let the spreadsheet calculate it, and save again", "the %s cell holds the error %s", column, cell)
	}
	return !failed
}

// isTotal reports, with a note, a row that sums up those above it.
func (r row) isTotal(name string) bool {
	total := slices.Contains([]string{"total", "totals", "grand total", "sum"}, strings.TrimSuffix(strings.ToLower(name), ":")) &&
		!slices.ContainsFunc(r.source.Table.Rows[r.number:], func(cells []string) bool { return filled(cells) > 0 })
	if total {
		r.note("if it is not one, give it another name", "the last row, %s, is taken for a total and is not used", quote(name))
	}
	return total
}

// count returns a whole number from least to most, or fallback for an empty cell.
func (r row) count(column string, least, most, fallback int) int {
	cell := r.optional(column)
	if cell == "" {
		return fallback
	}
	value, ok := parseCount(cell)
	if !ok || value < least || value > most {
		r.fail(fmt.Sprintf("enter a whole number from %d to %d, in digits alone", least, most), "%s is %s", column, quote(cell))
		return fallback
	}
	return value
}

// list returns the names in a cell.
func (r row) list(column string) []string {
	cell := r.optional(column)
	if !r.checkFormula(column, cell) {
		return nil
	}
	return splitList(cell)
}

// unknown reports a name that none of the indexes has.
func (r row) unknown(what, name, remedy string, indexes ...*text.Index) {
	for _, index := range indexes {
		if r.errors.more > 0 || r.source.Lenient {
			break
		}
		if suggestion := index.Suggest(name); suggestion != "" {
			remedy = "did you mean " + suggestion + "?"
			break
		}
	}
	r.fail(remedy, "no %s %s", what, text.Shorten(name, 60))
}
