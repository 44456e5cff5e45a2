package printable

import (
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/weekly"
)

// rowsHeight, in millimetres, leaves room for the heading on A4 and on Letter.
const rowsHeight = 145

func (g page) grid(grid weekly.Grid) {
	if grid.ByClock {
		g.printf(`<table class="clock">`)
	} else {
		g.printf("<table>")
	}
	g.printf(`<thead><tr><th scope="col">Time</th>`)
	for _, day := range grid.Days {
		g.printf(`<th scope="col">%s</th>`, day)
	}
	g.printf("</tr></thead><tbody>\n")
	for _, row := range grid.Rows {
		height := rowsHeight / float64(len(grid.Rows))
		if grid.ByClock {
			height = rowsHeight * float64(row.End-row.Start) / float64(grid.Rows[len(grid.Rows)-1].End-grid.Rows[0].Start)
		}
		g.printf(`<tr style="height:%.1fmm"><th scope="row">%s–%s</th>`, height, row.Start, row.End)
		for _, cell := range row.Cells {
			g.cell(cell, grid.ByClock)
		}
		g.printf("</tr>\n")
	}
	g.printf("</tbody></table>\n")
}

func (g page) cell(cell weekly.Cell, byClock bool) {
	switch {
	case cell.Rows == 0:
		return
	case cell.Clash():
		g.printf(`<td class="clash" rowspan="%d"><p><b>Clash</b></p>`, cell.Rows)
	case len(cell.Classes) > 0:
		g.printf(`<td class="class" rowspan="%d">`, cell.Rows)
	case cell.Open:
		g.printf("<td>")
	default:
		g.printf(`<td class="closed">`)
	}
	p := g.problem
	for _, class := range cell.Classes {
		c := p.CourseOf(class.Event)
		var details []string
		if byClock || c.Length > 1 || len(cell.Classes) > 1 {
			details = weekly.NonEmpty(words.Times(class.When), words.Weeks(p, class.When))
		}
		if class.Clashes && slices.ContainsFunc(cell.Classes, func(other weekly.Class) bool { return !other.Clashes }) {
			details = append(details, "clashes")
		}
		if g.by != format.Rooms {
			details = append(details, words.Room(p, g.timetable[class.Event].Room))
		}
		if len(c.Teachers) > 1 || len(c.Teachers) == 1 && g.by != format.Teachers {
			details = append(details, weekly.Teachers(p, c))
		}
		g.printf("<p><b>%s</b> %s<small>%s</small></p>", g.captions[p.Events[class.Event].Course].Name, g.captions[p.Events[class.Event].Course].Title, strings.Join(details, " · "))
	}
	g.printf("</td>")
}
