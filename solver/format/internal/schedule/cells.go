package schedule

import (
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/tabular"
)

// cell returns the cell at an index, cleaned, or "" if there is none.
func (l *Layout) cell(cells []string, at int) string {
	if at < 0 || at >= len(cells) {
		return ""
	}
	cell := typed.Clean(cells[at])
	if l.table.Sheet == "" {
		return tabular.Unguard(cell)
	}
	return cell
}

func (l *Layout) text(cells []string, c column) string {
	cell := l.cell(cells, l.at[c])
	if stored := l.table.Stored[cell]; stored != "" && (c == roomSeatsColumn || c == enrolledColumn || c == limitColumn) {
		return stored
	}
	// A column of numbers with gaps may come with decimals, as 1330.0.
	if whole, ok := strings.CutSuffix(cell, ".0"); ok && c < roomColumn && isMilitary(whole) {
		return whole
	}
	return cell
}

// line returns a cell as one line.
func (l *Layout) line(cells []string, c column) string {
	return strings.ReplaceAll(l.text(cells, c), "\n", " ")
}

// distinct lists the different cells of some columns that are not empty.
func (l *Layout) distinct(columns ...column) (list []string) {
	seen := map[string]bool{"": true}
	for _, c := range slices.DeleteFunc(columns, func(c column) bool { return !l.has(c) }) {
		for _, cells := range l.table.Rows[l.headerRow:] {
			if cell := l.text(cells, c); !seen[cell] {
				list, seen[cell] = append(list, cell), true
			}
		}
	}
	return list
}

func (l *Layout) finding(row int, remedy, message string, args ...any) *format.Error {
	return &format.Error{File: l.table.File, Sheet: l.table.Sheet, Row: row, Message: fmt.Sprintf(message, args...), Remedy: remedy}
}
