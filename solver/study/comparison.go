package study

import (
	"fmt"
	"slices"
	"strconv"

	"slotwise/solver"
	"slotwise/solver/internal/study/stats"
)

// entry is one algorithm's runs on one instance.
type entry struct {
	// unplaced holds the outcome of each run.
	unplaced []float64
	// leads marks the lowest mean of an instance that every algorithm has run
	// on, unless they all have it.
	leads bool
}

func (e entry) mean() float64 { return stats.Mean(e.unplaced) }
func (e entry) best() float64 { return slices.Min(e.unplaced) }

func (r *Report) unplaced(instance string, algorithm solver.Algorithm) []float64 {
	var values []float64
	for _, run := range r.runs[cellKey{instance, algorithm}] {
		values = append(values, float64(run.Score.Unplaced))
	}
	return values
}

// entries returns an instance's row of Figure 4.
func (r *Report) entries(instance string) []entry {
	row := make([]entry, len(r.algorithms))
	var means []float64
	for i, algorithm := range r.algorithms {
		if row[i].unplaced = r.unplaced(instance, algorithm); len(row[i].unplaced) > 0 {
			means = append(means, row[i].mean())
		}
	}
	if len(means) == len(row) && slices.Min(means) < slices.Max(means) {
		for i := range row {
			row[i].leads = means[i] == slices.Min(means)
		}
	}
	return row
}

// summary is one algorithm's part of the rows under a set in Figure 4.
type summary struct {
	means, bests []float64
	// feasible (R) counts the instances where every run placed every event, and
	// leads (E) those where the algorithm leads.
	feasible, leads int
}

func (r *Report) summaries(s set) []summary {
	all := make([]summary, len(r.algorithms))
	for _, instance := range s.instances {
		for i, e := range r.entries(instance) {
			if len(e.unplaced) == 0 {
				continue
			}
			all[i].means, all[i].bests = append(all[i].means, e.mean()), append(all[i].bests, e.best())
			if e.mean() == 0 {
				all[i].feasible++
			}
			if e.leads {
				all[i].leads++
			}
		}
	}
	return all
}

func (r *Report) comparisonTable(s set) Table {
	table := Table{Title: "Unplaced events, mean (best)", Header: []string{"Instance"}}
	if len(r.sets) > 1 || s.name != otherSet {
		table.Title += ": " + s.name + " instances"
	}
	for _, algorithm := range r.algorithms {
		table.Header = append(table.Header, string(algorithm))
	}
	pair := func(mean, best float64) string { return fmt.Sprintf("%s (%s)", decimal(mean, 2), decimal(best, 2)) }
	for _, instance := range s.instances {
		row := cells(instance)
		for _, e := range r.entries(instance) {
			cell := Cell{Text: missing, Marked: e.leads}
			if len(e.unplaced) > 0 {
				cell.Text = pair(e.mean(), e.best())
			}
			row = append(row, cell)
		}
		table.Rows = append(table.Rows, row)
	}
	table.Footer = [][]Cell{cells("Mean"), cells("Standard deviation"), cells("R (always feasible)"), cells("E (best mean)")}
	for _, sum := range r.summaries(s) {
		column := cells("", "", "", "")
		if len(sum.means) > 0 {
			column = cells(pair(stats.Mean(sum.means), stats.Mean(sum.bests)), pair(stats.Deviation(sum.means), stats.Deviation(sum.bests)),
				strconv.Itoa(sum.feasible), strconv.Itoa(sum.leads))
		}
		for i, cell := range column {
			table.Footer[i] = append(table.Footer[i], cell)
		}
	}
	return table
}
