package general

import "slotwise/solver/model"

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
