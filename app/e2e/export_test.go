//go:build !js

package e2e

import (
	"archive/zip"
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"slotwise/internal/dev/browser"
)

// These tests read each export with the standard library or the browser, never with the code that wrote it.

// forExcel checks that a CSV starts with the byte-order mark that Excel needs, and returns the rest.
func (p *page) forExcel(data []byte) []byte {
	p.t.Helper()
	rest, marked := bytes.CutPrefix(data, []byte("\ufeff"))
	if !marked {
		p.t.Errorf("no byte-order mark: %.40q", data)
	}
	return rest
}

// csvExport downloads the list, as one map of header to cell for each class.
func (p *page) csvExport() (rows []map[string]string) {
	p.t.Helper()
	_, data := p.download("CSV list")
	records, err := csv.NewReader(bytes.NewReader(p.forExcel(data))).ReadAll()
	p.must(err)
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, header := range records[0] {
			row[header] = record[i]
		}
		rows = append(rows, row)
	}
	return rows
}

func TestSpreadsheetsGoToEveryExport(t *testing.T) {
	for name, files := range map[string][]string{
		"csv":      {schoolTable("rooms"), schoolTable("courses"), schoolTable("enrolments"), schoolTable("week")},
		"workbook": {"testdata/saved-by-libreoffice.xlsx"},
	} {
		t.Run(name, func(t *testing.T) {
			p := openServed(t)
			p.drop(files...)
			p.waitText(schoolSummary)
			p.placeAll()
			p.click("Export")
			rows := p.csvExport()
			if lab := rows[5]; len(rows) != 6 || lab["title"] != `Optics, "practical"` || lab["room"] != `Lab "A", east` || !strings.HasSuffix(lab["start"], ":15") {
				t.Fatalf("the list is %v", rows)
			}
			p.checkWorkbook()
			p.checkCalendar(rows)
			p.checkPages()
			if _, sln := p.download("Download .sln"); len(strings.Fields(string(sln))) != 12 {
				t.Errorf("the .sln is %q", sln)
			}
			p.wait(`[...document.querySelectorAll('#panel button')].find((b) => b.innerText === 'Instance (.tim)').disabled`)
			p.expectText("#no-tim", ".tim")
		})
	}
}

func (p *page) checkWorkbook() {
	p.t.Helper()
	_, data := p.download("Excel workbook")
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	p.must(err)
	var book struct {
		Sheets   []struct{} `xml:"sheets>sheet"`
		Shared   []string   `xml:"si>t"`
		Inline   []string   `xml:"sheetData>row>c>is>t"`
		Formulas []string   `xml:"sheetData>row>c>f"`
	}
	p.must(fs.WalkDir(archive, "xl", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(name, ".xml") {
			return err
		}
		part, err := fs.ReadFile(archive, name)
		if err != nil {
			return err
		}
		return xml.Unmarshal(part, &book)
	}))
	cells := slices.Concat(book.Shared, book.Inline)
	if len(book.Sheets) != 3 || book.Formulas != nil || !slices.Contains(cells, "=1+1") || !slices.Contains(cells, "Hörsaal 1") {
		p.t.Errorf("want the list and two rooms, all as text; the workbook holds %+v", book)
	}
}

func (p *page) checkCalendar(rows []map[string]string) {
	p.t.Helper()
	for id, date := range map[string]string{"#term-start": "2027-03-01", "#term-end": "2027-04-30"} {
		p.run(fmt.Sprintf("Object.assign(%s, {value: %q}).dispatchEvent(new Event('change'))", query(id), date))
	}
	p.choose("#whose-group", "Students")
	p.fill("#whose-name", "007")
	name, data := p.download("Calendar (.ics)")
	events := readCalendar(p.t, data)
	if !strings.HasSuffix(name, "-007.ics") || len(events) != 5 {
		p.t.Errorf("want five weekly classes; %s is:\n%s", name, data)
	}
	for _, row := range rows[:5] {
		date := 1 + slices.Index([]string{"Mon", "Tue", "Wed", "Thu"}, row["day"][:3])
		stamp := func(clock string) string {
			return fmt.Sprintf("202703%02dT%s00", date, strings.ReplaceAll(clock, ":", ""))
		}
		if !slices.ContainsFunc(events, func(event map[string]string) bool {
			return event["DTSTART"] == stamp(row["start"]) && event["DTEND"] == stamp(row["end"]) &&
				event["LOCATION"] == row["room"] && strings.HasPrefix(event["RRULE"], "FREQ=WEEKLY")
		}) {
			p.t.Errorf("the calendar lacks %v:\n%s", row, data)
		}
	}
}

func (p *page) checkPages() {
	p.t.Helper()
	p.choose("#whose-group", "Teachers")
	_, html := p.download("Pages as HTML")
	text := eval[string](p, "new DOMParser().parseFromString("+browser.Quote(string(html))+", 'text/html').body.textContent")
	for _, wanted := range []string{"Mathematics lecturer 1", "Physics lecturer 1", "<b>Mechanics</b>", "Hörsaal 1"} {
		if !strings.Contains(text, wanted) {
			p.t.Errorf("the pages lack %q:\n%s", wanted, text)
		}
	}
	p.click("Print the pages")
	p.wait(query("#print-frame") + ".contentDocument.body.textContent.includes('Physics lecturer 1')")
}

func TestInstanceIsExportedAsItCame(t *testing.T) {
	p := openServed(t)
	path := busyFile(t)
	p.drop(path)
	p.waitState("ready")
	p.click("Export")
	if name, data := p.download("Instance (.tim)"); name != "busy.tim" || !bytes.Equal(data, mustRead(t, path)) {
		t.Errorf("%s differs from the file that was dropped", name)
	}
}
