package rule

// SameStart asks for one time of day, on whatever days.
var SameStart = Kind{
	Name: "same start", Competition: "SameStart",
	Demand: says("start at the same time of day"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return a.Start == b.Start },
}
