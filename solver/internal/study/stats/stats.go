// Package stats holds the statistics of a study.
package stats

import "math"

// Mean is the arithmetic mean, or NaN of no values.
func Mean(values []float64) float64 {
	sum := 0.0
	for _, value := range values {
		sum += value
	}
	return sum / float64(len(values))
}

// Deviation is the sample standard deviation, as in the paper's Figure 4. That of one value is 0.
func Deviation(values []float64) float64 {
	return math.Sqrt(comoment(values, values) / float64(max(1, len(values)-1)))
}

// Correlation is Pearson's r, or NaN if either series is constant.
func Correlation(x, y []float64) float64 {
	spread := math.Sqrt(comoment(x, x) * comoment(y, y))
	if spread < tolerance {
		return math.NaN()
	}
	return comoment(x, y) / spread
}

func comoment(x, y []float64) float64 {
	meanX, meanY, sum := Mean(x), Mean(y), 0.0
	for i := range x {
		sum += (x[i] - meanX) * (y[i] - meanY)
	}
	return sum
}
