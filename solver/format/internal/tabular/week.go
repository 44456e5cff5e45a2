package tabular

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"slotwise/internal/typed"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

type listedPeriod struct {
	model.Period
	row row
	// byTwelve is set if it is in the afternoon, and not written on the 24-hour clock.
	byTwelve bool
}

func (b *builder) readWeek() {
	var byDay [model.MaxDays][]listedPeriod
	var order []time.Weekday
	for r := range b.rows(b.sources, sheet.Week) {
		days := r.days()
		span, ok := r.span("start", "end")
		if !ok {
			continue
		}
		for _, day := range days {
			if !slices.Contains(order, day) {
				order = append(order, day)
			}
			byDay[day] = addPeriod(byDay[day], r.periodAfter(byDay[day], day, span))
		}
	}
	if order == nil {
		b.problem.Week = model.DefaultWeek()
		return
	}
	for step := range time.Weekday(model.MaxDays) {
		periods := byDay[(firstDay(order)+step)%model.MaxDays]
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

// periodAfter settles a period with neither AM nor PM by the one listed before it,
// so that a day of 11:00, 12:00, 1:00 goes on into the afternoon.
func (r row) periodAfter(earlier []listedPeriod, day time.Weekday, span typed.Range) listedPeriod {
	const noon, early, longestBreak = 12 * 60, 6 * 60, 3 * 60
	moves := r.mayBeAfternoon(span) && span.Start < early
	if last := len(earlier) - 1; last >= 0 && span.Open && span.Start < earlier[last].Start {
		before := earlier[last]
		follows := span.Start+noon >= before.End && span.Start+noon <= before.End+longestBreak
		wraps := span.Start < typed.Dawn && (follows || !span.Padded) && !r.source.has24Hours()
		moves = moves || wraps || follows && (before.byTwelve || span.Start < early)
	}
	if moves {
		span = r.afternoon(span)
	}
	r.noteSmallHours("start", span.Start)
	return listedPeriod{model.Period{Day: day, Start: span.Start, End: span.End}, r, span.Start > noon && !typed.Is24Hour(r.text("start"))}
}
