package chart

import (
	"math"
	"strconv"
)

// axis runs from its first tick to its last.
type axis struct {
	ticks []float64
	log   bool
}

func (p Panel) axes() (x, y axis) {
	lowX, highX, highY := math.Inf(1), 0.0, 1.0
	for _, line := range p.Lines {
		for _, point := range line {
			lowX, highX, highY = min(lowX, point.X), max(highX, point.X), max(highY, point.Y)
		}
	}
	if p.LogX && highX > 0 {
		return logAxis(lowX, highX), linearAxis(highY)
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

func logAxis(low, high float64) axis {
	a := axis{log: true}
	for power := int(math.Floor(math.Log10(low) + 1e-9)); len(a.ticks) < 2 || a.ticks[len(a.ticks)-1] < high; power++ {
		a.ticks = append(a.ticks, math.Pow10(power))
	}
	return a
}

// position maps a value onto the stretch of the picture that the axis covers.
func (a axis) position(value, from, to float64) float64 {
	low, high := a.ticks[0], a.ticks[len(a.ticks)-1]
	if a.log {
		value, low, high = math.Log(value), math.Log(low), math.Log(high)
	}
	return from + (to-from)*(value-low)/(high-low)
}

func label(tick float64) string {
	if tick >= 10_000 {
		return label(tick/1000) + "k"
	}
	return strconv.FormatFloat(tick, 'f', -1, 32)
}
