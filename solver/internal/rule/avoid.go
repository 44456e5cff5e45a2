package rule

// Avoid counts the classes that meet in the rule's periods: a "rather not".
var Avoid = Kind{
	Name: "avoid", Periods: true,
	Demand: says("keep out of the periods marked \"rather not\""),
	Each: func(m *Meeting, _ []int) int {
		if m.Avoided {
			return 1
		}
		return 0
	},
}
