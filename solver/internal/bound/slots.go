package bound

import (
	"math/bits"

	"slotwise/solver/model"
)

func isEmpty(s model.SlotSet) bool { return s == model.SlotSet{} }

func both(a, b model.SlotSet) model.SlotSet {
	for i := range a {
		a[i] &= b[i]
	}
	return a
}

func without(a, b model.SlotSet) model.SlotSet {
	for i := range a {
		a[i] &^= b[i]
	}
	return a
}

// first returns the earliest slot of the set, or None.
func first(s model.SlotSet) int {
	for i, word := range s {
		if word != 0 {
			return i<<6 + bits.TrailingZeros64(word)
		}
	}
	return model.None
}
