package compiled

import "math/bits"

// Bitset is a fixed-size set of small numbers.
type Bitset []uint64

// NewBitset returns an empty set for the numbers below size.
func NewBitset(size int) Bitset { return make(Bitset, (size+63)/64) }

// Add puts i into the set.
func (b Bitset) Add(i int) { b[i>>6] |= 1 << (i & 63) }

// Remove takes i out of the set.
func (b Bitset) Remove(i int) { b[i>>6] &^= 1 << (i & 63) }

// Has reports whether i is in the set.
func (b Bitset) Has(i int) bool { return b[i>>6]>>(i&63)&1 != 0 }

// Len counts the members.
func (b Bitset) Len() int {
	n := 0
	for _, word := range b {
		n += bits.OnesCount64(word)
	}
	return n
}

// AppendTo appends the members in rising order.
func (b Bitset) AppendTo(list []int32) []int32 {
	for i, word := range b {
		for ; word != 0; word &= word - 1 {
			list = append(list, int32(i<<6+bits.TrailingZeros64(word)))
		}
	}
	return list
}
