package rule

// DifferentRoom asks for a room each. Having none counts as a room.
var DifferentRoom = Kind{
	Name: "different rooms", Competition: "DifferentRoom", Rooms: true, Timeless: true,
	Demand: says("use different rooms"),
	Pair:   func(a, b *Meeting, _ int, _ []int) bool { return a.Room != b.Room },
}
