package rule

// MaxDayLength bounds the time from a date's first start to its last end.
var MaxDayLength = Kind{
	Name: "max day length", Competition: "WorkDay", Values: []Unit{Minutes},
	Demand: func(v []int) string { return "span at most " + duration(v[0]) + " of a day" },
	Pair: func(a, b *Meeting, _ int, v []int) bool {
		return !a.SharesDate(b) || max(a.End, b.End)-min(a.Start, b.Start) <= v[0]
	},
}
