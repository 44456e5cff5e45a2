package printable

import (
	_ "embed"
	"io"
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// listStyle is for rosters and slips.
//
//go:embed lists.css
var listStyle string

const (
	// mostGrids is how many students get a page each. More get slips, several to a page.
	mostGrids = 500
	// batchSize is how many slips or rosters a browser lays out at once on the screen.
	batchSize = 100
)

// WriteRosters writes a page of students for each of a selection's [weekly.Classes] that has any.
func WriteRosters(w io.Writer, p *model.Problem, t model.Timetable, selection format.Selection) error {
	courses, err := weekly.Classes(p, t, selection)
	if err != nil {
		return err
	}
	if courses = slices.DeleteFunc(courses, func(course int) bool { return len(p.Courses[course].Students) == 0 }); len(courses) == 0 {
		return weekly.ErrNobody
	}
	g, meetings := newPage(w, p, t, selection.By), p.EventsByCourse()
	g.begin("rosters", listStyle)
	inBatches(g, courses, func(course int) { g.roster(course, meetings[course]) })
	return g.end()
}

func inBatches[T any](g page, items []T, write func(T)) {
	for batch := range slices.Chunk(items, batchSize) {
		g.printf("<div class=\"batch\">\n")
		for _, item := range batch {
			write(item)
		}
		g.printf("</div>\n")
	}
}

func (g page) roster(course int, events []int) {
	p, c := g.problem, &g.problem.Courses[course]
	g.printf("<article>\n")
	g.runningHeader(g.captions[course].Name, g.captions[course].Title)
	for _, event := range events {
		if place := g.timetable[event]; place.Placed() {
			g.printf("<p>%s · %s</p>\n", weekly.When(p, p.When(event, place.Slot)), words.Room(p, place.Room))
		} else {
			g.printf("<p>Not placed</p>\n")
		}
	}
	g.printf("<p>%s</p>\n<ol>", strings.Join(weekly.NonEmpty(weekly.Teachers(p, c), words.Count(p.Enrolment(c), words.StudentNoun(p))), " · "))
	for _, index := range c.Students {
		if student := p.Students[index]; student.Count > 1 {
			g.printf("<li>%s (%s)</li>", student.Name, words.Count(student.Count, "student"))
		} else {
			g.printf("<li>%s</li>", student.Name)
		}
	}
	g.printf("</ol>\n</article>\n")
}

// writeSlips writes each student's week as a short list for each day.
func (g page) writeSlips(students []weekly.Subject) error {
	p, t := g.problem, g.timetable
	texts, agendaOf := make([]string, len(t)), weekly.Agendas(p, t)
	for event, place := range t {
		if place.Placed() {
			when := p.When(event, place.Slot)
			texts[event] = strings.Join(weekly.NonEmpty(words.Times(when), words.Weeks(p, when), g.captions[p.Events[event].Course].Name, words.Room(p, place.Room)), "\n")
		}
	}
	g.begin("weekly timetables", listStyle)
	inBatches(g, students, func(student weekly.Subject) {
		detail := student.Detail
		if p.Students[student.Index].Count == 1 {
			detail = ""
		}
		g.open(student.Name, detail)
		g.days(agendaOf(student.Events), texts)
		for _, event := range student.Events {
			if !t[event].Placed() {
				g.printf("<p>Not placed: %s</p>", weekly.EventName(p, g.captions, event))
			}
		}
		g.printf("</section>\n")
	})
	return g.end()
}

func (g page) days(agenda []weekly.Appointment, texts []string) {
	g.printf(`<div class="week">`)
	for i, class := range agenda {
		if i == 0 || class.Day != agenda[i-1].Day {
			g.printf("<div><h2>%s</h2>", class.Day)
		}
		if len(class.Clashes) > 0 {
			g.printf(`<p class="clash">Clash: %s</p>`, texts[class.Event])
		} else {
			g.printf("<p>%s</p>", texts[class.Event])
		}
		if i+1 == len(agenda) || class.Day != agenda[i+1].Day {
			g.printf("</div>")
		}
	}
	g.printf("</div>")
}
