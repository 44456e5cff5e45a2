package grid

import (
	"fmt"
	"math/bits"

	"slotwise/solver/model"
)

// weeksOf returns the weeks that most courses have, and, if some class or closure
// has others, the weeks that are worth looking at one by one.
func weeksOf(p *model.Problem) (usual, used model.WeekSet) {
	courses := map[model.WeekSet]int{}
	for i := range p.Courses {
		weeks := p.AllWeeks()
		for _, option := range p.Courses[i].Times {
			weeks, used = option.Weeks, used|option.Weeks
			courses[weeks] += 0
		}
		used |= weeks
		// Long runs count for more, so that a crowd of one-off classes does not set the norm.
		if courses[weeks] += weeks.Len(); courses[weeks] > courses[usual] {
			usual = weeks
		}
	}
	differ := len(courses) > 1
	for _, room := range p.Rooms {
		for _, closed := range room.Closed {
			differ = differ || closed.Weeks&used != 0 && closed.Weeks&used != used
		}
	}
	if !differ {
		used = 0
	}
	return usual, used
}

// Partial reports whether some weeks leave out any of the usual ones.
func (g *Grid) Partial(weeks model.WeekSet) bool { return g.Usual&^weeks != 0 }

// WeeksMark says in a word or two when a class meets: "odd", "wk 1-6", "5 wks".
// It is empty for one that meets in all the usual weeks.
func (g *Grid) WeeksMark(weeks model.WeekSet) string {
	const odd, longest = model.WeekSet(0x5555_5555_5555_5555), len("10-12,14")
	// A fortnightly class may miss one date at either end of the term.
	fortnightly := func(parity model.WeekSet) bool {
		from := weeks >> bits.TrailingZeros64(uint64(weeks))
		return weeks&^parity == 0 && weeks.Len() >= max(3, (g.Usual&parity).Len()-1) &&
			(weeks == g.Usual&parity || from == odd&model.FirstWeeks(bits.Len64(uint64(from))))
	}
	switch {
	case !g.Partial(weeks):
		return ""
	case fortnightly(odd):
		return "odd"
	case fortnightly(^odd):
		return "even"
	}
	if list := weeks.String(); len(list) <= longest {
		return "wk " + list
	}
	return fmt.Sprint(weeks.Len(), " wks")
}
