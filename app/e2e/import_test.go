//go:build !js

package e2e

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"slotwise/internal/dev/browser"
)

const schoolSummary = "6 classes · 2 rooms · 19 students · week 29% full"

func schoolTable(name string) string { return "testdata/school/" + name + ".csv" }

func (p *page) expectText(selector string, wanted ...string) {
	p.t.Helper()
	for _, part := range wanted {
		p.wait(query(selector) + ".innerText.includes(" + browser.Quote(part) + ")")
	}
}

func TestTablesMayComeInSeparateDrops(t *testing.T) {
	p := openServed(t)
	p.drop(schoolTable("rooms"))
	p.waitText("Still needed: courses and enrolments")
	p.expectText("[data-table=rooms]", "2 rows", "rooms.csv")
	p.expectText("[data-table=courses]", "Needed")

	p.drop(writeFile(t, "courses.pdf", []byte("%PDF-1.7\n")))
	p.waitState("error")
	p.expectText("#problems", "courses.pdf")
	p.drop(schoolTable("courses"))
	p.waitText("Still needed: enrolments")
	p.drop(schoolTable("enrolments"))
	p.waitState("ready")
	p.drop(schoolTable("week"))
	p.waitText(schoolSummary)
	if list := p.text("#instance"); strings.TrimSpace(list) != "Timetable" {
		t.Errorf("the four drops made the problems %q", list)
	}
}

func TestUnknownColumnsAreMatchedByHandAndAllProblemsListed(t *testing.T) {
	p := openServed(t)
	p.drop(schoolTable("rooms"), schoolTable("courses"), schoolTable("week"),
		writeFile(t, "liste.csv", []byte("Nr;Was;Wer\n1;MTH101;007\n2;PHYS101;007\n3;PHYS999;008\n")))
	p.expectText(".matching", "liste.csv", "Wer", "MTH101")
	p.choose(".matching select", "enrolments")
	p.choose("[aria-label='Column 2 holds']", "course")
	p.choose("[aria-label='Column 3 holds']", "student")
	p.click("Use these columns")
	p.waitText("2 things to put right")
	p.expectText("#problems", "liste.csv, row 2", "MATH101?", "liste.csv, row 4")

	// The match outlasts a correction of the file.
	p.drop(writeFile(t, "liste.csv", []byte("Nr;Was;Wer\n1;MATH101;007\n2;PHYS101;007\n3;PHYS102;008\n")))
	p.waitText("6 classes · 2 rooms · 2 students")
}

func TestPreviewFollowsTheHeaderRow(t *testing.T) {
	p := openServed(t)
	p.drop(writeFile(t, "liste.csv", []byte("Nr;Was;Wer\n1;MTH101;007\n2;PHYS101;007\n3;PHYS999;008\n")))
	p.expectText(".matching", "MTH101")
	p.fill("#match-0-header", "3\t")
	p.wait(query(".matching tbody") + ".rows.length === 2")
	p.expectText(".matching tbody tr", "PHYS101")
}

func TestTemplateIsReadBackAndSolved(t *testing.T) {
	p := openServed(t)
	name, workbook := p.download("Template workbook")
	p.drop(writeFile(t, name, workbook))
	p.waitText("8 classes · 4 rooms · 32 students")
	p.placeAll()
}

func TestFullExampleIsReadBackSolvedAndUpdated(t *testing.T) {
	p := openServed(t)
	p.screenshot("start-example")
	name, workbook := p.download("Full example")
	p.drop(writeFile(t, name, workbook))
	p.waitText("6 rooms · 79 students · 12 weeks")
	p.placeAll()
	p.drop(writeFile(t, "Vorgaben.csv", []byte("Regel;Wer;Wert\nmax days;Chemistry tutor;5\n")))
	p.choose(".matching select", "rules")
	for i, column := range []string{"rule", "for", "value"} {
		p.choose(fmt.Sprintf("[aria-label='Column %d holds']", i+1), column)
	}
	p.screenshot("match-rules")
	p.click("Use these columns")
	p.waitText("The data is updated")
	p.waitText("All 17 classes placed")
}

func TestUpdatedTablesKeepTheTimetableForRepair(t *testing.T) {
	p := openServed(t)
	p.drop("testdata/school")
	p.waitText(schoolSummary)
	p.placeAll()
	p.click("Export")
	before := p.csvExport()

	day := before[0]["day"]
	p.drop(writeFile(t, "away.csv", []byte("who,day\nMathematics lecturer 1,"+day+"\n")))
	p.waitText("your timetable carried over")
	p.waitText("1 rule broken")
	p.click("Close the panel")
	p.click("Repair")
	p.waitText("All 6 classes placed")
	p.waitState("done")
	p.click("Export")
	moved := 0
	for i, row := range p.csvExport() {
		if row["course"] == "MATH101" && row["day"] == day {
			t.Errorf("MATH101 is still on %s", day)
		}
		if row["day"] != before[i]["day"] || row["start"] != before[i]["start"] || row["room"] != before[i]["room"] {
			moved++
		}
	}
	if moved < 1 || moved > 2 {
		t.Errorf("the repair moved %d classes", moved)
	}
}

func TestFindingsComeBeforeAnySearch(t *testing.T) {
	p := openServed(t)
	rooms := bytes.Replace(mustRead(t, schoolTable("rooms")), []byte(",20,"), []byte(",10,"), 1)
	p.drop(writeFile(t, "rooms.csv", rooms), schoolTable("courses"), schoolTable("enrolments"))
	p.expectText("[data-notice=findings]", "PHYS102", "cannot be placed")
	p.choose("#goal", "feasible")
	p.click("Solve")
	p.waitState("done")
	p.waitText("1 class not placed")
	p.click("Export")
	if last := p.csvExport()[5]; last["course"] != "PHYS102" || last["day"]+last["room"] != "" {
		t.Errorf("the unplaced class is exported as %v", last)
	}
}
