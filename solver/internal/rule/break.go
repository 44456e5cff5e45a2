package rule

import "slices"

// Break asks for so many free minutes on end between two times of day, and counts the dates without them.
var Break = Kind{
	Name: "break", Values: []Unit{Minutes, TimeOfDay, TimeOfDay},
	Demand: func(v []int) string {
		return "leave " + duration(v[0]) + " free between " + clock(v[1]) + " and " + clock(v[2])
	},
	Ignores: func(m *Meeting, v []int) bool { return m.End <= v[1] || m.Start >= v[2] },
	Day: func(day []Meeting, v []int) int {
		free := v[1]
		for i := range day {
			if min(day[i].Start, v[2])-free >= v[0] {
				return 0
			}
			free = max(free, day[i].End)
		}
		// A window that is too short for the break asks only to be left alone.
		if v[2]-free >= v[0] || !slices.ContainsFunc(day, func(m Meeting) bool { return m.End > v[1] && m.Start < v[2] }) {
			return 0
		}
		return 1
	},
}
