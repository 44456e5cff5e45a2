package chart

import (
	"math"
	"strconv"
)

// axis runs from its first tick to its last.
type axis struct {
	ticks []float64
	// scale bends the axis, if it is set.
	scale func(float64) float64
}

func (p Panel) axes() (x, y axis) {
	lowX, highX, highY := math.Inf(1), 0.0, 1.0
	for _, line := range p.Lines {
		for _, point := range line {
			lowX, highX, highY = min(lowX, point.X), max(highX, point.X), max(highY, point.Y)
		}
	}
	if p.Logarithmic && highX > 0 {
		// Counts go down to 0, so theirs is the logarithm of one more.
		return axis{powersOfTen(lowX, highX), math.Log}, axis{append([]float64{0}, powersOfTen(1, highY)...), math.Log1p}
	}
	return linearAxis(max(highX, 1)), linearAxis(highY)
}

// linearAxis runs from 0 to at least high, in up to five round steps.
func linearAxis(high float64) axis {
	const steps = 5
	unit := math.Pow10(int(math.Floor(math.Log10(high / steps))))
	step := 10 * unit
	for _, factor := range []float64{5, 2, 1} {
		if factor*unit*steps >= high {
			step = factor * unit
		}
	}
	var a axis
	for i := range int(math.Ceil(high/step)) + 1 {
		a.ticks = append(a.ticks, float64(i)*step)
	}
	return a
}

func powersOfTen(low, high float64) []float64 {
	var ticks []float64
	for power := int(math.Floor(math.Log10(low) + 1e-9)); len(ticks) < 2 || ticks[len(ticks)-1] < high; power++ {
		ticks = append(ticks, math.Pow10(power))
	}
	return ticks
}

// position maps a value onto the stretch of the picture that the axis covers.
func (a axis) position(value, from, to float64) float64 {
	low, high := a.ticks[0], a.ticks[len(a.ticks)-1]
	if a.scale != nil {
		value, low, high = a.scale(value), a.scale(low), a.scale(high)
	}
	return from + (to-from)*(value-low)/(high-low)
}

// label writes a tick, in thousands if the axis is long.
func (a axis) label(tick float64) string {
	if tick >= 1000 && a.ticks[len(a.ticks)-1] >= 10_000 {
		return strconv.FormatFloat(tick/1000, 'f', -1, 32) + "k"
	}
	return strconv.FormatFloat(tick, 'f', -1, 32)
}
