package compiled

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestASetIsTheSameInEitherForm(t *testing.T) {
	const events = 2 * alwaysDense
	random, listed := rand.New(rand.NewPCG(1, 1)), 0
	draw := func(n int) Bitset {
		b := NewBitset(events)
		for range n {
			b.Add(random.IntN(events))
		}
		return b
	}
	for size := range 300 {
		members, others := draw(size), draw(events/2)
		set, added := newSet(members, events), NewBitset(events)
		if set.row == nil {
			listed++
		}
		var want []int32
		shared := 0
		for event := range events {
			if set.Has(event) != members.Has(event) {
				t.Fatalf("size %d: wrong about %d", size, event)
			}
			if members.Has(event) {
				want = append(want, int32(event))
				if others.Has(event) {
					shared++
				}
			}
		}
		if kept := set.Filter(others.AppendTo(nil)); len(kept) != shared || slices.ContainsFunc(kept, func(e int32) bool { return !members.Has(int(e)) }) {
			t.Fatalf("size %d: kept %v", size, kept)
		}
		set.AddTo(added)
		if !slices.Equal(set.AppendTo(nil), want) || set.Len() != len(want) || set.CountIn(others) != shared || !slices.Equal(added, members) {
			t.Fatalf("size %d: got %+v, want %v", size, set, want)
		}
	}
	if listed < 100 || listed > 200 {
		t.Errorf("%d of 300 sets are lists", listed)
	}
}
