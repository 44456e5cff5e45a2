package general

import (
	"math/bits"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// tally follows a rule that looks at many classes at once. It knows nothing of
// any kind: it sums a random key for each class, and remembers what the kind
// itself said of a set of classes with that sum. A rule on days has a sum for each weekday.
type tally struct {
	keys   [model.MaxDays]uint64
	parts  [model.MaxDays]int32
	broken int
	// weight is the cost of a breach, and weeks what the product is divided by.
	weight, weeks int
	// factor multiplies the cost after that.
	factor int
	placed int
	// boost is its student's.
	boost int
	looks looks
	// must is set if it may never be broken, and strict for a must of a student who
	// roams. If whole is set, it counts only once every member is placed.
	must, strict, whole bool
	asleep              bool
	// ignored, if it is set, tells the times that make no difference.
	ignored []bool

	seed    uint64
	check   *model.Check
	kind    *rule.Kind
	values  []int
	members *[]int32
	// away is set, in place of kind, for periods that a student has to keep out of.
	away *model.SlotSet
	// leeway is set, in place of kind, for a must that only follows from the rules.
	leeway *leeway
}

// looks says what a tally has to know of a class.
type looks uint8

const (
	atEachDay looks = iota
	atDays
	atRoom
	atTime
	atPlace
	// atMembers needs no key, as it looks at the board.
	atMembers
)

func (t *tally) price(broken, placed int) int {
	switch {
	case t.must || t.whole && placed < max(1, len(*t.members)):
		return 0
	case t.strict:
		return min(broken, 1) * (1 + t.boost) * strictCost
	case t.weeks > 1:
		return t.weight * broken / t.weeks * t.factor
	}
	return t.weight * broken * t.factor
}

// fails reports whether a must is broken.
func (t *tally) fails(broken, placed int) bool {
	return t.must && broken > 0 && (!t.whole || placed >= max(1, len(*t.members)))
}

// key returns what a class adds to the tally, and the parts that it adds it to.
func (b *board) key(t *tally, e, time, room int32) (key uint64, parts uint8) {
	switch t.looks {
	case atEachDay:
		if t.ignored != nil && t.ignored[time] {
			return 0, 0
		}
		return b.times[time].dayKey, b.times[time].days
	case atMembers:
		return 0, 1
	case atDays:
		return b.times[time].daysKey, 1
	case atRoom:
		return scramble(uint64(room)), 1
	case atTime:
		room = none
	}
	return scramble(scramble(uint64(e)<<32|uint64(time)) + uint64(room)), 1
}

// rise returns what a waiting member would add to the cost of some tallies, and whether it would break a must among them.
func (b *board) rise(tallies []*tally, e, time, room int32) (rise int, fails bool) {
	for _, t := range tallies {
		key, parts := b.key(t, e, time, room)
		broken := t.broken
		for ; parts != 0; parts &= parts - 1 {
			part := bits.TrailingZeros8(parts)
			broken += int(b.recall(t, part, t.keys[part]+key, e, time, room) - t.parts[part])
		}
		if broken != t.broken || t.whole {
			rise += t.price(broken, t.placed+1) - t.price(t.broken, t.placed)
		}
		fails = fails || t.must && t.fails(broken, t.placed+1)
	}
	return rise, fails
}

// enter brings a tally up to date with a class that has just come (1) or gone (-1).
func (b *board) enter(t *tally, e, time, room int32, sign int) {
	if t.fails(t.broken, t.placed) {
		b.faults--
	}
	key, parts := b.key(t, e, time, room)
	for ; parts != 0; parts &= parts - 1 {
		part := bits.TrailingZeros8(parts)
		t.keys[part] += key * uint64(sign)
		broken := b.recall(t, part, t.keys[part], none, 0, none)
		t.broken, t.parts[part] = t.broken+int(broken-t.parts[part]), broken
	}
	t.placed += sign
	if t.fails(t.broken, t.placed) {
		b.faults++
	}
}

// count enters an event in all of its tallies.
func (b *board) count(e, time, room int32, sign int) {
	ev := &b.events[e]
	for _, t := range ev.tallies {
		b.enter(t, e, time, room, sign)
	}
	for _, t := range ev.roomTallies {
		b.enter(t, e, time, room, sign)
	}
}
