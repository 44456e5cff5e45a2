package model

import (
	"iter"
	"math/bits"
)

// SlotSet is a set of slots of one week. The zero value is empty.
type SlotSet [(MaxSlots + 63) / 64]uint64

// Add puts a slot into the set.
func (s *SlotSet) Add(slot int) { s[slot>>6] |= 1 << (slot & 63) }

// Remove takes a slot out of the set.
func (s *SlotSet) Remove(slot int) { s[slot>>6] &^= 1 << (slot & 63) }

// Has reports whether the slot is in the set.
func (s SlotSet) Has(slot int) bool { return s[slot>>6]>>(slot&63)&1 != 0 }

// HasAny reports whether any of length slots from start is in the set.
func (s SlotSet) HasAny(start, length int) bool {
	for slot := start; slot < min(start+length, MaxSlots); slot++ {
		if s.Has(slot) {
			return true
		}
	}
	return false
}

// Union returns the slots that are in either set.
func (s SlotSet) Union(other SlotSet) SlotSet {
	for i := range s {
		s[i] |= other[i]
	}
	return s
}

// Len counts the slots in the set.
func (s SlotSet) Len() int {
	n := 0
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}

// All yields the slots in rising order.
func (s SlotSet) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(i<<6 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
