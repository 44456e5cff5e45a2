package study_test

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver"
	"slotwise/solver/model"
	"slotwise/solver/study"
)

// runs makes a result for each number of unplaced events.
func runs(instance string, algorithm solver.Algorithm, unplaced ...int) []study.Result {
	var results []study.Result
	for seed, n := range unplaced {
		results = append(results, study.Result{
			Job:   study.Job{Instance: instance, Algorithm: algorithm, Seed: uint64(seed)},
			Score: model.Score{Unplaced: n}, Elapsed: time.Second,
			Curve: []study.Point{{Unplaced: 99}, {At: 10 * time.Millisecond, Unplaced: n + 5}, {At: time.Second / 2, Unplaced: n}},
		})
	}
	return results
}

// flatten writes each row on a line, with a star on marked cells.
func flatten(rows [][]study.Cell) string {
	var lines []string
	for _, row := range rows {
		var texts []string
		for _, cell := range row {
			texts = append(texts, cell.Text+map[bool]string{true: "*"}[cell.Marked])
		}
		lines = append(lines, strings.Join(texts, "|"))
	}
	return strings.Join(lines, "\n")
}

func expectRows(t *testing.T, rows [][]study.Cell, want ...string) {
	t.Helper()
	if got := flatten(rows); got != strings.Join(want, "\n") {
		t.Errorf("got\n%s\nwant\n%s", got, strings.Join(want, "\n"))
	}
}

func TestFigureFourOfAStudyCutShort(t *testing.T) {
	tables := study.NewReport(slices.Concat(
		runs("big_10", solver.Grouping, 3, 5), runs("big_10", solver.Memetic, 0, 1),
		runs("big_9", solver.Memetic, 0, 0), runs("big_9", solver.Grouping, 0, 0),
		runs("big_11", solver.Memetic, 4), runs("campus", solver.Memetic, 0),
	)).Tables()
	if len(tables) != 2 {
		t.Fatalf("got %d sets, want 2", len(tables))
	}
	expectRows(t, tables[0].Rows, "big_9|0 (0)|0 (0)", "big_10|0.5 (0)*|4 (3)", "big_11|4 (4)|–")
	expectRows(t, tables[0].Footer, "Mean|1.5 (1.33)|2 (1.5)", "Standard deviation|2.18 (2.31)|2.83 (2.12)", "R (always feasible)|1|1", "E (best mean)|1|0")
}

// The published means, spread over 20 runs, must give the paper's own summary rows.
// It cuts digits off where these round, so it prints 1.14, 2.66 and 0.63.
func TestThePublishedMeansGiveThePapersSummary(t *testing.T) {
	content, err := os.ReadFile(sharedtest.Path(t, "benchmarks/published-unplaced.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	var results []study.Result
	for line := range strings.Lines(string(content)) {
		fields := strings.Fields(line)
		for column := 1; column <= 4 && strings.HasPrefix(line, "small"); column++ {
			mean, err := strconv.ParseFloat(fields[column], 64)
			if err != nil {
				t.Fatal(err)
			}
			results = append(results, runs(fields[0], solver.Algorithms()[column-1], append(make([]int, 19), int(math.Round(20*mean)))...)...)
		}
	}
	expectRows(t, study.NewReport(results).Tables()[0].Footer,
		"Mean|0.21 (0)|0.2 (0)|1.15 (0)|0.22 (0)", "Standard deviation|0.51 (0)|0.5 (0)|2.67 (0)|0.64 (0)",
		"R (always feasible)|15|15|11|15", "E (best mean)|7|7|1|5")
}

func TestWilcoxonPairsInstancesOrElseRuns(t *testing.T) {
	var results []study.Result
	for i := range 7 {
		name := "set" + strconv.Itoa(i)
		results = slices.Concat(results, runs(name, solver.Memetic, 0, 0), runs(name, solver.Grouping, 0, i))
	}
	expectRows(t, study.NewReport(results).Wilcoxon(solver.Grouping, solver.Memetic).Rows, "all|grouping|memetic|7|6|21|0|0.0312|memetic*")

	one := study.NewReport(slices.Concat(runs("a1", solver.Memetic, 0, 3, 1), runs("a1", solver.Grouping, 2, 2)))
	expectRows(t, one.Wilcoxon(one.Algorithms()...).Rows, "all|memetic|grouping|2|2|1|2|1|neither")
}

func TestFigureFiveAveragesRunsByGeneration(t *testing.T) {
	job := study.Job{Instance: "a", Algorithm: solver.Memetic, Budget: study.Budget{Generations: 3}}
	report := study.NewReport([]study.Result{
		{Job: job, Trace: []study.Generation{{6, 10}, {2, 20}, {2, 30}}}, {Job: job, Trace: []study.Generation{{4, 10}, {4, 20}, {0, 30}}},
	})
	expectRows(t, report.Tables()[0].Rows, "a|memetic|3|20|-1")
	if sheet, chart := report.Sheets()[1].Content(), report.Charts()[0].Content(); !bytes.HasSuffix(sheet, []byte("a,memetic,3,20,-1\n")) || !bytes.Contains(chart, []byte("correlation -1")) {
		t.Errorf("got\n%s\n%s", sheet, chart)
	}
}

func TestNamesStayTextInEveryFile(t *testing.T) {
	names := []string{"=1+1", "../<b>&\"x\",\n\x00", "../<B>&\"x\",\n\x00"}
	var results []study.Result
	for _, name := range names {
		results = slices.Concat(results, runs(name, solver.Memetic, 1, 2), runs(name, solver.Auto, 0))
	}
	report, seen := study.NewReport(results), map[string]bool{}
	for _, file := range report.Sheets() {
		rows, err := csv.NewReader(bytes.NewReader(file.Content())).ReadAll()
		if err != nil || len(rows) < 2 || slices.ContainsFunc(rows, func(row []string) bool { return row[0][0] == '=' }) {
			t.Errorf("%s: %q, %v", file.Name, rows, err)
		}
	}
	for _, file := range report.Charts() {
		var svg struct {
			Lines []struct{} `xml:"polyline"`
			Bold  []struct{} `xml:"text>b"`
		}
		err := xml.Unmarshal(file.Content(), &svg)
		if err != nil || len(svg.Lines) != 4 || len(svg.Bold) > 0 || bytes.Contains(file.Content(), []byte("NaN")) {
			t.Errorf("%s: %v\n%s", file.Name, err, file.Content())
		}
		if name := strings.ToLower(file.Name); seen[name] || strings.ContainsAny(name, "/<\"\n") {
			t.Errorf("%q is unsafe or repeated", file.Name)
		}
		seen[strings.ToLower(file.Name)] = true
	}
}
