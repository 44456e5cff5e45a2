package rule

// Together asks that classes overlap on some date.
var Together = Kind{
	Name: "together", Competition: "Overlap", Matched: true,
	Demand: says("overlap"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return !a.Apart(b, 0) },
}
