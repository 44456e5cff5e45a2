package general

import (
	"encoding/binary"
	"fmt"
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

// compiler sorts the checks by the shape of their kinds, and knows no kind by name but for speed.
type compiler struct {
	*board
	sides map[string]*[2]relation
	// pairings lists each event's.
	pairings [][]*pairing
	shared   map[tableKey]*table
	twins    map[twinKey]*tally
	ignored  map[*relation][]bool
}

type twinKey struct {
	rule   *model.Rule
	events string
}

type tableKey struct {
	relation *relation
	times    string
}

func (b *board) addRules() {
	c := &compiler{board: b, sides: map[string]*[2]relation{}, pairings: make([][]*pairing, len(b.events)), shared: map[tableKey]*table{}}
	c.twins, c.ignored = map[twinKey]*tally{}, map[*relation][]bool{}
	checks := b.judge.Checks()
	var last *model.Rule
	var kind *rule.Kind
	var sides *[2]relation
	var seed uint64
	for i := range checks {
		check := &checks[i]
		if check.Rule != last {
			last, kind = check.Rule, rule.Named(check.Rule.Kind)
			sides, seed = c.sidesOf(kind, last.Values)
		}
		if check.Rule.Must || check.Rule.Weight*check.Factor() > 0 {
			c.add(check, sides, seed)
		}
	}
	for e := range b.events {
		b.settlePlaces(int32(e))
	}
	c.addEdges()
	b.enrolAll()
}

func eventsKey(events []int32) string {
	key := make([]byte, 0, 4*len(events))
	for _, e := range events {
		key = binary.LittleEndian.AppendUint32(key, uint32(e))
	}
	return string(key)
}

// sidesOf returns the relations of a kind with its values, and a seed that stands for them.
func (c *compiler) sidesOf(kind *rule.Kind, values []int) (*[2]relation, uint64) {
	name := fmt.Sprint(kind.Name, values)
	if c.sides[name] == nil {
		c.sides[name] = &[2]relation{{kind, values, false}, {kind, values, true}}
	}
	var seed uint64
	for _, letter := range name {
		seed = scramble(seed + uint64(letter))
	}
	return c.sides[name], seed
}

func (c *compiler) add(check *model.Check, sides *[2]relation, seed uint64) {
	kind, must, weight := sides[0].kind, check.Rule.Must, check.Rule.Weight*check.Factor()
	events := make([]int32, len(check.Events))
	for i, e := range check.Events {
		events[i] = int32(e)
	}
	if must {
		weight = 0
	}
	if check.Rule.For == model.ForEachStudent && c.students[check.Subject].roams {
		s := &c.students[check.Subject]
		switch {
		case !check.Clash():
			t := c.newTally(check, &sides[0], &s.events)
			if must {
				t.must, t.strict = false, true
			}
			c.start(t, seed)
			if c.mayDoze(t) {
				s.drowsy = append(s.drowsy, t)
			} else {
				s.tallies = append(s.tallies, t)
			}
			return
		case !must:
			s.weight += weight
			return
		}
		// The classes that the student is sure to have are kept apart like anyone's.
		s.weight += strictCost
	}
	switch {
	case kind.Pair != nil:
		p := &pairing{check, events, sides, weight}
		for i := 0; i < len(events) && len(events) > 1; i++ {
			c.pairings[events[i]] = append(c.pairings[events[i]], p)
		}
	case kind.Each != nil && kind.Timeless:
		for _, e := range events {
			c.priceRooms(e, check, kind)
		}
	case kind.Periods:
		for _, e := range events {
			c.pricePeriods(e, check)
		}
	case len(events) > 0 || !must:
		// Students with the same classes share one tally.
		twin := twinKey{check.Rule, eventsKey(events)}
		if t := c.twins[twin]; t != nil {
			c.cost -= t.price(t.broken, 0)
			t.factor += check.Factor()
			c.cost += t.price(t.broken, 0)
			return
		}
		t := c.newTally(check, &sides[0], &events)
		c.twins[twin] = t
		c.start(t, seed)
		c.mayDoze(t)
		for _, e := range events {
			c.events[e].join(t)
		}
	}
}

// mayDoze reports whether a tally is a student's wish on their days, and lists it if so.
func (c *compiler) mayDoze(t *tally) bool {
	dozes := t.looks == atEachDay && !t.check.Rule.Must && t.check.Rule.For == model.ForEachStudent
	if dozes {
		c.drowsy = append(c.drowsy, t)
	}
	return dozes
}

// pricePeriods takes a rule on the periods that one class meets in into the costs of its places.
func (c *compiler) pricePeriods(e int32, check *model.Check) {
	ev := &c.events[e]
	if check.Rule.For == model.ForEachRoom {
		ev.dislikes = append(ev.dislikes, check)
		return
	}
	kept := ev.options[:0]
	for _, option := range ev.options {
		avoids := c.judge.Avoids(check, int(e), model.Place{Slot: int(option.slot)})
		if avoids {
			option.cost += c.judge.Cost(check, 1)
		}
		if !avoids || !check.Rule.Must {
			kept = append(kept, option)
		}
	}
	ev.options = kept
}

func (ev *event) join(t *tally) {
	list := ev.listFor(t)
	*list = append(*list, t)
}

func (ev *event) listFor(t *tally) *[]*tally {
	if t.looks == atRoom || t.looks == atPlace {
		return &ev.roomTallies
	}
	return &ev.tallies
}

func (c *compiler) newTally(check *model.Check, r *relation, members *[]int32) *tally {
	kind := r.kind
	t := &tally{
		check: check, kind: kind, values: check.Rule.Values, members: members, weight: check.Rule.Weight, factor: check.Factor(), weeks: 1,
		must: check.Rule.Must, whole: check.Rule.Must && kind.Mendable,
	}
	switch {
	case kind.Periods:
		t.looks, t.away = atTime, &check.Rule.Periods
	case kind.Day != nil:
		for i := len(c.ignored[r]); i < len(c.times) && kind.Ignores != nil; i++ {
			c.ignored[r] = append(c.ignored[r], kind.Ignores(&c.times[i].meeting, r.values))
		}
		t.looks, t.weeks, t.ignored = atEachDay, max(1, c.p.Weeks), c.ignored[r]
	case kind.DaysOnly:
		t.looks = atDays
	case kind.Timeless && kind.Whole != nil:
		t.looks = atRoom
	case kind.Rooms || kind.Travels:
		t.looks = atPlace
	default:
		t.looks = atTime
	}
	return t
}

// start readies a tally with no class placed. Tallies with one seed share what they remember.
func (b *board) start(t *tally, seed uint64) {
	if t.looks >= atTime {
		seed = b.random.Uint64()
	}
	t.seed = seed
	t.reset()
	if t.looks != atEachDay {
		t.broken = b.workOut(t, 0, none, 0, none)
		t.parts[0] = int32(t.broken)
	}
	b.cost += t.price(t.broken, 0)
}

func (t *tally) reset() {
	t.broken, t.placed = 0, 0
	for part := range t.keys {
		t.keys[part], t.parts[part] = t.seed, 0
	}
}

// priceRooms takes a rule on one class's room into the costs of its rooms.
func (c *compiler) priceRooms(e int32, check *model.Check, kind *rule.Kind) {
	ev := &c.events[e]
	kept := ev.choices[:0]
	for _, choice := range ev.choices {
		m := c.meetingOf(e, 0, choice.room)
		broken := kind.Each(&m, check.Rule.Values)
		if choice.cost += c.judge.Cost(check, broken); broken == 0 || !check.Rule.Must {
			kept = append(kept, choice)
		}
	}
	ev.choices = kept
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
