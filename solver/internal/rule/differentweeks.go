package rule

// DifferentWeeks asks for no week in common.
var DifferentWeeks = Kind{
	Name: "different weeks", Competition: "DifferentWeeks",
	Demand: says("meet in different weeks"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return a.Weeks&b.Weeks == 0 },
}
