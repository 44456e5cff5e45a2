package rule

// MinDayLoad asks for some minutes of classes on a date that has any, and counts each five too few.
var MinDayLoad = Kind{
	Name: "min hours a day", Values: []Unit{Minutes}, Mendable: true,
	Demand: func(v []int) string { return "take at least " + duration(v[0]) + " on a day that has any" },
	Day:    func(day []Meeting, v []int) int { return steps(v[0] - load(day)) },
}
