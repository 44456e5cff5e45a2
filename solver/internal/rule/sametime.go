package rule

// SameTime asks that the shorter of two classes lie within the longer one's hours.
var SameTime = Kind{
	Name: "same time", Competition: "SameTime",
	Demand: says("meet at the same time of day"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return (a.Start-b.Start)*(a.End-b.End) <= 0 },
}
