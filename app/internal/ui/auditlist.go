//go:build js && wasm

package ui

import (
	"slices"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/workspace"
	"slotwise/internal/audit"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// A list of the audit opens with firstRows, and grows by moreRows at a time.
const firstRows, moreRows = 5, 50

func (d *document) shownOf(list string, rows int) int {
	if shown := firstRows + d.unfolded[list]; rows > shown+1 {
		return shown
	}
	return rows
}

func (s *Shell) showMore(list, title string, left int) app.UI {
	if left <= 0 {
		return nil
	}
	label := "Show more (" + words.Thousands(left) + " left)"
	return app.P().Body(s.button(label, func() {
		s.current.unfolded[list] += moreRows
		if left <= moreRows+1 {
			// The button is about to go.
			element("audit-"+list).Call("focus", map[string]any{"preventScroll": true})
		}
	}, list).Class("link").Aria("label", label+": "+title))
}

func auditSection(list audit.List, body ...app.UI) app.UI {
	return app.Section().ID(sectionID(list)).TabIndex(-1).Body(append([]app.UI{app.H3().Text(list.Title), hint(list.Summary)}, body...)...)
}

func (s *Shell) auditList(list audit.List, offer app.UI) app.UI {
	figures := func(column int) string {
		if audit.Numeric(list.Header[column]) {
			return "figure"
		}
		return "words"
	}
	var heads, rows []app.UI
	for column, name := range list.Header {
		heads = append(heads, app.Th().Scope("col").Class(figures(column)).Text(name))
	}
	for i := range s.current.shownOf(string(list.Kind), list.Len) {
		var cells []app.UI
		for column, cell := range s.auditCells(list.Kind, list.Row(i)) {
			cells = append(cells, app.Td().Class(figures(column)).Body(cell))
		}
		rows = append(rows, app.Tr().Body(cells...))
	}
	return auditSection(list,
		app.Table().Class("data").Hidden(rows == nil).Body(app.THead().Body(app.Tr().Body(heads...)), app.TBody().Body(rows...)),
		s.showMore(string(list.Kind), list.Title, list.Len-len(rows)), offer,
	)
}

// auditCells makes each class's name lead to it on the board. A row that names a section leads to its first class.
func (s *Shell) auditCells(kind audit.Kind, row audit.Row) []app.UI {
	d, cells := s.current, make([]app.UI, len(row.Cells))
	for i, event := range row.Events {
		column := 0
		for column < len(cells) && (cells[column] != nil || row.Cells[column] != d.Problem().EventName(event)) {
			column++
		}
		if column == len(cells) && i == 0 {
			column = 0
		}
		if column < len(cells) {
			among := d.settingOf(kind, event, row.Events)
			cells[column] = s.button(row.Cells[column], func() { s.onBoard(func() { s.board.Inspect(event, among) }) }, event, among).Class("link")
		}
	}
	for column, text := range row.Cells {
		if cells[column] == nil {
			cells[column] = app.Text(text)
		}
	}
	return cells
}

// settingOf picks the calendar in which what was found of an event, one of some, can best be seen.
func (d *document) settingOf(kind audit.Kind, event int, events []int) workspace.Subject {
	p := d.Problem()
	for _, teacher := range p.CourseOf(events[0]).Teachers {
		if kind == audit.TeacherBookings && slices.Contains(p.CourseOf(events[1]).Teachers, teacher) {
			return workspace.Subject{Kind: workspace.Teacher, Index: teacher}
		}
	}
	for _, student := range p.CourseOf(events[0]).Students {
		if kind == audit.StudentClashes && slices.Contains(p.CourseOf(events[1]).Students, student) {
			return workspace.Subject{Kind: workspace.Student, Index: student}
		}
	}
	if room := d.Timetable()[event].Room; room != model.None {
		return workspace.Subject{Kind: workspace.Room, Index: room}
	}
	return workspace.Subject{Kind: workspace.Course, Index: p.Events[event].Course}
}
