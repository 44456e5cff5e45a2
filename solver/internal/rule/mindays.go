package rule

import "math/bits"

// MinDays spreads classes over weekdays, and counts each one too few.
var MinDays = Kind{
	Name: "min days", Values: []Unit{Number}, DaysOnly: true, Mendable: true, Spaces: true,
	Demand: func(v []int) string { return "spread over at least " + count(v[0], "day") },
	Whole:  func(all []Meeting, v []int) int { return max(0, v[0]-bits.OnesCount8(daysOf(all))) },
}
