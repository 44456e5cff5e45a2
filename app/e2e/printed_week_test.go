//go:build !js

package e2e

import (
	"bytes"
	"fmt"
	"regexp"
	"testing"

	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"slotwise/solver/format/output"
	"slotwise/solver/model"
)

func TestEachPageOfALongWeekNamesItsRoom(t *testing.T) {
	problem := &model.Problem{Week: model.DefaultWeek(), Rooms: []model.Room{{Name: "Hall"}}}
	var timetable model.Timetable
	for i := range 270 {
		problem.Courses = append(problem.Courses, model.Course{Name: fmt.Sprint("Course ", i), Meetings: 1, Length: 1})
		timetable = append(timetable, model.Place{Slot: i % len(problem.Week)})
	}
	problem.Events = model.EventsOf(problem.Courses)
	p := newPage(t)
	var html bytes.Buffer
	p.must(output.Write(&html, output.Request{Kind: output.Printable, Problem: problem, Timetable: timetable}, nil))
	p.url = "file://" + writeFile(t, "week.html", html.Bytes())
	p.must(p.Do(chromedp.Navigate(p.url)))
	// A PDF's text is compressed, but its links are not, and only a page that has the name has any.
	p.run(`document.querySelector('h1').innerHTML = '<a href="https://room.invalid/">Hall</a>'`)
	pdf, err := chromedp.Call(p.Context, cdppage.PrintToPDF, cdppage.PrintToPDFParams{PreferCSSPageSize: new(true)})
	p.must(err)
	pages := len(regexp.MustCompile(`/Type /Page\b`).FindAll(pdf.Data, -1))
	if names := bytes.Count(pdf.Data, []byte("/URI (https://room.invalid/)")); pages < 2 || names < pages {
		t.Errorf("the room is named %d times on %d pages", names, pages)
	}
}
