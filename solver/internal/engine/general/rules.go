package general

import (
	"encoding/binary"
	"fmt"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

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

// listKey makes a list of indexes fit to be a map's key.
func listKey(indexes []int32) string {
	key := make([]byte, 0, 4*len(indexes))
	for _, index := range indexes {
		key = binary.LittleEndian.AppendUint32(key, uint32(index))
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
		c.addForRoamer(check, &sides[0], seed)
		// A must that their certain classes break by themselves can be treated like anyone's.
		if !must || kind.Mendable || kind.Bridged {
			return
		}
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
		twin := twinKey{check.Rule, listKey(events)}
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

// addForRoamer gives a rule to a student whose classes can change.
func (c *compiler) addForRoamer(check *model.Check, r *relation, seed uint64) {
	s := &c.students[check.Subject]
	switch {
	case check.Clash() && check.Rule.Must:
		s.weight += strictCost
	case check.Clash():
		s.weight += check.Rule.Weight * check.Factor()
	default:
		t := c.newTally(check, r, &s.events)
		t.must, t.strict = false, t.must
		if c.start(t, seed); c.mayDoze(t) {
			s.drowsy = append(s.drowsy, t)
		} else {
			s.tallies = append(s.tallies, t)
		}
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
