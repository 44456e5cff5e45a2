package diagnose

import (
	"cmp"
	"maps"
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// mostListed is how many wishes, and how many clashing pairs, a [Breakdown] holds.
const mostListed = 500

// Breakdown says where a timetable's soft cost comes from. Each list has the dearest first.
type Breakdown struct {
	// Costs sum to the soft cost. Kinds that cost nothing are left out.
	Costs []Cost `json:"costs"`
	// Wishes are the dearest 500 of the BrokenWishes among [model.Problem.Rules], clashes aside.
	Wishes       []Wish `json:"wishes"`
	BrokenWishes int    `json:"broken_wishes"`
	// Clashes are the 500 of the ClashingPairs on which the most students have a tolerated clash.
	Clashes       []Clash `json:"clashes"`
	ClashingPairs int     `json:"clashing_pairs"`
}

// Cost is what one kind of thing adds to the soft cost.
type Cost struct {
	// Kind is [TimesCost], [RoomsCost] or one of [model.RuleKinds].
	Kind string `json:"kind"`
	// Label names the kind for people.
	Label string `json:"label"`
	Cost  int    `json:"cost"`
}

// The kinds of cost that are no rule: those of the courses' own times and rooms.
const (
	TimesCost = "times"
	RoomsCost = "rooms"
)

// Wish is a wish that is broken, by the events listed.
type Wish struct {
	Kind    string `json:"kind"`
	Message string `json:"message"`
	Cost    int    `json:"cost"`
	Events  []int  `json:"events"`
}

// Clash is two events that some students cannot both attend.
type Clash struct {
	Events   [2]int `json:"events"`
	Students int    `json:"students"`
	Cost     int    `json:"cost"`
	// Travel is set if the two do not overlap, but leave too little time between their rooms.
	Travel bool `json:"travel"`
}

// BreakDown says where a timetable's soft cost comes from, in about the time that scoring takes.
func BreakDown(p *model.Problem, t model.Timetable) Breakdown { return NewIndex(p, t).BreakDown() }

// BreakDown is the function [BreakDown] for the indexed timetable.
func (x *Index) BreakDown() Breakdown {
	b := Breakdown{Wishes: []Wish{}, Clashes: []Clash{}}
	if x.onPeriods {
		// Comfort is all that it has, and that is the scorer's to count.
		b.Costs = CostsOf(x.p, x.p.Score(x.timetable))
		return b
	}
	costs := map[string]int{}
	x.addOptions(costs)
	x.addWishes(&b, costs)
	b.Costs = listCosts(x.p, costs)
	return b
}

func (x *Index) addOptions(costs map[string]int) {
	for event, place := range x.timetable {
		if place.Placed() {
			time, room := x.p.OptionCosts(event, place)
			costs[TimesCost] += time * x.p.Emphases().Times
			costs[RoomsCost] += room * x.p.Emphases().Rooms
		}
	}
}

func (x *Index) addWishes(b *Breakdown, costs map[string]int) {
	type brokenWish struct {
		check *model.Check
		cost  int
	}
	var wishes []brokenWish
	clashes, counted := map[[2]int]Clash{}, make([]bool, len(x.p.Students))
	for i := range x.rules.checks {
		switch c := &x.rules.checks[i]; {
		case c.Rule.Must:
		case c.Clash():
			people := x.p.Students[c.Subject].Count * count(!counted[c.Subject])
			counted[c.Subject] = true
			x.eachBrokenPair(c, func(first, second int) {
				pair, cost := [2]int{first, second}, x.judge.Cost(c, 1)
				was := clashes[pair]
				clashes[pair] = Clash{pair, was.Students + people, was.Cost + cost, x.at[first].Apart(&x.at[second], 0)}
				costs[c.Rule.Kind] += cost
			})
		default:
			if cost := x.judge.Cost(c, x.judge.BrokenAmong(c, x.timetable, x.at)); cost > 0 {
				if costs[c.Rule.Kind] += cost; c.Index != model.None {
					wishes = append(wishes, brokenWish{c, cost})
				}
			}
		}
	}
	slices.SortStableFunc(wishes, func(a, b brokenWish) int { return b.cost - a.cost })
	for _, wish := range wishes[:min(len(wishes), mostListed)] {
		events := x.culprits(wish.check)
		b.Wishes = append(b.Wishes, Wish{wish.check.Rule.Kind, sentence(x.pairRule(wish.check, events...)), wish.cost, events})
	}
	pairs := slices.SortedFunc(maps.Values(clashes), func(a, b Clash) int {
		return cmp.Or(b.Students-a.Students, slices.Compare(a.Events[:], b.Events[:]))
	})
	b.Clashes = append(b.Clashes, pairs[:min(len(pairs), mostListed)]...)
	b.BrokenWishes, b.ClashingPairs = len(wishes), len(pairs)
}

// culprits lists the events that break a check: those that do so alone or in a
// pair, or else all that are placed.
func (x *Index) culprits(c *model.Check) []int {
	if rule.Named(c.Rule.Kind).Each != nil {
		return slices.DeleteFunc(x.placed(c.Events), func(event int) bool { return x.judge.BrokenAmong(narrowed(c, []int{event}), x.timetable, x.at) == 0 })
	}
	if !c.Pairwise() {
		return append([]int{}, x.placed(c.Events)...)
	}
	guilty := map[int]bool{}
	x.eachBrokenPair(c, func(a, b int) { guilty[a], guilty[b] = true, true })
	return slices.DeleteFunc(slices.Clone(c.Events), func(event int) bool { return !guilty[event] })
}
