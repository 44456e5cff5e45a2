package compiled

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
