package rule

// SameDays asks that the class with fewer days meet on days of the other.
var SameDays = Kind{
	Name: "same day", Competition: "SameDays", Spaces: true, Matched: true,
	Demand: says("meet on the same days"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return a.Days&^b.Days == 0 || b.Days&^a.Days == 0 },
}
