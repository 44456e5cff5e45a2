package rule

// SpareSeats counts the seats of a class's room that it does not need.
var SpareSeats = Kind{
	Name: "spare seats", Rooms: true, Timeless: true,
	Demand: says("leave no seats empty"),
	Each:   func(m *Meeting, _ []int) int { return m.Spare },
}
