//go:build !js

package e2e

import (
	"bytes"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	cdppage "github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"slotwise/solver/format/input"
	"slotwise/solver/format/output"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

func TestALongAuditPrintsOnTwoPages(t *testing.T) {
	p := newPage(t)
	tables, err := generate.Schedule(generate.ScheduleOptions{Rows: 1500})
	p.must(err)
	files, err := input.Paths(writeFile(t, "schedule.csv", tables.Schedule.CSV()), writeFile(t, "rooms.csv", tables.Rooms.CSV()), writeFile(t, "enrolments.csv", tables.Enrolments.CSV()))
	p.must(err)
	read := input.Read(files, input.Options{})
	p.must(read.Err())
	found, path := read.Found[0], filepath.Join(t.TempDir(), "audit.html")
	p.url = "file://" + path
	for _, suffix := range []string{"", strings.Repeat(" <b>WIDE</b> 名", 20)} {
		lengthenNames(found.Problem, suffix)
		var html bytes.Buffer
		p.must(output.Write(&html, output.Request{Kind: output.Audit, Problem: found.Problem, Timetable: found.Timetable}, nil))
		if bytes.Contains(html.Bytes(), []byte("<b>")) || !bytes.Contains(html.Bytes(), []byte(" more, in ")) {
			t.Error("a name became markup, or no list was cut")
		}
		p.must(os.WriteFile(path, html.Bytes(), 0o644))
		p.must(p.Do(chromedp.Navigate(p.url)))
		for paper, inches := range map[string][2]float64{"A4": {8.27, 11.69}, "Letter": {8.5, 11}} {
			pdf, err := chromedp.Call(p.Context, cdppage.PrintToPDF, cdppage.PrintToPDFParams{PaperWidth: inches[0], PaperHeight: inches[1]})
			p.must(err)
			if pages := len(regexp.MustCompile(`/Type /Page\b`).FindAll(pdf.Data, -1)); pages != 2 {
				t.Errorf("%d pages of %s, with names %d bytes longer", pages, paper, len(suffix))
			}
		}
	}
}

func lengthenNames(p *model.Problem, suffix string) {
	p.Name += suffix
	for i := range p.Courses {
		p.Courses[i].Name += suffix
	}
	for i := range p.Rooms {
		p.Rooms[i].Name += suffix
		p.Rooms[i].Building += suffix
	}
}
