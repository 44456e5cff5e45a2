package rule

// Isolated counts the classes that have no other straight before or after them.
var Isolated = Kind{
	Name: "isolated class", Mendable: true,
	Demand: says("each be next to another class"),
	Day: func(day []Meeting, _ []int) int {
		alone := 0
		for len(day) > 0 {
			length, _ := firstBlock(day, Changeover)
			if day[length-1].Start == day[0].Start {
				alone += length
			}
			day = day[length:]
		}
		return alone
	},
}
