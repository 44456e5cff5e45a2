package audit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// rowsOfClasses picks for each class the first row that names its room, or else its first.
func rowsOfClasses(p *model.Problem) []int {
	rows, named := make([]int, len(p.Courses)), make([]bool, len(p.Courses))
	if s := p.Schedule(); s != nil {
		for _, row := range slices.Backward(s.Rows) {
			for _, class := range row.Classes {
				if room := s.Classes[class].Room; room != "" && slices.Contains(s.Cells[row.Number-1], room) {
					rows[class], named[class] = row.Number, true
				} else if !named[class] {
					rows[class] = row.Number
				}
			}
		}
	}
	return rows
}

// Size says in a sentence how much was audited.
func (a *Audit) Size() string {
	size := fmt.Sprintf("%s, %s, %s", words.Count(len(a.t), "class"), words.Count(len(a.p.Rooms), "room"), words.Count(len(a.p.Teachers), "teacher"))
	if a.Clashes.Enrolled > 0 {
		size += ", " + words.Count(a.Clashes.Enrolled, words.StudentNoun(a.p))
	}
	if a.p.Weeks > 1 {
		size += ", " + words.Count(a.p.Weeks, "week")
	}
	if unplaced := len(a.t) - a.Classes; unplaced > 0 {
		size += "; " + words.Count(unplaced, "class") + " not placed"
	}
	return size + "."
}

// RowsSummary says in a sentence what became of a schedule's rows. It is empty for any other problem.
func (a *Audit) RowsSummary() string {
	s := a.p.Schedule()
	if s == nil {
		return ""
	}
	var parts []string
	for fate, phrase := range [...]string{
		model.RowPlaced: "placed", model.RowUntimed: "with no time", model.RowCrossListed: "cross-listed", model.RowRepeated: "repeating a class", model.RowSetAside: "set aside",
	} {
		if count := s.Count(model.Fate(fate)); count > 0 {
			parts = append(parts, words.Thousands(count)+" "+phrase)
		}
	}
	return words.Count(len(s.Rows), "row") + ": " + words.All(parts) + "."
}

// Accounts returns the lists of what is not in a room at a time of its own. Only a schedule has any but [NoRoom].
func (a *Audit) Accounts() []List {
	roomless := listOf(List{Kind: NoRoom, Title: "Classes with no room", Header: a.header("Row", "Class", "Time")}, a.Roomless, func(event int) Row {
		return Row{Cells: []string{a.p.EventName(event), a.time(event), a.rowOf(event)}, Events: []int{event}}
	})
	roomless.Summary = words.Count(roomless.Count, "class") + words.Agree(roomless.Count, " has", " have") + " a time but no room."
	s := a.p.Schedule()
	if s == nil {
		return []List{roomless}
	}
	meetings := a.p.EventsByCourse()
	rowsWith := func(fate model.Fate, l List, one, many string, note func(model.ScheduleRow) string) List {
		rows := slices.DeleteFunc(slices.Clone(s.Rows), func(row model.ScheduleRow) bool { return row.Fate != fate })
		l.Summary = fmt.Sprintf("%s %s.", words.Count(len(rows), "row"), words.Agree(len(rows), one, many))
		return listOf(l, rows, func(row model.ScheduleRow) Row {
			r := Row{Cells: []string{nameOf(s, row), note(row), rowNumber(row.Number)}}
			for _, class := range row.Classes {
				r.Events = append(r.Events, meetings[class]...)
			}
			return r
		})
	}
	return []List{
		rowsWith(model.RowUntimed, List{Kind: NoTime, Title: "Rows with no time", Header: []string{"Class", "Title", "Row"}}, "has no time", "have no time",
			func(row model.ScheduleRow) string { return s.Sections[row.Section].Title }),
		roomless,
		rowsWith(model.RowCrossListed, List{Kind: CrossListed, Title: "Cross-listed rows", Header: []string{"Class", "Other class", "Row"}},
			"shares the room, time and teacher of another class, and is one class with it", "share the room, time and teacher of another class, and are one class with it",
			func(row model.ScheduleRow) string {
				return words.List(row.Classes, 1, func(class int) string { return a.p.Courses[class].Name })
			}),
		rowsWith(model.RowSetAside, List{Kind: SetAside, Title: "Rows set aside", Header: []string{"Class", "Reason", "Row"}}, "is set aside", "are set aside",
			func(row model.ScheduleRow) string { return row.Reason }),
	}
}

// nameOf names a row by its section or, if it has none, by its first cells.
func nameOf(s *model.Schedule, row model.ScheduleRow) string {
	const fewCells = 5
	if row.Section != model.None {
		section := s.Sections[row.Section]
		section.Name = cmp.Or(section.Name, section.Key)
		return section.Label()
	}
	cells := slices.DeleteFunc(slices.Clone(s.Cells[row.Number-1]), func(cell string) bool { return strings.TrimSpace(cell) == "" })
	return strings.Join(cells[:min(len(cells), fewCells)], " ")
}
