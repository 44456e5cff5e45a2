package study

import (
	"slices"
	"time"

	"slotwise/solver/internal/study/chart"
)

// earliest is where the logarithmic time axis starts.
const earliest = time.Millisecond

func (r *Report) convergenceChart(instance string) chart.Chart {
	c := chart.Chart{Title: "Convergence on " + instance}
	panel := chart.Panel{XLabel: "Seconds", YLabel: "Unplaced events", Logarithmic: true}
	for _, algorithm := range r.algorithms {
		if runs := r.runs[cellKey{instance, algorithm}]; len(runs) > 0 {
			c.Legend = append(c.Legend, chart.Key{Label: string(algorithm), Style: styleOf(algorithm)})
			panel.Lines = append(panel.Lines, meanCurve(runs))
		}
	}
	c.Panels = []chart.Panel{panel}
	return c
}

// meanCurve is the staircase of the runs' mean, up to the end of the longest.
func meanCurve(runs []Result) []chart.Point {
	var times []time.Duration
	for _, run := range runs {
		for _, point := range run.Curve {
			times = append(times, max(point.At, earliest))
		}
		times = append(times, max(run.Elapsed, earliest))
	}
	slices.Sort(times)
	var line []chart.Point
	for _, at := range slices.Compact(times) {
		total := 0
		for _, run := range runs {
			total += run.unplacedAt(at)
		}
		if len(line) > 0 {
			line = append(line, chart.Point{X: at.Seconds(), Y: line[len(line)-1].Y})
		}
		line = append(line, chart.Point{X: at.Seconds(), Y: float64(total) / float64(len(runs))})
	}
	// A run that is over at once would leave a line of no length.
	if len(line) == 1 {
		line = append(line, chart.Point{X: 1.2 * line[0].X, Y: line[0].Y})
	}
	return line
}

func (run Result) unplacedAt(at time.Duration) int {
	unplaced := run.Score.Unplaced
	for i, point := range run.Curve {
		if i > 0 && point.At > at {
			break
		}
		unplaced = point.Unplaced
	}
	return unplaced
}
