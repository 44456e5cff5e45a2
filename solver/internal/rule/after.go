package rule

// Both is the [Meeting.Rank] of a course that [After] lists as first and as second, which it cannot keep.
const Both = -1

// After asks that some meeting of the first course be over before any of the
// second starts. An unplaced meeting of the first may yet go first, so it breaks nothing.
var After = Kind{
	Name:    "first meeting before",
	Bridged: true,
	Demand:  says("have their first meetings in that order"),
	Whole: func(all []Meeting, _ []int) int {
		placed, meetings := 0, 0
		for i := range all {
			if first := &all[i]; first.Rank <= 0 {
				if precedesSecond(first, all) {
					return 0
				}
				placed, meetings = placed+1, first.Of
			}
		}
		if placed == 0 || placed < meetings {
			return 0
		}
		return 1
	},
}

func precedesSecond(first *Meeting, all []Meeting) bool {
	for i := range all {
		if all[i].Rank != 0 && !first.Precedes(&all[i]) {
			return false
		}
	}
	return true
}
