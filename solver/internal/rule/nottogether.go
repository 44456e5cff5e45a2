package rule

// NotTogether asks that classes overlap on no date.
var NotTogether = Kind{
	Name: "not together", Competition: "NotOverlap",
	Demand: says("never overlap"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return a.Apart(b, 0) },
}
