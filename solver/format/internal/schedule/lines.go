package schedule

import (
	"slices"
	"strings"
)

// lines is a row's cells on when and where it meets, cut into a line for each
// meeting. PeopleSoft and Workday put all of a section's meetings in one row.
type lines struct {
	count int
	cells [columnCount]string
	// cut holds the lines of the cells that have one for each meeting.
	cut [columnCount][]string
	// sideBySide marks those whose lines are numbered columns.
	sideBySide [columnCount]bool
}

// meetingColumns may have a line for each meeting.
var meetingColumns = []column{
	patternColumn, daysColumn, timeColumn, startColumn, endColumn, durationColumn, datesColumn, fromColumn, toColumn, weeksColumn,
	roomColumn, buildingColumn, otherRoomColumn, otherBuildingColumn, roomSeatsColumn,
}

// linesOf returns a row's lines, which are good until the next call.
func (r *rowReader) linesOf(cells []string) *lines {
	x := &r.scratch
	*x = lines{count: 1}
	for _, c := range meetingColumns {
		x.cells[c] = r.text(cells, c)
	}
	for c := mondayColumn; c < columnCount; c++ {
		x.cells[c] = r.text(cells, c)
	}
	wide := false
	for _, c := range []column{patternColumn, daysColumn, timeColumn, startColumn} {
		x.count = max(x.count, r.meetingsIn(x.cells[c]))
		for i, at := range r.further[c] {
			if !isNothing(r.cell(cells, at)) {
				x.count, wide = max(x.count, i+2), true
			}
		}
	}
	for _, c := range meetingColumns {
		if x.sideBySide[c] = wide && len(r.further[c]) >= x.count-1; x.sideBySide[c] {
			x.cut[c] = []string{x.cells[c]}
			for _, at := range r.further[c][:x.count-1] {
				x.cut[c] = append(x.cut[c], r.cell(cells, at))
			}
		} else if x.count > 1 && len(cutLines(x.cells[c])) == x.count {
			x.cut[c] = cutLines(x.cells[c])
		}
	}
	return x
}

// meetingsIn counts the meetings in a cell of days or times. "Mon; Wed" is one.
func (r *rowReader) meetingsIn(cell string) int {
	if !strings.ContainsAny(cell, "\n;") {
		return 1
	}
	parts := cutLines(cell)
	if !strings.Contains(cell, "\n") && slices.ContainsFunc(parts, func(part string) bool { return r.scan(part).hoursAt.empty() && !isNothing(part) }) {
		return 1
	}
	return len(parts)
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
