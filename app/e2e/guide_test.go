//go:build !js

package e2e

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// guideTables returns the example tables of the guide's first step, by their first header.
func guideTables(p *page) map[string][][]string {
	p.t.Helper()
	guide, err := os.ReadFile(filepath.Join(root, "docs", "guide.md"))
	p.must(err)
	tables := map[string][][]string{}
	for block := range strings.SplitSeq(string(guide), "\n\n") {
		var rows [][]string
		for line := range strings.Lines(block) {
			if cells, ok := strings.CutPrefix(strings.TrimSpace(line), "| "); ok {
				row := strings.Split(strings.TrimSuffix(cells, "|"), "|")
				for i := range row {
					row[i] = strings.TrimSpace(row[i])
				}
				rows = append(rows, row)
			}
		}
		if rows != nil {
			tables[rows[0][0]] = rows
		}
	}
	return tables
}

// typeOver replaces a sheet's rows and adds the columns that it lacks. Numbers and times become a spreadsheet's own.
func (p *page) typeOver(book *excelize.File, sheet string, table [][]string) {
	p.t.Helper()
	_, err := book.NewSheet(sheet)
	p.must(err)
	old, err := book.GetRows(sheet)
	p.must(err)
	var header []string
	for ; len(old) > 0; old = old[:len(old)-1] {
		if header = old[0]; len(old) > 1 {
			p.must(book.RemoveRow(sheet, len(old)))
		}
	}
	const hoursAndMinutes = 20
	clock, err := book.NewStyle(&excelize.Style{NumFmt: hoursAndMinutes})
	p.must(err)
	for column, name := range table[0] {
		if !slices.Contains(header, name) {
			header = append(header, name)
		}
		for i, row := range table {
			cell, err := excelize.CoordinatesToCellName(slices.Index(header, name)+1, i+1)
			p.must(err)
			var value any = row[column]
			var hour, minute float64
			if _, err := fmt.Sscanf(row[column], "%f:%f", &hour, &minute); err == nil {
				value = (hour + minute/60) / 24
				p.must(book.SetCellStyle(sheet, cell, cell, clock))
			} else if number, err := strconv.Atoi(row[column]); err == nil && row[column][0] != '0' {
				value = number
			}
			p.must(book.SetCellValue(sheet, cell, value))
		}
	}
}

func TestGuidesCollegeGoesFromTheTemplateToPrintedTimetables(t *testing.T) {
	p := openFile(t)
	p.look(1366, 768, "light")
	p.screenshot("guide-start")
	_, template := p.download("Template workbook")
	book, err := excelize.OpenReader(bytes.NewReader(template))
	p.must(err)
	tables := guideTables(p)
	for sheet, first := range map[string]string{
		"rooms": "room", "courses": "course", "patterns": "pattern", "enrolments": "student", "unavailable": "who", "rules": "rule",
	} {
		p.typeOver(book, sheet, tables[first])
	}
	filled, err := book.WriteToBuffer()
	p.must(err)
	p.drop(writeFile(t, "college.xlsx", filled.Bytes()))
	p.waitState("ready")
	p.screenshot("guide-open")
	if rows := eval[int](p, "new Set([...document.querySelectorAll('.board-tabs button')].map((tab) => tab.offsetTop)).size"); rows != 1 {
		t.Errorf("the side panel's tabs take %d rows", rows)
	}
	p.placeAll()
	p.screenshot("guide-solved")
	p.click("Rules")
	p.waitText("Holds")
	p.screenshot("guide-rules")

	p.click("Export")
	p.screenshot("guide-export")
	days := map[string][]string{}
	for _, row := range p.csvExport() {
		for _, key := range []string{row["teachers"], row["course"] + " " + row["part"]} {
			days[key] = append(days[key], row["day"])
		}
		if online := row["course"] == "WRIT100"; online != (row["room"] == "") {
			t.Errorf("only the online class should have no room: %v", row)
		}
	}
	partTime := slices.Compact(slices.Sorted(slices.Values(days["Teacher 1"])))
	if fmt.Sprint(days["CHEM101 Lecture"]) != "[Monday Wednesday Friday]" || len(days["CHEM101 Lab"]) != 2 || len(partTime) != 2 || slices.Contains(partTime, "Friday") {
		t.Errorf("the days are %v", days)
	}
	p.click("Print timetables")
	printed := query("#print-frame") + ".contentDocument.body.textContent"
	p.wait(printed + ".includes('00417')")
	if text := eval[string](p, printed); strings.Count(text, "CHEM101 Lab") != 3 || !strings.Contains(text, "Science year 1 (group 2)") {
		t.Errorf("want a lab for the student and for each half of the cohort:\n%s", text)
	}
}
