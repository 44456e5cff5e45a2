package rule

// MinGap asks for a pause between any two classes of one date.
var MinGap = Kind{
	Name: "min gap", Competition: "MinGap", Values: []Unit{Minutes},
	Demand: func(v []int) string { return "leave at least " + duration(v[0]) + " between classes" },
	Pair:   func(a, b *Meeting, _ int, v []int) bool { return a.Apart(b, v[0]) },
}
