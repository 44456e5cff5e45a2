package search

// Random is a small, fast generator (SplitMix64) that inlines into hot loops
// and gives the same numbers natively and in WebAssembly.
type Random struct{ state uint64 }

// NewRandom starts the stream that belongs to a seed and a worker.
func NewRandom(seed uint64, worker int) Random {
	r := Random{state: seed}
	r.state = r.Uint64() + uint64(worker)*0xd1342543de82ef95
	r.state = r.Uint64()
	return r
}

// Uint64 returns 64 random bits.
func (r *Random) Uint64() uint64 {
	r.state += 0x9e3779b97f4a7c15
	z := r.state
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	return z ^ z>>31
}

// Below returns a number from 0 to n-1, for n under 2³².
func (r *Random) Below(n int) int { return int(r.Uint64() >> 32 * uint64(n) >> 32) }

// Float returns a number from 0 up to but not including 1.
func (r *Random) Float() float64 { return float64(r.Uint64()>>11) / (1 << 53) }

// Shuffle puts the items in random order.
func Shuffle[T any](r *Random, items []T) {
	for i := len(items) - 1; i > 0; i-- {
		j := r.Below(i + 1)
		items[i], items[j] = items[j], items[i]
	}
}
