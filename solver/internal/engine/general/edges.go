package general

import (
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// edge is a rule on the times of an event and another.
type edge struct {
	table  *table
	other  int32
	weight int
}

// tie is a rule on the rooms of an event and another. A weight of 0 stands for a must.
type tie struct {
	*relation
	other  int32
	weight int
}

// pairing is a rule on every pair of some events. A weight of 0 stands for a must.
type pairing struct {
	check  *model.Check
	events []int32
	// sides holds the rule as the first and as the second of a pair see it.
	sides  *[2]relation
	weight int
}

// addEdges gives each event its neighbours, merging the rules that say the same of a pair.
func (c *compiler) addEdges() {
	const overlapping, travelling = 1, 2
	overlap, _ := c.sidesOf(&rule.NotTogether, nil)
	apart, weights, met := make([]uint8, len(c.events)), make([]int, len(c.events)), newMarks(len(c.events))
	for index := range c.events {
		e, ev := int32(index), &c.events[index]
		times := ev.timesKey()
		ev.overlaps = c.tableOf(&overlap[0], ev, times)
		for _, p := range c.pairings[e] {
			kind, side := p.sides[0].kind, 1
			clashing := kind == &rule.Clash || kind == &rule.SameAttendees
			for _, other := range p.events {
				switch {
				case other == e:
					side = 0
				case !p.check.Relates(index, int(other)):
				case clashing && p.weight > 0:
					weights[other] += p.weight
					met.add(other)
				case clashing && c.forgives(p, e, other):
					weights[other] += c.tenure.Grievance
					met.add(other)
				case clashing:
					apart[other] = travelling
					met.add(other)
				case kind == &rule.NotTogether && p.weight == 0:
					apart[other] = max(apart[other], overlapping)
					met.add(other)
				case kind.Rooms || kind.Travels:
					ev.ties = append(ev.ties, tie{&p.sides[side], other, p.weight})
				case p.weight == 0:
					ev.bans = append(ev.bans, edge{c.tableOf(&p.sides[side], ev, times), other, 0})
				default:
					ev.wishes = append(ev.wishes, edge{c.tableOf(&p.sides[side], ev, times), other, p.weight})
				}
			}
		}
		slices.Sort(met.list)
		var overlappingOnly []int32
		for _, other := range met.list {
			switch apart[other] {
			case travelling:
				ev.apart = append(ev.apart, other)
			case overlapping:
				overlappingOnly = append(overlappingOnly, other)
			}
			if other > e && weights[other] > 0 && apart[other] != travelling {
				c.addLink(e, other, weights[other])
			}
			apart[other], weights[other] = 0, 0
		}
		ev.trips, ev.apart = len(ev.apart), append(ev.apart, overlappingOnly...)
		met.clear()
	}
}

func (c *compiler) tableOf(r *relation, ev *event, times string) *table {
	key := tableKey{r, times}
	if c.shared[key] == nil {
		c.shared[key] = &table{relation: r, options: ev.options}
		c.tables = append(c.tables, c.shared[key])
	}
	return c.shared[key]
}
