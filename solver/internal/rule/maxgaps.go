package rule

// MaxGaps bounds the idle minutes between a date's classes, and counts each five
// too many. A changeover is not idle.
var MaxGaps = Kind{
	Name: "max gap hours", Values: []Unit{Minutes}, Mendable: true,
	Demand: func(v []int) string {
		if v[0] == 0 {
			return "leave no gaps in a day"
		}
		return "leave at most " + duration(v[0]) + " of gaps in a day"
	},
	Day: func(day []Meeting, v []int) int {
		idle := 0
		for {
			length, end := firstBlock(day, Changeover)
			if day = day[length:]; len(day) == 0 {
				return steps(idle - v[0])
			}
			idle += day[0].Start - end
		}
	},
}
