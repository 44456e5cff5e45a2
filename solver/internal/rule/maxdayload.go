package rule

// MaxDayLoad bounds the minutes of classes on a date, and counts each five too many.
var MaxDayLoad = Kind{
	Name: "max hours a day", Competition: "MaxDayLoad", Values: []Unit{Minutes},
	Demand: func(v []int) string { return "take at most " + duration(v[0]) + " a day" },
	Day:    func(day []Meeting, v []int) int { return steps(load(day) - v[0]) },
}
