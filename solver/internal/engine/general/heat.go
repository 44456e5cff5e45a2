package general

import (
	"math"
	"slices"
)

// An anneal starts at hotShare of a large rise in cost, and ends at coldShare of a small one.
const hotShare, coldShare = 0.8, 0.1

// heat is the range of temperatures in which a problem's moves are decided.
type heat struct{ hot, cold float64 }

// warm is three quarters of the way from cold to hot, mild five eighths, and tepid a quarter.
func (h heat) warm() float64  { return math.Sqrt(h.hot * math.Sqrt(h.hot*h.cold)) }
func (h heat) mild() float64  { return math.Sqrt(h.warm() * math.Sqrt(h.hot*h.cold)) }
func (h heat) tepid() float64 { return math.Sqrt(h.cold * math.Sqrt(h.hot*h.cold)) }

// measureHeat takes the temperatures from what random moves would cost now.
func (w *walk) measureHeat() heat {
	const samples = 1000
	var rises []int
	end := w.steps + 8*samples
	for i := 0; i < samples && w.steps < end && len(w.mobile) > 0; i++ {
		e := w.mobile[w.random.Below(len(w.mobile))]
		if !w.at[e].placed() {
			continue
		}
		ev, from := &w.events[e], w.at[e].place
		to := place{int32(w.random.Below(len(ev.options))), int32(w.random.Below(len(ev.choices)))}
		if i%4 == 0 {
			to.option = from.option
		}
		was := w.lift(e)
		if rise := w.costAt(e, to) - was; rise != 0 && max(rise, -rise) < strictCost/2 {
			rises = append(rises, max(rise, -rise))
		}
		w.undo()
		w.steps++
	}
	if len(rises) == 0 {
		rises = append(rises, 1)
	}
	slices.Sort(rises)
	cold := float64(rises[len(rises)/100]) * coldShare
	return heat{hot: max(float64(rises[len(rises)*4/5])*hotShare, 4*cold), cold: cold}
}
