package model

import "slotwise/solver/internal/rule"

// TermCounts are the costs that only a problem beyond [Problem.OnPeriods] has,
// before the [Emphasis].
type TermCounts struct {
	// TimeCost and RoomCost sum the costs of the courses' own times and rooms.
	TimeCost int `json:"time,omitempty"`
	RoomCost int `json:"room,omitempty"`
	// RuleCost sums the weighted wishes in [Problem.Rules], other than clashes.
	RuleCost int `json:"distribution,omitempty"`
	// StudentConflicts counts the tolerated clashes: for each student, each pair
	// of their classes that overlap or leave too little time to travel.
	StudentConflicts int `json:"student_conflicts"`
}

// scoreRules counts class by class, by the clock.
func (j *Judge) scoreRules(t Timetable, score *Score) {
	p := j.p
	meetings, inRoom := make([]Meeting, len(t)), make([][]Meeting, len(p.Rooms))
	for event, place := range t {
		if !place.Placed() {
			continue
		}
		meetings[event] = j.Meeting(event, place)
		if place.Room != None {
			inRoom[place.Room] = append(inRoom[place.Room], meetings[event])
		}
		time, room := p.OptionCosts(event, place)
		score.TimeCost, score.RoomCost = score.TimeCost+time, score.RoomCost+room
	}
	score.Soft = score.TimeCost*p.Emphases().Times + score.RoomCost*p.Emphases().Rooms
	for _, held := range inRoom {
		score.RoomClashes += rule.NotTogether.Broken(held, nil, 1, j.travel)
	}
	score.OverLimit, score.Misenrolled = len(p.OverLimit()), len(p.Misenrolments())

	checks := j.Checks()
	clashing := make([]bool, len(p.Students))
	for i := range checks {
		c := &checks[i]
		broken := j.BrokenAmong(c, t, meetings)
		if broken == 0 {
			continue
		}
		score.Soft += j.Cost(c, broken)
		switch {
		case c.Rule.Must && c.Clash():
			*score.counter(c) += c.people * broken
		case c.Rule.Must && c.Index == None:
			*score.counter(c) += broken
		case c.Rule.Must:
			score.BrokenRules++
		case c.Clash():
			// Several wishes may price one student's clashes, which still count once.
			if !clashing[c.Subject] {
				score.StudentConflicts, clashing[c.Subject] = score.StudentConflicts+c.people*broken, true
			}
		case c.Index == None:
			*score.counter(c) += c.people * c.kind.Cost(broken, 1, max(1, p.Weeks))
		default:
			score.RuleCost += c.people * c.kind.Cost(broken, c.Rule.Weight, max(1, p.Weeks))
		}
	}
}

// counter returns the count that a forbidden clash, or a rule that goes without saying, belongs to.
func (s *Score) counter(c *Check) *int {
	switch {
	case c.Clash() && c.Rule.For == ForEachStudent:
		return &s.StudentClashes
	case c.Clash():
		return &s.TeacherClashes
	case c.kind == &rule.After:
		return &s.Order
	case c.kind == &rule.InARow:
		return &s.InARow
	case c.kind == &rule.SingleClass:
		return &s.Single
	case c.kind == &rule.LastPeriod:
		return &s.EndOfDay
	}
	return &s.SameDay
}
