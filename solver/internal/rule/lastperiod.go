package rule

// LastPeriod counts the classes that reach into a day's last period.
var LastPeriod = Kind{
	Name:   "last period",
	Demand: says("keep out of a day's last period"),
	Day: func(day []Meeting, _ []int) int {
		late := 0
		for i := range day {
			if day[i].Late {
				late++
			}
		}
		return late
	},
}
