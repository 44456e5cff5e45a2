package general

import (
	"slices"

	"slotwise/solver/model"
)

// shed unplaces events until a timetable breaks no must. The search tolerates those
// of students who could change section, in the hope that they will; a result may not.
func shed(p *model.Problem, t model.Timetable) {
	musts := *p
	musts.Weights = model.Weights{}
	judge := musts.Judge()
	for e, at := range t {
		if at.Placed() && !judge.TimeSuits(e, at.Slot) {
			t[e] = model.Nowhere()
		}
	}
	checks := judge.Checks()
	for {
		// Each event is blamed for each check that would be less broken without it.
		var broken []*model.Check
		blame := make([]int, len(t))
		for i := range checks {
			if c := &checks[i]; c.Rule.Must && judge.Broken(c, t) > 0 {
				broken = append(broken, c)
				for _, e := range culprits(judge, c, t) {
					blame[e]++
				}
			}
		}
		for _, pin := range p.Pins {
			blame[pin.Event] = 0
		}
		shedAny := false
		for _, c := range broken {
			for guilty := culprits(judge, c, t); len(guilty) > 0; guilty = culprits(judge, c, t) {
				t[slices.MaxFunc(guilty, func(x, y int) int { return blame[x] - blame[y] })], shedAny = model.Nowhere(), true
			}
		}
		if !shedAny {
			return
		}
	}
}

// culprits lists the events without which a check would be less broken or, if no one is enough, all that are placed.
func culprits(judge *model.Judge, c *model.Check, t model.Timetable) []int {
	var guilty, placed []int
	broken := judge.Broken(c, t)
	for i := 0; i < len(c.Events) && broken > 0; i++ {
		e := c.Events[i]
		if at := t[e]; at.Placed() {
			t[e], placed = model.Nowhere(), append(placed, e)
			if judge.Broken(c, t) < broken {
				guilty = append(guilty, e)
			}
			t[e] = at
		}
	}
	if len(guilty) == 0 {
		return placed
	}
	return guilty
}
