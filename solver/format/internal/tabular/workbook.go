package tabular

import (
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// Workbook writes a timetable as sheets: its [List], the unplaced classes if
// there are any, and a weekly grid for each room.
func Workbook(p *model.Problem, t model.Timetable) []format.Sheet {
	list := List(p, t)
	sheets := []format.Sheet{list}
	if unplaced := t.Unplaced(); unplaced != nil {
		s := format.Sheet{Name: "Not placed", Numbers: []int{3}, Rows: [][]string{{"not placed", "title", "teachers", "students"}}}
		for _, event := range unplaced {
			cells := list.Rows[event+1]
			s.Rows = append(s.Rows, []string{p.EventName(event), cells[1], cells[6], cells[7]})
		}
		sheets = append(sheets, s)
	}
	for _, room := range weekly.Rooms(p, t) {
		sheets = append(sheets, gridSheet(p, t, room))
	}
	return sheets
}

func gridSheet(p *model.Problem, t model.Timetable, room weekly.Subject) format.Sheet {
	grid := weekly.NewGrid(p, t, room.Events)
	header := []string{"Time"}
	for _, day := range grid.Days {
		header = append(header, day.String())
	}
	s := format.Sheet{Name: room.Name, Title: room.Name + " (" + room.Detail + ")", Grid: true, Rows: [][]string{header}}
	for _, line := range grid.Rows {
		cells := []string{line.Start.String() + "–" + line.End.String()}
		for _, cell := range line.Cells {
			var lines []string
			for _, event := range cell.Events {
				c := p.CourseOf(event)
				name := c.Name
				if len(cell.Events) > 1 {
					name = "Clash: " + name + ", " + weekly.Times(p, event, t[event])
				}
				lines = append(lines, weekly.NonEmpty(name, c.Title, weekly.Teachers(p, c))...)
			}
			if cell.Rows > 1 {
				s.Spans = append(s.Spans, format.Span{Row: len(s.Rows), Column: len(cells), Rows: cell.Rows})
			}
			cells = append(cells, strings.Join(lines, "\n"))
		}
		s.Rows = append(s.Rows, cells)
	}
	return s
}
