package rule

// loadStep is the minutes of excess that count as one.
const loadStep = 5

// MaxDayLoad bounds the minutes of classes on a date, and counts each five too many.
var MaxDayLoad = Kind{
	Name: "max hours a day", Competition: "MaxDayLoad", Values: []Unit{Minutes},
	Demand: func(v []int) string { return "take at most " + duration(v[0]) + " a day" },
	Day: func(day []Meeting, v []int) int {
		load := 0
		for i := range day {
			load += day[i].End - day[i].Start
		}
		return (max(0, load-v[0]) + loadStep - 1) / loadStep
	},
}
