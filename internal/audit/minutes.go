package audit

import (
	"math/bits"
	"slices"
	"time"

	"slotwise/solver/model"
)

const hoursADay = 24

var wholeWeek = model.Time{Days: 1<<model.MaxDays - 1, End: hoursADay * 60}

// minutes holds the minutes in use by weekday and hour.
type minutes [model.MaxDays][hoursADay]int

// book adds the minutes of some weeks in which one room has any of the times.
func (m *minutes) book(times []model.Time, weeks model.WeekSet) {
	slices.SortFunc(times, func(x, y model.Time) int { return int(x.Start - y.Start) })
	for week := range model.MaxWeeks {
		if !weeks.Has(week) {
			continue
		}
		var until [model.MaxDays]model.Clock
		for _, when := range times {
			if !when.Weeks.Has(week) {
				continue
			}
			for day := range when.Days.All() {
				for from := max(when.Start, until[day]); from < when.End; from = until[day] {
					until[day] = min(when.End, from-from%60+60)
					m[day][from/60] += int(until[day] - from)
				}
			}
		}
	}
}

func (m *minutes) add(other *minutes) {
	for day := range m {
		for hour := range m[day] {
			m[day][hour] += other[day][hour]
		}
	}
}

func (m *minutes) within(when model.Time) (sum int) {
	for day := range when.Days.All() {
		for _, used := range m[day][when.Start/60 : when.End/60] {
			sum += used
		}
	}
	return sum
}

// span returns the days that a choice picks by their use, and the hours from the first that it picks to the last.
func (m *minutes) span(pick func(loads []int) uint64) (when model.Time) {
	var byDay [model.MaxDays]int
	var byHour [hoursADay]int
	for day := range m {
		for hour, used := range m[day] {
			byDay[day], byHour[hour] = byDay[day]+used, byHour[hour]+used
		}
	}
	days, hours := pick(byDay[:]), pick(byHour[:])
	for day := range time.Weekday(model.MaxDays) {
		if days>>day&1 != 0 {
			when.Days |= model.DaysOf(day)
		}
	}
	when.Start, when.End = model.Clock(60*bits.TrailingZeros64(hours)), model.Clock(60*bits.Len64(hours))
	return when
}
