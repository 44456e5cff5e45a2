package study

import (
	"cmp"
	"fmt"

	"slotwise/solver"
	"slotwise/solver/internal/study/chart"
	"slotwise/solver/internal/study/stats"
)

// trend is one operator's two measures on one instance by generation, each the mean of its runs.
type trend struct {
	algorithm        solver.Algorithm
	repair, distance []float64
}

func (t trend) correlation() float64 { return stats.Correlation(t.repair, t.distance) }

func (r *Report) trends(instance string) []trend {
	var trends []trend
	for _, algorithm := range r.algorithms {
		runs := r.runs[cellKey{instance, algorithm}]
		if len(runs) == 0 {
			continue
		}
		generations := len(runs[0].Trace)
		for _, run := range runs {
			generations = min(generations, len(run.Trace))
		}
		t := trend{algorithm, make([]float64, generations), make([]float64, generations)}
		for _, run := range runs {
			for i, generation := range run.Trace[:generations] {
				t.repair[i] += generation.Repair / float64(len(runs))
				t.distance[i] += float64(generation.DistanceToDiversity) / float64(len(runs))
			}
		}
		trends = append(trends, t)
	}
	return trends
}

func (r *Report) recombinationTable() Table {
	table := Table{
		Title:  "Recombination: means over the generations",
		Header: []string{"Instance", "Operator", "Repair", "Distance to diversity", "Correlation"},
	}
	for _, instance := range r.Instances() {
		for _, t := range r.trends(instance) {
			table.Rows = append(table.Rows, cells(instance, string(t.algorithm),
				decimal(stats.Mean(t.repair), 2), decimal(stats.Mean(t.distance), 0), decimal(t.correlation(), 2)))
		}
	}
	return table
}

func (r *Report) recombinationChart(instance string) chart.Chart {
	c := chart.Chart{Title: "Recombination on " + instance}
	repair := chart.Panel{XLabel: "Generation", YLabel: "Repair (events an offspring)"}
	distance := chart.Panel{XLabel: "Generation", YLabel: "Distance to diversity (pairs)"}
	for _, t := range r.trends(instance) {
		label := fmt.Sprintf("%s, correlation %s", t.algorithm, cmp.Or(decimal(t.correlation(), 2), "undefined"))
		c.Legend = append(c.Legend, chart.Key{Label: label, Style: styleOf(t.algorithm)})
		repair.Lines, distance.Lines = append(repair.Lines, byGeneration(t.repair)), append(distance.Lines, byGeneration(t.distance))
	}
	c.Panels = []chart.Panel{repair, distance}
	return c
}

// byGeneration makes a line, with neighbouring generations averaged where there
// are more of them than a panel has pixels.
func byGeneration(values []float64) []chart.Point {
	const mostPoints = 250
	var line []chart.Point
	for first, stride := 0, (len(values)+mostPoints-1)/mostPoints; first < len(values); first += stride {
		end := min(first+stride, len(values))
		line = append(line, chart.Point{X: float64(first+1+end) / 2, Y: stats.Mean(values[first:end])})
	}
	return line
}
