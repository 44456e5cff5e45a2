package rule

// InARow counts each class after the second in a run without a break.
var InARow = Kind{
	Name:   "in a row",
	Demand: says("come at most two in a row"),
	Day: func(day []Meeting, _ []int) int {
		beyond := 0
		for len(day) > 0 {
			length, _ := firstBlock(day, Changeover)
			beyond, day = beyond+max(0, classes(day[:length])-2), day[length:]
		}
		return beyond
	},
}
