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

func (l *Layout) text(cells []string, c column) string { return l.cell(cells, l.at[c]) }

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

// lines is a row's cells on when and where it meets, cut into a line for each
// meeting. PeopleSoft and Workday put all of a section's meetings in one row.
type lines struct {
	count int
	cells [columnCount]string
	// cut holds the lines of the cells that have one for each meeting.
	cut [columnCount][]string
}

// meetingColumns may have a line for each meeting.
var meetingColumns = []column{
	patternColumn, daysColumn, timeColumn, startColumn, endColumn, durationColumn, datesColumn, fromColumn, toColumn, weeksColumn,
	roomColumn, buildingColumn, otherRoomColumn, otherBuildingColumn, roomSeatsColumn,
}

func (r *rowReader) linesOf(cells []string) *lines {
	x := &lines{count: 1}
	for _, c := range meetingColumns {
		x.cells[c] = r.text(cells, c)
	}
	for c := mondayColumn; c < columnCount; c++ {
		x.cells[c] = r.text(cells, c)
	}
	for _, c := range []column{patternColumn, daysColumn, timeColumn, startColumn} {
		if cell := x.cells[c]; strings.ContainsAny(cell, "\n;") {
			parts := cutLines(cell)
			// "Mon; Wed" is one meeting.
			if strings.Contains(cell, "\n") || !slices.ContainsFunc(parts, func(part string) bool { return r.scan(part).hoursAt.empty() }) {
				x.count = max(x.count, len(parts))
			}
		}
	}
	if x.count > 1 {
		for _, c := range meetingColumns {
			if parts := cutLines(x.cells[c]); len(parts) == x.count {
				x.cut[c] = parts
			}
		}
	}
	return x
}

// separatorIn returns what stands between the items of a cell.
func separatorIn(cell string) string {
	for _, separator := range []string{"\n\n", "\n", "; "} {
		if strings.Contains(cell, separator) {
			return separator
		}
	}
	return ";"
}

func cutLines(cell string) []string {
	var parts []string
	for part := range strings.SplitSeq(cell, separatorIn(cell)[:1]) {
		if part = strings.TrimSpace(part); part != "" {
			parts = append(parts, part)
		}
	}
	return parts
}

// of returns what a column says of a meeting.
func (x *lines) of(c column, meeting int) string {
	if x.cut[c] != nil {
		return x.cut[c][meeting]
	}
	return x.cells[c]
}
