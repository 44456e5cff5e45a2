package rule

// SameRoom asks for one room. Having none counts as a room.
var SameRoom = Kind{
	Name: "same room", Competition: "SameRoom", Rooms: true, Timeless: true,
	Demand: says("use the same room"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return a.Room == b.Room },
}
