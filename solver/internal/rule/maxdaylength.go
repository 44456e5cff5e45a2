package rule

// MaxDayLength bounds the time from a date's first start to its last end, and counts each five minutes too many.
var MaxDayLength = Kind{
	Name: "max day length", Values: []Unit{Minutes},
	Demand: func(v []int) string { return "span at most " + duration(v[0]) + " of a day" },
	Day: func(day []Meeting, v []int) int {
		_, end := firstBlock(day, 24*60)
		return steps(end - day[0].Start - v[0])
	},
}
