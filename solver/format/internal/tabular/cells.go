package tabular

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/internal/ruletext"
	"slotwise/internal/typed"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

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

// stored returns a cell, or the number in it if a workbook shows that in some format.
func (r row) stored(column string) string {
	cell := r.text(column)
	return cmp.Or(r.source.Table.Stored[cell], cell)
}

// optional returns a cell, or "" if it holds what people type for nothing.
func (r row) optional(column string) string {
	cell := r.text(column)
	if isAny(cell, "-", "–", "—", "n/a", "none", "null") {
		return ""
	}
	return cell
}

// isAny reports whether a cell is one of some words, in any letter case.
func isAny(cell string, words ...string) bool {
	return slices.ContainsFunc(words, func(word string) bool { return len(word) == len(cell) && strings.EqualFold(cell, word) })
}

var roundedID = lazy.Regexp(`^\d[.,]\d+E\+\d\d$`)

// name returns a cell that has to name something.
func (r row) name(column string) (string, bool) {
	cell := r.fullName(column)
	switch {
	case cell == "":
		r.fail("fill it in, or delete the row", "the %s cell is empty", column)
	case strings.Contains(cell, "E+") && roundedID().MatchString(cell):
		r.fail("format the column as text and enter the ids again", "the %s %s is a long id that a spreadsheet has rounded", column, cell)
	case r.checkFormula(column, cell):
		return cell, true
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
	total := !slices.ContainsFunc(r.source.Table.Rows[r.number:], func(cells []string) bool { return !blank(cells) }) && means(name, "total")
	if total {
		r.note("if it is not one, give it another name", "the last row, %s, is taken for a total and is not used", text.Quote(name))
	}
	return total
}

// count returns a whole number from least to most, or fallback for an empty cell.
func (r row) count(column string, least, most, fallback int) int {
	cell := r.optional(column)
	// "None" for meetings would say the opposite of the default.
	if column == "meetings" {
		cell = r.text(column)
	}
	if cell == "" || !r.checkFormula(column, cell) {
		return fallback
	}
	value, ok := r.source.parseCount(column, cell)
	if !ok || value < least || value > most {
		r.fail(fmt.Sprintf("enter a whole number from %d to %d, in digits alone", least, most), "%s is %s", column, text.Quote(cell))
		return fallback
	}
	return value
}

// parseCount reads a whole number, which may have its unit after it or, in a workbook, any format.
func (s *Source) parseCount(column, cell string) (int, bool) {
	if stored := s.Table.Stored[cell]; stored != "" {
		if value, ok := typed.Count(stored); ok {
			return value, true
		}
	}
	if value, ok := typed.Count(cell); ok {
		return value, true
	}
	unit := cmp.Or(map[string]string{"meetings": "meetings", "length": "periods"}[column], "people")
	if parts := withUnit().FindStringSubmatch(cell); parts != nil && (s.Table.Stored[cell] != "" || means(parts[2], unit)) {
		return typed.Count(parts[1])
	}
	return 0, false
}

// list returns the names in a cell.
func (r row) list(column string) []string {
	cell := r.optional(column)
	if !r.checkFormula(column, cell) {
		return nil
	}
	return typed.List(cell)
}

// suggester returns the known name that an unknown one is likeliest to be a slip for, or "".
type suggester interface{ Suggest(name string) string }

// bookNames suggests among the names of some scopes.
type bookNames struct {
	book   *ruletext.Book
	scopes []model.Scope
}

func (n bookNames) Suggest(name string) string { return n.book.Suggest(name, n.scopes...) }

func (b *builder) namesIn(scopes ...model.Scope) suggester { return bookNames{b.book, scopes} }

// unknown reports a name that none of the indexes has.
func (r row) unknown(what, name, remedy string, indexes ...suggester) {
	if r.isOmitted(name) {
		return
	}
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
