package generate

import (
	"fmt"

	"slotwise/solver/internal/search"
)

// dice draws whole numbers only: floating point rounds differently from one
// processor to the next.
type dice struct{ search.Random }

func newDice(seed uint64) *dice {
	// A stream of its own keeps a search with the same seed from retracing the planting.
	const stream = -1
	return &dice{search.NewRandom(seed, stream)}
}

func (d *dice) between(least, most int) int { return least + d.Below(most-least+1) }

func (d *dice) chance(percent int) bool { return d.Below(100) < percent }

// order returns the numbers below n, shuffled.
func (d *dice) order(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	search.Shuffle(&d.Random, numbers)
	return numbers
}

// divide rounds a quotient up or down at random, so that it is right on average.
func (d *dice) divide(a, b int) int { return (a + d.Below(b)) / b }

func checkRange(what string, value, least, most int) error {
	if value < least || value > most {
		return fmt.Errorf("the number of %s is %d; expected %d to %d", what, value, least, most)
	}
	return nil
}

func divideUp(a, b int) int { return (a + b - 1) / b }
