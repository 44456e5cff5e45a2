package rule

// InOrder asks that the classes have their first dates in the order listed.
var InOrder = Kind{
	Name: "in order", Competition: "Precedence",
	Demand: says("come in that order"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return a.Precedes(b) },
}
