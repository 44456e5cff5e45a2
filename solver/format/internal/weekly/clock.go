package weekly

import (
	"slices"
	"time"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// A grid by the clock leaves out the early, late and weekend hours that its classes do not use.
const earliest, latest model.Clock = 8 * 60, 18 * 60

func clockGrid(week model.Week, classes []Class) Grid {
	grid := Grid{Days: clockDays(week, classes), ByClock: true}
	cuts := clockCuts(week, classes)
	for i, end := range cuts[1:] {
		grid.addRow(cuts[i], end)
		for column, day := range grid.Days {
			grid.Rows[i].Cells[column].Open = week.Touched(model.Time{Days: model.DaysOf(day), Start: cuts[i], End: end}).Len() > 0
		}
	}
	return grid
}

func clockDays(week model.Week, classes []Class) []time.Weekday {
	var used model.DaySet
	for _, day := range week.Days() {
		used |= model.DaysOf(day.Weekday)
	}
	if weekdays := used &^ model.DaysOf(time.Saturday, time.Sunday); weekdays != 0 && FirstDay(week) == time.Monday {
		used = weekdays
	}
	for _, class := range classes {
		used |= class.When.Days
	}
	var days []time.Weekday
	for step := range time.Weekday(model.MaxDays) {
		if day := (FirstDay(week) + step) % model.MaxDays; used.Has(day) {
			days = append(days, day)
		}
	}
	return days
}

// FirstDay is the day on which a new week begins: Monday, unless the periods start at the weekend.
func FirstDay(week model.Week) time.Weekday {
	if day := week[0].Day; day == time.Saturday || day == time.Sunday {
		return day
	}
	return time.Monday
}

// clockCuts returns the times between the rows, in order: every class's start,
// then its end and the whole hours, where those make no sliver of a row.
func clockCuts(week model.Week, classes []Class) []model.Clock {
	var cuts []model.Clock
	cut := func(at, before, after model.Clock) {
		if !slices.ContainsFunc(cuts, func(c model.Clock) bool { return c >= at-before && c <= at+after }) {
			cuts = append(cuts, at)
		}
	}
	first, last := latest, earliest
	for _, period := range week {
		first, last = min(first, max(period.Start, earliest)), max(last, min(period.End, latest))
	}
	var ends []model.Clock
	for _, class := range classes {
		cut(class.When.Start, 0, 0)
		ends, first, last = append(ends, class.When.End), min(first, class.When.Start), max(last, class.When.End)
	}
	// From the last back, so that an end is put off to a later one close by.
	for _, end := range slices.Backward(slices.Sorted(slices.Values(ends))) {
		if !slices.ContainsFunc(cuts, func(c model.Clock) bool { return c >= end && c <= end+rule.Changeover }) {
			cuts = append(cuts, end+toHalfHour(end))
		}
	}
	for hour := first + (60-first%60)%60; hour <= last; hour += 60 {
		cut(hour, 30, 30)
	}
	if len(cuts) < 2 {
		return []model.Clock{earliest, latest}
	}
	slices.Sort(cuts)
	return cuts
}

// toHalfHour is the minutes from a time to the next half hour, if that is only a changeover away.
func toHalfHour(at model.Clock) model.Clock {
	if wait := (30 - at%30) % 30; wait <= rule.Changeover {
		return wait
	}
	return 0
}
