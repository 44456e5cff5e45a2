// Package printable writes weekly timetables as one self-contained HTML file
// that prints a page for each room, person, cohort or course, or the rosters.
package printable

import (
	"bufio"
	"cmp"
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

// termStyle is added for a problem beyond the periods.
//
//go:embed term.css
var termStyle string

// page is written by hand because html/template would add megabytes to the WASM.
type page struct {
	out       *bufio.Writer
	problem   *model.Problem
	timetable model.Timetable
	by        format.Group
	captions  []weekly.Caption
}

// Write writes a page for each subject of the selection, or for each room if it
// is everything. A page lists its subject's unplaced classes. Those have no
// room, so rooms are followed by one page of them all, as of those that need none.
func Write(w io.Writer, p *model.Problem, t model.Timetable, selection format.Selection) error {
	subjects, err := weekly.Select(p, t, selection)
	if err != nil {
		return err
	}
	return newPage(w, p, t, cmp.Or(selection.By, format.Rooms)).write(subjects, len(selection.Only) == 0)
}

// WriteStudents writes the week of each of a selection's [weekly.Students].
func WriteStudents(w io.Writer, p *model.Problem, t model.Timetable, selection format.Selection) error {
	students, err := weekly.Students(p, t, selection)
	if err != nil {
		return err
	}
	return newPage(w, p, t, format.Students).write(students, false)
}

func (g page) write(subjects []weekly.Subject, all bool) error {
	p, t, styles := g.problem, g.timetable, style
	if !p.OnPeriods() {
		if g.by == format.Students && len(subjects) > mostGrids {
			return g.writeSlips(subjects)
		}
		styles += termStyle
	}
	g.begin("weekly timetables", styles)
	gridOf := weekly.Grids(p, t)
	for _, subject := range subjects {
		g.open(subject.Name, subject.Detail)
		g.grid(gridOf(subject))
		if unplaced := slices.DeleteFunc(slices.Clone(subject.Events), func(event int) bool { return t[event].Placed() }); len(unplaced) > 0 {
			g.printf("<h2>Not placed</h2>\n")
			g.list(unplaced)
		}
		g.printf("</section>\n")
	}
	if g.by == format.Rooms {
		if all {
			g.listPage("No room", "Classes that meet without one", weekly.Roomless(t))
		}
		g.listPage("Not placed", "Classes with no time or room", t.Unplaced())
	}
	return g.end()
}

func newPage(w io.Writer, p *model.Problem, t model.Timetable, by format.Group) page {
	return page{bufio.NewWriter(w), p, t, by, weekly.Captions(p)}
}

func (g page) begin(title, styles string) {
	g.printf("<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n<title>%s: %s</title>\n", g.problem.Name, title)
	_, _ = g.out.WriteString("<style>" + styles + "</style>\n")
}

func (g page) end() error {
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
	g.printf("<section>\n")
	g.runningHeader(name, detail)
}

// runningHeader is one that the styles can have repeated on every page of its section.
func (g page) runningHeader(name, detail string) {
	g.printf(`<div class="running">`)
	g.header(name, detail)
	g.printf("</div>\n")
}

func (g page) header(name, detail string) {
	g.printf("<header><h1>%s</h1><p>%s</p><p>%s</p></header>\n", name, detail, g.problem.Name)
}

func (g page) listPage(name, detail string, events []int) {
	if len(events) > 0 {
		g.open(name, detail)
		g.list(events)
		g.printf("</section>\n")
	}
}

func (g page) list(events []int) {
	p := g.problem
	g.printf("<ul>\n")
	for _, event := range events {
		details := []string{g.captions[p.Events[event].Course].Title, weekly.Teachers(p, p.CourseOf(event))}
		if place := g.timetable[event]; place.Placed() {
			details = append(details, weekly.When(p, p.When(event, place.Slot)))
		}
		g.printf("<li><b>%s</b> %s</li>\n", weekly.EventName(p, g.captions, event), strings.Join(weekly.NonEmpty(details...), " · "))
	}
	g.printf("</ul>\n")
}
