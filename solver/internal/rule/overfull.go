package rule

// Overfull counts the seats that a class's room lacks. As a wish, it lets its
// classes into rooms that are too small.
var Overfull = Kind{
	Name: "overfull", Rooms: true, Timeless: true,
	Demand: says("have a seat for everyone"),
	Each:   func(m *Meeting, _ []int) int { return m.Short },
}
