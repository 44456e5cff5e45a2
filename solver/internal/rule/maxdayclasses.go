package rule

import "fmt"

// MaxDayClasses bounds the classes of each date, and counts each one too many.
var MaxDayClasses = Kind{
	Name: "max classes a day", Values: []Unit{Number},
	Demand: func(v []int) string { return fmt.Sprint("number at most ", v[0], " a day") },
	Day:    func(day []Meeting, v []int) int { return max(0, len(day)-v[0]) },
}
