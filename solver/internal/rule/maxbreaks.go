package rule

// MaxBreaks bounds the breaks of a date that are longer than its second value,
// and counts each one too many.
var MaxBreaks = Kind{
	Name: "max breaks", Competition: "MaxBreaks", Values: []Unit{Number, Minutes}, Bridged: true,
	Demand: func(v []int) string {
		if v[0] == 0 {
			return "have no break of over " + duration(v[1]) + " in a day"
		}
		return "have at most " + count(v[0], "break") + " of over " + duration(v[1]) + " in a day"
	},
	Day: func(day []Meeting, v []int) int {
		breaks := -1
		for ; len(day) > 0; breaks++ {
			length, _ := firstBlock(day, v[1])
			day = day[length:]
		}
		return max(0, breaks-v[0])
	},
}
