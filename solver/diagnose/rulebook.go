package diagnose

import (
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// rulebook holds the judge's checks by event.
type rulebook struct {
	judge  *model.Judge
	checks []model.Check
	kinds  []*rule.Kind
	// byEvent lists the checks that each event is in, those of one rule together.
	byEvent     [][]int32
	longestTrip int
	// latest is scratch space: where each event's last tie stands in the list being made.
	latest []int
	// strict marks the students whose clashes are forbidden.
	strict []bool
}

func newRulebook(p *model.Problem, judge *model.Judge) *rulebook {
	b := &rulebook{
		judge: judge, checks: judge.Checks(), byEvent: make([][]int32, len(p.Events)),
		longestTrip: judge.Travel().Longest(), latest: make([]int, len(p.Events)), strict: make([]bool, len(p.Students)),
	}
	b.kinds = make([]*rule.Kind, len(b.checks))
	sizes := make([]int, len(p.Events))
	for i := range b.checks {
		for _, event := range b.checks[i].Events {
			sizes[event]++
		}
	}
	for event, size := range sizes {
		b.byEvent[event] = make([]int32, 0, size)
	}
	for i := range b.checks {
		c := &b.checks[i]
		if i > 0 && b.checks[i-1].Rule == c.Rule {
			b.kinds[i] = b.kinds[i-1]
		} else {
			b.kinds[i] = rule.Named(c.Rule.Kind)
		}
		if c.Rule.Must && c.Clash() && c.Rule.For == model.ForEachStudent {
			b.strict[c.Subject] = true
		}
		for _, event := range c.Events {
			b.byEvent[event] = append(b.byEvent[event], int32(i))
		}
	}
	return b
}

// tie is what a rule asks of one event: towards one other event if the rule is
// pairwise, or else within a whole check.
type tie struct {
	check *model.Check
	kind  *rule.Kind
	// other is None for a whole check. first tells that the event is listed before it.
	other int
	first bool
	// cost is the price of breaking a pair, for all the people who have both events.
	cost int
	// tolerated is how far a whole must is broken through no fault of the event.
	tolerated int
}

// tiesOf lists an event's musts or its wishes. A pair is listed once for a
// rule, however many people it is checked for.
func (b *rulebook) tiesOf(event int, musts bool) []tie {
	var ties []tie
	for _, i := range b.byEvent[event] {
		c := &b.checks[i]
		switch {
		case c.Rule.Must != musts:
			continue
		case b.kinds[i].Each != nil:
			// The others have no bearing on it, and a room's check holds nearly all of them.
			ties = append(ties, tie{check: narrowed(c, []int{event}), kind: b.kinds[i], other: model.None})
			continue
		case !c.Pairwise():
			ties = append(ties, tie{check: c, kind: b.kinds[i], other: model.None})
			continue
		}
		first, cost := false, b.judge.Cost(c, 1)
		for _, other := range c.Events {
			switch at := b.latest[other]; {
			case other == event:
				first = true
			case !c.Relates(event, other):
			case at < len(ties) && ties[at].other == other && ties[at].check.Rule == c.Rule:
				ties[at].cost += cost
			default:
				b.latest[other] = len(ties)
				ties = append(ties, tie{check: c, kind: b.kinds[i], other: other, first: first, cost: cost})
			}
		}
	}
	return ties
}

// narrowed returns a check that is about some of its events only.
func narrowed(c *model.Check, events []int) *model.Check {
	part := *c
	part.Events = events
	return &part
}

// onRooms reports whether the room of a place has a say in a whole check.
func (t *tie) onRooms() bool {
	return t.kind.Rooms || t.kind.Travels || t.check.Rule.For == model.ForEachRoom
}

// holds reports whether a pair keeps its rule, with so many minutes between its rooms.
func (t *tie) holds(own, other *model.Meeting, travel int) bool {
	if !t.first {
		own, other = other, own
	}
	return t.kind.Pair(own, other, travel, t.check.Rule.Values)
}

// atTimes judges a pair by its times alone. It is not settled if the rooms have a say.
func (b *rulebook) atTimes(t *tie, own, other *model.Meeting) (holds, settled bool) {
	if t.kind.Rooms {
		return false, false
	}
	holds = t.holds(own, other, 0)
	return holds, !t.kind.Travels || b.longestTrip == 0 || holds == t.holds(own, other, b.longestTrip)
}

// inRooms judges a pair by its times and rooms.
func (b *rulebook) inRooms(t *tie, own, other *model.Meeting) bool {
	return t.holds(own, other, b.judge.Travel().Between(own.Room, other.Room))
}

// Worsens reports whether some moves to free places would still leave a must
// more broken than it is in a timetable. Taking an event away can do that, as
// when it opens a gap in a day.
func (x *Index) Worsens(before model.Timetable, moves []Move) bool {
	b := x.rules
	after := slices.Clone(before)
	for _, move := range moves {
		after[move.Event] = move.To
	}
	for _, move := range moves {
		for _, i := range b.byEvent[move.Event] {
			if c := &b.checks[i]; c.Rule.Must && !c.Pairwise() && b.judge.Broken(c, after) > b.judge.Broken(c, before) {
				return true
			}
		}
	}
	return false
}

// eachBrokenPair visits the pairs of placed events that break a pairwise check.
func (x *Index) eachBrokenPair(c *model.Check, visit func(a, b int)) {
	for i, b := range c.Events {
		if !x.timetable[b].Placed() {
			continue
		}
		for _, a := range c.Events[:i] {
			if x.timetable[a].Placed() && !x.judge.PairHolds(c, &x.at[a], &x.at[b]) {
				visit(a, b)
			}
		}
	}
}

// clashing returns those who attend both of two events, and may not have a clash.
func (x *Index) clashing(a, b int) group {
	g := x.shared(a, b)
	g.students = slices.DeleteFunc(g.students, func(student int) bool { return !x.rules.strict[student] })
	return g
}
