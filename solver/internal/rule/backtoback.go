package rule

// BackToBack asks that each class listed come straight before or after the next.
var BackToBack = Kind{
	Name: "back to back", Matched: true, Chained: true, Spaces: true,
	Demand: says("meet back to back"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return a.Apart(b, 0) && !a.Apart(b, Changeover+1) },
}
