package tabular

import (
	"fmt"
	"slices"
	"time"

	"slotwise/internal/words"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// readTimes gives times of their own to the rows that the week's periods cannot serve.
func (b *builder) readTimes() {
	if b.unread(sheet.Week) {
		return
	}
	b.readDates()
	weeks, options := b.readWeeks(), 0
	count := func(l *listing) {
		options += len(l.course.Times)
		l.row.limit("times of all classes", options, model.MaxOptions)
	}
	for i, l := range b.listings {
		if b.timeListing(l, weeks[i]); !b.overLimit {
			count(l)
		}
		if b.overLimit {
			return
		}
	}
	grid := b.grid()
	if slices.Equal(grid, b.problem.Week) {
		return
	}
	// The grid's periods are not for teaching, so no class may be left on periods.
	for _, l := range b.listings {
		if l.course.Times == nil && !b.overLimit {
			b.setTimes(l, b.periodTimes(l), nil)
			count(l)
		}
	}
	b.sheets.Week, b.problem.Week = b.problem.Week, grid
}

// timeListing works out a row's times and pins. It has choices of weeks unless it meets in all of them.
func (b *builder) timeListing(l *listing, weeks []model.WeekSet) {
	r := l.row
	var times []model.TimeOption
	switch {
	case l.entry.Patterns != nil:
		if l.entry.Minutes > 0 || l.course.Meetings > 1 || l.course.Length > 1 {
			r.note("leave them empty", "the pattern says when %s meets, so its meetings, length and minutes are not used", l.name())
		}
		l.course.Meetings, l.course.Length, l.entry.Minutes = 1, 1, 0
		if times = b.patternTimes(l); times == nil {
			return
		}
	case l.entry.Minutes > 0:
		if l.course.Length > 1 {
			r.note("leave it empty", "the minutes say how long %s is, so its length is not used", l.name())
		}
		l.course.Length, times = 1, b.clockTimes(l.entry.Minutes)
	case weeks != nil || l.entry.Day+l.entry.Start != "":
		times = b.periodTimes(l)
	default:
		return
	}
	times, narrowed := b.readDayAndStart(l, times, len(weeks) > 1)
	if l.entry.Patterns != nil || l.entry.Minutes > 0 || weeks != nil || narrowed {
		b.setTimes(l, times, weeks)
	}
}

// setTimes gives a row each of the times in each of the choices of weeks.
func (b *builder) setTimes(l *listing, times []model.TimeOption, weeks []model.WeekSet) {
	if len(times) == 0 {
		length := words.Count(l.course.Length, "period")
		if l.entry.Minutes > 0 {
			length = fmt.Sprint(l.entry.Minutes, " minutes")
		}
		l.row.strictly().fail("shorten it, give it a pattern, or add periods to the week", "%s needs %s without a break, which no day of the week has", l.name(), length)
		return
	}
	if weeks == nil {
		weeks = []model.WeekSet{b.problem.AllWeeks()}
	}
	if l.row.limit("times of one class", len(times)*len(weeks), model.MaxTimes); b.overLimit {
		return
	}
	for _, option := range times {
		for _, option.Weeks = range weeks {
			l.course.Times = append(l.course.Times, option)
		}
	}
	if l.entry.Patterns == nil && l.entry.Minutes == 0 {
		l.entry.Length, l.course.Length = l.course.Length, 1
	}
}

// periodTimes lists the times that a row could have on the week's periods.
func (b *builder) periodTimes(l *listing) (times []model.TimeOption) {
	week := b.problem.Week
	for slot, period := range week {
		if week.Fits(slot, l.course.Length) {
			times = append(times, timeOn(period.Day, period.Start, week[slot+l.course.Length-1].End))
		}
	}
	return times
}

// clockTimes lists the times of some length that start with a period and end before the next break.
func (b *builder) clockTimes(minutes int) (times []model.TimeOption) {
	week := b.problem.Week
	for slot, period := range week {
		last := slot
		for week.Follows(last + 1) {
			last++
		}
		if end := period.Start + model.Clock(minutes); end <= week[last].End {
			times = append(times, timeOn(period.Day, period.Start, end))
		}
	}
	return times
}

func timeOn(day time.Weekday, start, end model.Clock) model.TimeOption {
	return model.TimeOption{Time: model.Time{Days: model.DaysOf(day), Start: start, End: end}}
}
