package general

import (
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// shed unplaces events until a timetable breaks no must. The search tolerates those
// of students who could change section, in the hope that they will; a result may not.
func shed(p *model.Problem, t model.Timetable) {
	musts := *p
	musts.Weights = model.Weights{}
	judge, meetings := musts.Judge(), make([]model.Meeting, len(t))
	for e, at := range t {
		if at.Placed() && !judge.TimeSuits(e, at.Slot) {
			t[e] = model.Nowhere()
		} else if at.Placed() {
			meetings[e] = judge.Meeting(e, at)
		}
	}
	s := shedder{judge, t, meetings}
	// Each event is blamed for each check that would be less broken without it.
	checks, blame := judge.Checks(), make([]int, len(t))
	var broken, bridged []*model.Check
	for i := range checks {
		if c := &checks[i]; c.Rule.Must {
			guilty := s.culprits(c)
			for _, e := range guilty {
				blame[e]++
			}
			if len(guilty) > 0 {
				broken = append(broken, c)
			}
			if !c.Pairwise() && rule.Named(c.Rule.Kind).Bridged {
				bridged = append(bridged, c)
			}
		}
	}
	for _, pin := range p.Pins {
		blame[pin.Event] = 0
	}
	// Unplacing an event can break only a bridged rule.
	for s.mend(broken, blame) {
		broken = bridged
	}
}

type shedder struct {
	judge    *model.Judge
	t        model.Timetable
	meetings []model.Meeting
}

// mend unplaces the most blamed culprits of some checks until each holds, and reports whether there were any.
func (s shedder) mend(checks []*model.Check, blame []int) (changed bool) {
	for _, c := range checks {
		for guilty := s.culprits(c); len(guilty) > 0; guilty = s.culprits(c) {
			s.t[slices.MaxFunc(guilty, func(x, y int) int { return blame[x] - blame[y] })], changed = model.Nowhere(), true
		}
	}
	return changed
}

// culprits lists the events without which a check would be less broken or, if no one is enough, all that are placed.
func (s shedder) culprits(c *model.Check) []int {
	if c.Pairwise() {
		return s.failingPairs(c)
	}
	var guilty, placed []int
	broken := s.judge.BrokenAmong(c, s.t, s.meetings)
	for i := 0; i < len(c.Events) && broken > 0; i++ {
		e := c.Events[i]
		if at := s.t[e]; at.Placed() {
			s.t[e], placed = model.Nowhere(), append(placed, e)
			if s.judge.BrokenAmong(c, s.t, s.meetings) < broken {
				guilty = append(guilty, e)
			}
			s.t[e] = at
		}
	}
	if len(guilty) == 0 {
		return placed
	}
	return guilty
}

func (s shedder) failingPairs(c *model.Check) (events []int) {
	for i, a := range c.Events {
		for _, b := range c.Events[i+1:] {
			if s.t[a].Placed() && s.t[b].Placed() && !s.judge.PairHolds(c, &s.meetings[a], &s.meetings[b]) {
				events = append(events, a, b)
			}
		}
	}
	return events
}
