package rule

// SameWeeks asks that the class with fewer weeks meet in weeks of the other.
var SameWeeks = Kind{
	Name: "same weeks", Competition: "SameWeeks",
	Demand: says("meet in the same weeks"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return a.Weeks&^b.Weeks == 0 || b.Weeks&^a.Weeks == 0 },
}
