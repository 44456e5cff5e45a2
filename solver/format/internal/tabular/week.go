package tabular

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"slotwise/internal/typed"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

func (r row) days() []time.Weekday { return r.daysIn("day") }

func (r row) daysIn(column string) []time.Weekday {
	cell, ok := r.name(column)
	if !ok {
		return nil
	}
	days, ok := parseDays(cell)
	if !ok {
		r.fail("enter a day of the week in English, such as Monday or Mon", "the day is %s", quote(cell))
	}
	return days
}

// clock returns a time, or fallback for an empty cell if that is not [model.None].
func (r row) clock(column string, fallback model.Clock) (model.Clock, bool) {
	cell := r.optional(column)
	if cell == "" && fallback != model.None {
		return fallback, true
	}
	clock, ok := typed.Clock(cell)
	if remedy := "enter a time such as 09:30 or 2:30 PM"; cell == "" {
		r.fail(remedy, "the %s cell is empty", column)
	} else if !ok {
		r.fail(remedy, "%s is %s", column, quote(cell))
	}
	return clock, ok
}

// span returns the times in two columns. An end at midnight is that of the day.
func (r row) span(from, to string, emptyFrom, emptyTo model.Clock) (start, end model.Clock, ok bool) {
	start, startOK := r.clock(from, emptyFrom)
	end, endOK := r.clock(to, emptyTo)
	end = cmp.Or(end, endOfDay)
	if startOK && endOK && end <= start {
		r.fail("correct the times, using the 24-hour clock or AM and PM", "%s (%s) is not after %s (%s)", to, end, from, start)
	}
	return start, end, startOK && endOK && start < end
}

type listedPeriod struct {
	model.Period
	row row
}

func (b *builder) readWeek() {
	var byDay [model.MaxDays][]listedPeriod
	var order []time.Weekday
	for r := range b.rows(b.sources, sheet.Week) {
		days := r.days()
		start, end, ok := r.span("start", "end", model.None, model.None)
		if !ok {
			continue
		}
		for _, day := range days {
			if !slices.Contains(order, day) {
				order = append(order, day)
			}
			byDay[day] = addPeriod(byDay[day], listedPeriod{model.Period{Day: day, Start: start, End: end}, r})
		}
	}
	if order == nil {
		b.problem.Week = model.DefaultWeek()
		return
	}
	for step := range time.Weekday(model.MaxDays) {
		periods := byDay[(firstDay(order)+step)%model.MaxDays]
		checkAfternoon(periods)
		slices.SortFunc(periods, func(a, b listedPeriod) int { return cmp.Compare(a.Start, b.Start) })
		for _, period := range periods {
			b.problem.Week = append(b.problem.Week, period.Period)
		}
	}
}

func addPeriod(day []listedPeriod, period listedPeriod) []listedPeriod {
	r, label := period.row, fmt.Sprintf("%s %s–%s", period.Day, period.Start, period.End)
	for _, other := range day {
		if other.Period == period.Period {
			r.repeated("period", label, other.row, true)
			return day
		}
		if period.Start < other.End && other.Start < period.End {
			r.fail("correct the times of one of them", "%s overlaps the period on %s", label, other.row.where(r))
			return day
		}
	}
	if len(day) == model.MaxPeriodsPerDay {
		r.fail("use fewer, longer periods", "%s has more than the limit of %d periods", period.Day, model.MaxPeriodsPerDay)
		return day
	}
	return append(day, period)
}

// firstDay is Monday, unless the table runs in order from Saturday or Sunday.
func firstDay(listed []time.Weekday) time.Weekday {
	first := listed[0]
	inOrder := slices.IsSortedFunc(listed, func(a, b time.Weekday) int { return cmp.Compare((a-first+7)%7, (b-first+7)%7) })
	if inOrder && (first == time.Saturday || first == time.Sunday) {
		return first
	}
	return time.Monday
}

// checkAfternoon catches a day listed as 11:00, 12:00, 1:00, which would
// otherwise get a period at night.
func checkAfternoon(day []listedPeriod) {
	const dawn, noon = 7 * 60, 12 * 60
	if slices.ContainsFunc(day, func(p listedPeriod) bool { return p.Start >= noon+60 }) {
		return
	}
	for i := 1; i < len(day); i++ {
		period := day[i]
		if period.Start < dawn && day[i-1].Start >= dawn && !strings.ContainsAny(period.row.text("start"), "aA") {
			period.row.fail(fmt.Sprintf("write %s for the afternoon, or list the day's periods in order", period.Start+noon),
				"the period at %s follows one at %s", period.Start, day[i-1].Start)
		}
	}
}
