package schedule

import (
	"strconv"

	"slotwise/solver/format"
	"slotwise/solver/model"
)

// columns gives the index of each column by its name.
func (l *Layout) columns() map[string]int {
	columns := map[string]int{}
	for c, at := range l.at {
		if at != model.None {
			columns[meanings[c].name] = at
		}
		for i, at := range l.further[c] {
			columns[furtherName(c, i)] = at
		}
	}
	return columns
}

func furtherName(c, i int) string { return meanings[c].name + " " + strconv.Itoa(i+2) }

// storedLayout is the layout that a schedule was read with.
func storedLayout(s *model.Schedule) *Layout {
	l := &Layout{table: format.Table{File: s.File, Sheet: s.Sheet, Separator: s.Separator, CRLF: s.CRLF, Rows: s.Cells}, headerRow: s.HeaderRow}
	find := func(name string) int {
		if at, found := s.Columns[name]; found && at >= 0 && at < format.MaxColumns {
			return at
		}
		return model.None
	}
	for c := range l.at {
		l.at[c] = find(meanings[c].name)
		for i := 0; find(furtherName(c, i)) != model.None; i++ {
			l.further[c] = append(l.further[c], find(furtherName(c, i)))
		}
	}
	return l
}
