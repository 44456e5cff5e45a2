package general

import (
	"math/bits"
	"slices"
)

// sleepers are the students' own wishes, where each class has so many that they
// would take most of the time. They are left out of the cost for as long as
// far greater costs decide the moves.
type sleepers struct {
	drowsy []*tally
	asleep bool
	// drowsyScale is about the most that they change by when a class moves.
	drowsyScale float64
}

// findSleepers keeps the candidates if there are enough of them to matter.
func (b *board) findSleepers() {
	entries, weight := 0, 0
	for _, t := range b.drowsy {
		entries, weight = entries+len(*t.members), weight+len(*t.members)*t.weight*t.factor
	}
	if entries <= eagerTallies*len(b.events) {
		b.drowsy = nil
	}
	b.drowsyScale = float64(weight) / float64(max(1, len(b.events))) / 3
}

// setAsleep takes the sleepers out of the cost, or brings them back. The board must be at its record.
func (w *walk) setAsleep(asleep bool) {
	if asleep == w.asleep || len(w.drowsy) == 0 {
		return
	}
	w.asleep = asleep
	for _, t := range w.drowsy {
		t.asleep = asleep
		if asleep {
			w.cost -= t.price(t.broken, t.placed)
			continue
		}
		w.wake(t)
		w.cost += t.price(t.broken, t.placed)
	}
	for e := range w.events {
		w.events[e].tallies = slices.DeleteFunc(w.events[e].tallies, func(t *tally) bool { return t.asleep })
	}
	for i := range w.students {
		s := &w.students[i]
		s.tallies = append(s.tallies[:s.wakeful:s.wakeful], s.drowsy...)
		if asleep {
			s.tallies = s.tallies[:s.wakeful]
		}
	}
	w.committed, w.bestCost, w.latest = w.cost, w.cost, nil
}

// wake brings a tally on days up to date with all its members at once.
func (b *board) wake(t *tally) {
	t.reset()
	for _, e := range *t.members {
		b.events[e].join(t)
		if at := &b.at[e]; at.placed() {
			t.placed++
			for key, parts := b.key(t, e, at.time, at.room); parts != 0; parts &= parts - 1 {
				t.keys[bits.TrailingZeros8(parts)] += key
			}
		}
	}
	for part, key := range t.keys {
		t.parts[part] = b.recall(t, part, key, none, 0, none)
		t.broken += int(t.parts[part])
	}
}
