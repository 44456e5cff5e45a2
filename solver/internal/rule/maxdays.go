package rule

import "math/bits"

// MaxDays bounds the weekdays in use, and counts each one too many.
var MaxDays = Kind{
	Name: "max days", Competition: "MaxDays", Values: []Unit{Number}, DaysOnly: true,
	Demand: func(v []int) string { return "take at most " + count(v[0], "day") + " a week" },
	Whole:  func(all []Meeting, v []int) int { return max(0, bits.OnesCount8(daysOf(all))-v[0]) },
}
