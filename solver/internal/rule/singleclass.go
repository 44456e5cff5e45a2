package rule

// SingleClass counts the dates with one class.
var SingleClass = Kind{
	Name: "single class", Mendable: true,
	Demand: says("never be alone on a day"),
	Day: func(day []Meeting, _ []int) int {
		if len(day) == 1 && day[0].Further == 0 {
			return 1
		}
		return 0
	},
}
