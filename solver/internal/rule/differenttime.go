package rule

// DifferentTime asks for hours that do not overlap, even on different days.
var DifferentTime = Kind{
	Name: "different time", Competition: "DifferentTime",
	Demand: says("meet at different times of day"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return a.End <= b.Start || b.End <= a.Start },
}
