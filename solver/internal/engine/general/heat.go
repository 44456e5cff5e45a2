package general

import "slices"

// heat is the range of temperatures in which a problem's moves are decided.
type heat struct{ hot, cold float64 }

// measureHeat takes the temperatures from what random moves would cost now.
func (w *walk) measureHeat() heat {
	const samples = 1000
	var rises []int
	for i := 0; i < samples && len(w.mobile) > 0; i++ {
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
		if rise := max(w.costAt(e, to)-was, was-w.costAt(e, to)); rise > 0 && rise < strictCost/2 {
			rises = append(rises, rise)
		}
		w.undo()
		w.steps++
	}
	if len(rises) == 0 {
		rises = append(rises, 1)
	}
	slices.Sort(rises)
	cold := float64(rises[len(rises)/100]) * tCold
	return heat{hot: max(float64(rises[len(rises)*4/5])*tHot, 4*cold), cold: cold}
}
