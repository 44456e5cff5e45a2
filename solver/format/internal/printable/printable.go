// Package printable writes weekly timetables as one self-contained HTML file
// that prints a page for each room, person, cohort or course.
package printable

import (
	"bufio"
	_ "embed"
	"fmt"
	"html"
	"io"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

//go:embed style.css
var style string

// page is written by hand because html/template would add megabytes to the WASM.
type page struct {
	out       *bufio.Writer
	problem   *model.Problem
	timetable model.Timetable
	by        format.Group
}

// Write writes a page for each subject of the selection, or for each room if it
// is everything. A page lists its subject's unplaced classes. Those have no
// room, so rooms are followed by one page of them all.
func Write(w io.Writer, p *model.Problem, t model.Timetable, selection format.Selection) error {
	subjects, err := weekly.Select(p, t, selection)
	if err != nil {
		return err
	}
	g := page{bufio.NewWriter(w), p, t, selection.By}
	if g.by == "" {
		g.by = format.Rooms
	}
	g.printf("<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n<title>%s: weekly timetables</title>\n", p.Name)
	_, _ = g.out.WriteString("<style>" + style + "</style>\n")
	for _, subject := range subjects {
		g.open(subject.Name, subject.Detail)
		g.grid(weekly.NewGrid(p, t, subject.Events))
		if unplaced := slices.DeleteFunc(slices.Clone(subject.Events), func(event int) bool { return t[event].Placed() }); len(unplaced) > 0 {
			g.printf("<h2>Not placed</h2>\n")
			g.list(unplaced)
		}
		g.printf("</section>\n")
	}
	if unplaced := t.Unplaced(); unplaced != nil && g.by == format.Rooms {
		g.open("Not placed", "Classes with no time or room")
		g.list(unplaced)
		g.printf("</section>\n")
	}
	g.printf("</html>\n")
	return g.out.Flush()
}

// printf escapes every text that it puts into the markup. Errors wait for Flush.
func (g page) printf(markup string, values ...any) {
	for i, value := range values {
		if s, ok := value.(string); ok {
			values[i] = html.EscapeString(s)
		}
	}
	_, _ = fmt.Fprintf(g.out, markup, values...)
}

func (g page) open(name, detail string) {
	g.printf("<section>\n<header><h1>%s</h1><p>%s</p><p>%s</p></header>\n", name, detail, g.problem.Name)
}

func (g page) grid(grid weekly.Grid) {
	g.printf(`<table><thead><tr><th scope="col">Time</th>`)
	for _, day := range grid.Days {
		g.printf(`<th scope="col">%s</th>`, day)
	}
	g.printf("</tr></thead><tbody>\n")
	for _, row := range grid.Rows {
		g.printf(`<tr style="height:%.1fmm"><th scope="row">%s–%s</th>`, rowsHeight/float64(len(grid.Rows)), row.Start, row.End)
		for _, cell := range row.Cells {
			g.cell(cell)
		}
		g.printf("</tr>\n")
	}
	g.printf("</tbody></table>\n")
}

// rowsHeight, in millimetres, leaves room for the heading on A4 and on Letter.
const rowsHeight = 145

func (g page) cell(cell weekly.Cell) {
	switch {
	case cell.Rows == 0:
		return
	case len(cell.Events) > 1:
		g.printf(`<td class="clash" rowspan="%d"><p><b>Clash</b></p>`, cell.Rows)
	case len(cell.Events) == 1:
		g.printf(`<td class="class" rowspan="%d">`, cell.Rows)
	case cell.Open:
		g.printf("<td>")
	default:
		g.printf(`<td class="closed">`)
	}
	for _, event := range cell.Events {
		c, place := g.problem.CourseOf(event), g.timetable[event]
		var details []string
		if c.Length > 1 || len(cell.Events) > 1 {
			details = append(details, weekly.Times(g.problem, event, place))
		}
		if g.by != format.Rooms {
			details = append(details, g.problem.Rooms[place.Room].Name)
		}
		if len(c.Teachers) > 1 || len(c.Teachers) == 1 && g.by != format.Teachers {
			details = append(details, weekly.Teachers(g.problem, c))
		}
		g.printf("<p><b>%s</b> %s<small>%s</small></p>", c.Name, c.Title, strings.Join(details, " · "))
	}
	g.printf("</td>")
}

func (g page) list(events []int) {
	g.printf("<ul>\n")
	for _, event := range events {
		c := g.problem.CourseOf(event)
		g.printf("<li><b>%s</b> %s</li>\n", g.problem.EventName(event), strings.Join(weekly.NonEmpty(c.Title, weekly.Teachers(g.problem, c)), " · "))
	}
	g.printf("</ul>\n")
}
