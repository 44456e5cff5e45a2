package rule

// SameAttendees asks that one person could attend all the classes.
var SameAttendees = Kind{
	Name: "same attendees", Competition: "SameAttendees", Travels: true,
	Demand: says("leave time to get from one to the other"),
	Pair:   func(a, b *Meeting, travel int, _ []int) bool { return a.Apart(b, travel) },
}
