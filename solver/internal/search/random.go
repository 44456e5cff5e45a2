package search

import "math"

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

const (
	exponentialBits = 12
	// ExponentialScale is the number of fractional bits in [Random.FixedExponential].
	ExponentialScale = 10
)

// exponentials holds -ln(u) for evenly spread u, in fixed point. Integers keep a
// run the same on every platform.
var exponentials = func() (table [1 << exponentialBits]uint16) {
	for i := range table {
		table[i] = uint16(-math.Log((float64(i)+0.5)/float64(len(table))) * (1 << ExponentialScale))
	}
	return table
}()

// FixedExponential draws from the exponential distribution of mean 1, in fixed point.
func (r *Random) FixedExponential() int { return int(exponentials[r.Uint64()>>(64-exponentialBits)]) }

// Exponential draws from the exponential distribution of mean 1.
func (r *Random) Exponential() float64 {
	return float64(r.FixedExponential()) / (1 << ExponentialScale)
}

// Shuffle puts the items in random order.
func Shuffle[T any](r *Random, items []T) {
	for i := len(items) - 1; i > 0; i-- {
		j := r.Below(i + 1)
		items[i], items[j] = items[j], items[i]
	}
}
