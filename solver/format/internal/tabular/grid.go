package tabular

import (
	"cmp"
	"slices"
	"time"

	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// The problem's week is the grid in which people are unavailable. This file makes
// it follow the courses' own times, which need not follow the teaching periods.

// grid returns the week with periods added where a class may meet outside it, and
// cut where someone's absence starts or ends within a period that a class only partly takes.
func (b *builder) grid() (grid model.Week) {
	week := b.problem.Week
	var own [model.MaxDays][]model.Period
	var firstRows [model.MaxDays]row
	seen := map[model.Time]bool{}
	for _, l := range b.listings {
		for _, option := range l.course.Times {
			if option.Weeks = 0; seen[option.Time] {
				continue
			}
			seen[option.Time] = true
			for day := range option.Days.All() {
				own[day], firstRows[day] = append(own[day], model.Period{Day: day, Start: option.Start, End: option.End}), l.row
				b.edges[day] = append(b.edges[day], option.Start, option.End)
			}
		}
	}
	if len(seen) == 0 {
		return week
	}
	cuts := b.absenceEdges()
	for step := range time.Weekday(model.MaxDays) {
		day := (weekly.FirstDay(week) + step) % model.MaxDays
		periods := widen(day, slices.DeleteFunc(slices.Clone(week), func(period model.Period) bool { return period.Day != day }), own[day])
		if len(periods) > model.MaxPeriodsPerDay {
			firstRows[day].strictly().fail("use fewer, longer periods", "with the hours that classes take outside its periods, %s has more than the limit of %d", day, model.MaxPeriodsPerDay)
			return week
		}
		for _, cut := range cuts[day] {
			if at := b.periodCutBy(periods, day, cut); at != model.None && len(periods) < model.MaxPeriodsPerDay {
				periods = slices.Insert(periods, at, periods[at])
				periods[at].End, periods[at+1].Start = cut, cut
			}
		}
		grid = append(grid, periods...)
	}
	return grid
}

// widen adds to a day's periods those hours outside them that some own time takes.
func widen(day time.Weekday, periods, own []model.Period) []model.Period {
	const hour = 60
	widened, free := slices.Clone(periods), model.Clock(0)
	for _, next := range append(periods, model.Period{Start: endOfDay}) {
		for start := free; start < next.Start; {
			// What is left of an hour goes with the next one, if it is only a changeover.
			end := min(next.Start, (start+model.Changeover)/hour*hour+hour)
			taken := slices.ContainsFunc(own, func(o model.Period) bool { return o.Start < end && start < o.End })
			if taken && end-start > model.Changeover {
				widened = append(widened, model.Period{Day: day, Start: start, End: end})
			}
			start = end
		}
		free = next.End
	}
	slices.SortFunc(widened, func(a, b model.Period) int { return cmp.Compare(a.Start, b.Start) })
	return widened
}

// absenceEdges lists, by weekday, the times in the unavailable table. A room's bans need no grid, and are left out.
func (b *builder) absenceEdges() (edges [model.MaxDays][]model.Clock) {
	for r := range new(report).rows(b.sources, sheet.Unavailable) {
		when, ok := r.absence(b.problem.Week)
		if _, banned := r.weight(); !ok || banned && b.places.find(r.text("who")) != nil {
			continue
		}
		for day := range when.Days.All() {
			edges[day] = append(edges[day], when.Start, when.End)
		}
	}
	for day := range edges {
		slices.Sort(edges[day])
		edges[day] = slices.Compact(edges[day])
	}
	return edges
}

// periodCutBy returns the period that has a time strictly within it, if some own time starts or ends within it too.
func (b *builder) periodCutBy(periods []model.Period, day time.Weekday, at model.Clock) int {
	return slices.IndexFunc(periods, func(period model.Period) bool {
		within := func(at model.Clock) bool { return period.Start < at && at < period.End }
		return period.Day == day && within(at) && slices.ContainsFunc(b.edges[day], within)
	})
}

// cutsPeriod reports whether barring the periods that a time overlaps could bar a class that the time does not.
func (b *builder) cutsPeriod(when model.Time) bool {
	for day := range when.Days.All() {
		if b.periodCutBy(b.problem.Week, day, when.Start) != model.None || b.periodCutBy(b.problem.Week, day, when.End) != model.None {
			return true
		}
	}
	return false
}
