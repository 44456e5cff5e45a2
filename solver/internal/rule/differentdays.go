package rule

// DifferentDays asks for no weekday in common, even in different weeks.
var DifferentDays = Kind{
	Name: "different days", Competition: "DifferentDays", Spaces: true,
	Demand: says("meet on different days"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return a.Days&b.Days == 0 },
}
