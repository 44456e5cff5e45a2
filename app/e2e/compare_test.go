//go:build !js

package e2e

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"strings"
	"testing"
)

func (p *page) tickForStudy(names ...string) {
	p.t.Helper()
	for _, name := range names {
		p.clickOn(`.compare input[data-name="` + name + `"]`)
	}
}

// studySheet downloads a CSV file of the Compare view, and returns its rows without the header.
func studySheet(t *testing.T, p *page, name string) [][]string {
	t.Helper()
	saved, data := p.download(name)
	rows, err := csv.NewReader(bytes.NewReader(p.forExcel(data))).ReadAll()
	if saved != name || err != nil || len(rows) < 2 {
		t.Fatalf("%s was saved as %s, and holds %q: %v", name, saved, rows, err)
	}
	return rows[1:]
}

func expectStudyChart(t *testing.T, p *page, prefix string, lines int) {
	t.Helper()
	name, data := p.download("Save chart as SVG")
	var svg struct {
		Lines []struct{} `xml:"polyline"`
	}
	shown := eval[int](p, `document.querySelectorAll(".compare svg polyline").length`)
	if err := xml.Unmarshal(data, &svg); err != nil || !strings.HasPrefix(name, prefix) || len(svg.Lines) != lines || shown != lines {
		t.Errorf("%s has %d lines and the page %d, want %d: %v", name, len(svg.Lines), shown, lines, err)
	}
}

func TestCompareRunsThePapersStudy(t *testing.T) {
	p := openServed(t)
	p.drop(busyFile(t))
	p.waitState("ready")
	p.click("Compare")
	p.look(1366, 768, "light")
	p.screenshot("compare-empty")

	p.fill(".compare [name=seconds]", "soon")
	p.click("Run comparison")
	p.waitText("The time of a run must be")
	p.checkAccess("compare, before a study")

	p.tickForStudy("Sample: Small")
	p.fill(".compare [name=seconds]", "0.5")
	p.click("Run comparison")
	p.waitText("Finished 10 runs.")
	p.choose(".compare [name=tested-A]", "hybrid-sa")
	p.wait(query(".compare-test tbody td") + `.textContent == "hybrid-sa"`)
	for _, row := range studySheet(t, p, "runs.csv") {
		if shown := row[3] + " (" + row[3] + ")"; row[5] != "0" || !strings.Contains(p.text(".compare-tables"), shown) {
			t.Errorf("the run %q breaks a constraint, or the table lacks %s", row, shown)
		}
	}
	expectStudyChart(t, p, "convergence-", 2*5)
	p.run(`document.querySelector(".compare").scrollIntoView()`)
	p.screenshot("compare-results")
	p.checkAccess("compare, with results")
	p.look(1920, 1080, "dark")
	p.screenshot("compare-results-dark")
	p.checkAccess("compare, with results, dark")

	p.choose(".compare [name=kind]", "Recombination (Figure 5)")
	p.click("None")
	p.wait("!" + query(`.compare input[data-name="Sample: Small"]`) + ".checked")
	p.tickForStudy("Sample: Small")
	p.fill(".compare [name=generations]", "20")
	p.click("Run comparison")
	p.waitText("Finished 2 runs.")
	if rows := studySheet(t, p, "figure5.csv"); len(rows) != 2*20 {
		t.Errorf("figure5.csv has %d rows, want 40", len(rows))
	}
	expectStudyChart(t, p, "figure5-", 2*3)
	p.look(800, 1100, "light")
	p.screenshot("compare-figure5-tablet")
}

func TestEndingAComparisonKeepsItsResults(t *testing.T) { bothWays(t, endAComparison) }

func endAComparison(t *testing.T, p *page) {
	p.drop(busyFile(t))
	p.waitState("ready")
	p.click("Compare")
	p.fill(".compare [name=seconds]", "0.2")
	p.fill(".compare [name=runs]", "500")
	p.click("Run comparison")
	p.waitText("of 2,500 runs done")
	p.screenshot("compare-running")
	p.click("End comparison")
	p.waitText("Ended after")
	if rows := studySheet(t, p, "runs.csv"); len(rows) >= 2500 || !strings.Contains(p.text(".compare-tables"), rows[0][0]) {
		t.Errorf("%d runs were kept, and the table reads %q", len(rows), p.text(".compare-tables"))
	}
}
