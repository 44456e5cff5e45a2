package grid

import (
	"fmt"
	"slices"
	"time"

	"slotwise/solver/model"
)

func usualWeeks(p *model.Problem) (usual [model.MaxDays]model.WeekSet) {
	for day := range time.Weekday(model.MaxDays) {
		votes := map[model.WeekSet]int{}
		vote := func(weeks model.WeekSet) {
			// Long runs count for more, so that a crowd of one-off classes does not set the norm.
			if votes[weeks] += weeks.Len() * weeks.Len(); votes[weeks] > votes[usual[day]] {
				usual[day] = weeks
			}
		}
		for i := range p.Courses {
			times, last := p.Courses[i].Times, model.WeekSet(0)
			if len(times) == 0 {
				vote(p.AllWeeks())
			}
			for _, option := range times {
				if option.Weeks != last && option.Days.Has(day) {
					last = option.Weeks
					vote(last)
				}
			}
		}
	}
	// A day of short courses or fortnightly labs goes by the rest of the week.
	longest := slices.MaxFunc(usual[:], func(a, b model.WeekSet) int { return a.Len() - b.Len() })
	for day, weeks := range usual {
		if 4*weeks.Len() < 3*longest.Len() {
			usual[day] = longest
		}
	}
	return usual
}

// weeksToPick returns the weeks that are in use, if some class or closure is not in all of them.
func weeksToPick(p *model.Problem) model.WeekSet {
	some, every := model.WeekSet(0), p.AllWeeks()
	for i := range p.Courses {
		if len(p.Courses[i].Times) == 0 {
			some = p.AllWeeks()
		}
		for _, option := range p.Courses[i].Times {
			some, every = some|option.Weeks, every&option.Weeks
		}
	}
	for _, room := range p.Rooms {
		for _, closed := range room.Closed {
			if closed.Weeks&some != 0 {
				every &= closed.Weeks
			}
		}
	}
	if some&^every == 0 {
		return 0
	}
	return some
}

// Partial reports whether some weeks leave out any that are usual on a day.
func (g *Grid) Partial(day time.Weekday, weeks model.WeekSet) bool { return g.usual[day]&^weeks != 0 }

// WeeksMark says in a word or two when a class meets on a day: "odd", "wk 1-6",
// "5 wks". It is empty for one that meets in the usual weeks, but for a holiday.
func (g *Grid) WeeksMark(day time.Weekday, weeks model.WeekSet) string {
	const odd, longest = model.WeekSet(0x5555_5555_5555_5555), len("10-12,14")
	const weeksToAHoliday = 10
	// A fortnightly class may miss one date.
	fortnightly := func(parity model.WeekSet) bool {
		return weeks&^parity == 0 && weeks.Len() >= max(3, (g.usual[day]&parity).Len()-1)
	}
	switch {
	case (g.usual[day] &^ weeks).Len() <= g.usual[day].Len()/weeksToAHoliday:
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
