package rule

// WorkDay bounds the time from one class's start to another's end on a date, and counts each pair beyond it.
var WorkDay = Kind{
	Name: "work day", Competition: "WorkDay", Values: []Unit{Minutes},
	Demand: func(v []int) string { return "span at most " + duration(v[0]) + " of a day" },
	Pair: func(a, b *Meeting, _ int, v []int) bool {
		return !a.SharesDate(b) || max(a.End, b.End)-min(a.Start, b.Start) <= v[0]
	},
}
