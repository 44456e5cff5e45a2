package study

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"slotwise/solver"
)

// Report sums up the results of one study, complete or not.
type Report struct {
	// results are sorted by instance, algorithm and seed.
	results    []Result
	algorithms []solver.Algorithm
	sets       []set
	runs       map[cellKey][]Result
}

type cellKey struct {
	instance  string
	algorithm solver.Algorithm
}

// set is the instances whose names differ only in a final number, as big_1 and big_17 do.
type set struct {
	name      string
	instances []string
}

// Table is a part of a report, laid out for people.
type Table struct {
	Title  string
	Header []string
	// Rows and Footer begin each row with its heading.
	Rows, Footer [][]Cell
}

// Cell is an entry of a table. Marked ones are to stand out.
type Cell struct {
	Text   string
	Marked bool
}

// NewReport gathers results, in any order, that come from one [Plan].
func NewReport(results []Result) *Report {
	r := &Report{results: slices.Clone(results), runs: map[cellKey][]Result{}}
	slices.SortFunc(r.results, func(a, b Result) int {
		return cmp.Or(compareNames(a.Instance, b.Instance), cmp.Compare(styleOf(a.Algorithm), styleOf(b.Algorithm)), cmp.Compare(a.Seed, b.Seed))
	})
	for i, result := range r.results {
		key := cellKey{result.Instance, result.Algorithm}
		r.runs[key] = append(r.runs[key], result)
		if !slices.Contains(r.algorithms, result.Algorithm) {
			r.algorithms = append(r.algorithms, result.Algorithm)
		}
		if i > 0 && r.results[i-1].Instance == result.Instance {
			continue
		}
		if name, _ := splitName(result.Instance); i == 0 || r.sets[len(r.sets)-1].name != name {
			r.sets = append(r.sets, set{name: name})
		}
		last := &r.sets[len(r.sets)-1]
		last.instances = append(last.instances, result.Instance)
	}
	slices.SortFunc(r.algorithms, func(a, b solver.Algorithm) int { return cmp.Compare(styleOf(a), styleOf(b)) })
	return r
}

// Algorithms lists the algorithms that have a result.
func (r *Report) Algorithms() []solver.Algorithm { return slices.Clone(r.algorithms) }

// Instances lists the instances that have a result, set by set.
func (r *Report) Instances() []string {
	var instances []string
	for _, set := range r.sets {
		instances = append(instances, set.instances...)
	}
	return instances
}

// Analysis reports whether the study is of recombination (Figure 5) rather than
// a comparison (Figure 4).
func (r *Report) Analysis() bool { return len(r.results) > 0 && r.results[0].Generations > 0 }

// Tables returns Figure 4's table for each set of instances or, for an
// analysis, the mean repair and the correlation of each operator.
func (r *Report) Tables() []Table {
	if r.Analysis() {
		return []Table{r.recombinationTable()}
	}
	var tables []Table
	for _, set := range r.sets {
		tables = append(tables, r.comparisonTable(set))
	}
	return tables
}

// Charts returns an SVG file for each of the [Report.Instances], in their order:
// its convergence curves or, for an analysis, its Figure 5. Each line is the
// mean of an algorithm's runs.
func (r *Report) Charts() []File {
	prefix, draw := "convergence-", r.convergenceChart
	if r.Analysis() {
		prefix, draw = "figure5-", r.recombinationChart
	}
	instances := r.Instances()
	files := make([]File, len(instances))
	for i, name := range fileNames(instances) {
		files[i] = File{Name: prefix + name + ".svg", Content: func() []byte { return draw(instances[i]).SVG() }}
	}
	return files
}

// styleOf gives an algorithm the same place and line in every report.
func styleOf(algorithm solver.Algorithm) int {
	return max(0, slices.Index(solver.Algorithms(), algorithm))
}

const otherSet = "other"

// splitName returns an instance's set and number. Names without both share a set.
func splitName(instance string) (set string, number int) {
	stem := strings.TrimRight(instance, "0123456789")
	number, err := strconv.Atoi(instance[len(stem):])
	if set = strings.TrimRight(stem, " _-."); err != nil || set == "" {
		return otherSet, 0
	}
	return set, number
}

func compareNames(a, b string) int {
	setA, numberA := splitName(a)
	setB, numberB := splitName(b)
	return cmp.Or(cmp.Compare(setA, setB), cmp.Compare(numberA, numberB), cmp.Compare(strings.ToLower(a), strings.ToLower(b)), cmp.Compare(a, b))
}

// missing stands in a table for a figure that there is no result for.
const missing = "–"

// decimal writes a number to at most so many places; NaN gives nothing.
func decimal(value float64, places int) string {
	if math.IsNaN(value) {
		return ""
	}
	scale := math.Pow10(places)
	// Adding 0 turns -0 into 0.
	return strconv.FormatFloat(math.Round(value*scale)/scale+0, 'f', -1, 64)
}

func cells(texts ...string) []Cell {
	row := make([]Cell, len(texts))
	for i, text := range texts {
		row[i].Text = cmp.Or(text, missing)
	}
	return row
}
