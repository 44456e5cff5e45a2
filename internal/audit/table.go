package audit

import (
	"slices"

	"slotwise/internal/words"
)

// Header starts the first row of [Audit.Table], so that a reader can tell it from a schedule.
var Header = []string{"Audit", "Room", "Class"}

// Table joins all the lists, for a CSV file. Its first column names a row's
// list, and the lists share the columns that have one name.
func (a *Audit) Table() [][]string {
	lists, header := a.Lists(), slices.Clone(Header)
	for _, l := range lists {
		for _, name := range l.Header {
			if !slices.Contains(header, name) {
				header = append(header, name)
			}
		}
	}
	table := [][]string{header}
	add := func(title string, columns, cells []string) {
		row := make([]string, len(header))
		row[0] = title
		for i, cell := range cells {
			row[slices.Index(header, columns[i])] = cell
		}
		table = append(table, row)
	}
	for _, l := range lists {
		for i := range l.Len {
			add(l.Title, l.Header, l.Row(i).Cells)
		}
		if l.Unlisted > 0 {
			add(l.Title, l.Header, []string{"and " + words.Thousands(l.Unlisted) + " more"})
		}
	}
	return table
}
