package tabular

import (
	"slotwise/solver/format"
	"slotwise/solver/format/sheet"
)

// Unguard undoes the ways in which a CSV file keeps a cell text.
func Unguard(cell string) string { return unguard(cell) }

// LooksLikeFormula reports whether [WriteCSV] would guard a cell.
func LooksLikeFormula(cell string) bool { return looksLikeFormula(cell) }

// NamedKind returns the kind that a table's file or sheet is named after, if any.
func NamedKind(table format.Table) sheet.Kind { return namedKind(table) }
