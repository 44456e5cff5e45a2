package rule

import "math/bits"

// MinDaysApart asks for so many days from any meeting to any other, and counts the
// pairs that are closer. Monday and Wednesday are two days apart.
var MinDaysApart = Kind{
	Name: "min days apart", Values: []Unit{Number}, DaysOnly: true, Spaces: true,
	Demand: func(v []int) string { return "meet at least " + count(v[0], "day") + " apart" },
	Whole: func(all []Meeting, v []int) int {
		var on [8]int
		for i := range all {
			for days := all[i].Days; days != 0; days &= days - 1 {
				on[bits.TrailingZeros8(days)]++
			}
		}
		pairs := 0
		for day, meetings := range on {
			pairs += min(v[0], 1) * meetings * (meetings - 1) / 2
			for later := day + 1; later < min(day+v[0], len(on)); later++ {
				pairs += meetings * on[later]
			}
		}
		return pairs
	},
}
