package rule

// MaxBlock bounds a run of classes with no break longer than its second value,
// and counts each run that is too long. Classes that all start together are no run.
var MaxBlock = Kind{
	Name: "max hours in a row", Competition: "MaxBlock", Values: []Unit{Minutes, Minutes},
	Demand: func(v []int) string {
		return "run for at most " + duration(v[0]) + " without a break of over " + duration(v[1])
	},
	Day: func(day []Meeting, v []int) int {
		tooLong := 0
		for len(day) > 0 {
			length, end := firstBlock(day, v[1])
			if day[length-1].Start > day[0].Start && end-day[0].Start > v[0] {
				tooLong++
			}
			day = day[length:]
		}
		return tooLong
	},
}
