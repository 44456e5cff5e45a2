package tabular

import (
	"slices"
	"time"

	"slotwise/internal/typed"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// readDayAndStart pins a row's meetings. Where its day and start still leave a
// choice, it narrows the times instead.
func (b *builder) readDayAndStart(l *listing, times []model.TimeOption, choiceOfWeeks bool) (left []model.TimeOption, narrowed bool) {
	days, starts, ok := l.dayAndStart(times)
	if !ok {
		l.entry.Day, l.entry.Start = "", ""
		return times, false
	}
	// Each of these is a meeting, unless there are more of them than meetings.
	var wanted []model.Time
	switch {
	case days == nil || starts == nil:
	case l.entry.Patterns != nil:
		for _, start := range starts {
			wanted = append(wanted, model.Time{Days: model.DaysOf(days...), Start: start})
		}
	case len(starts) > 1 && len(days) > 1 && len(starts) != len(days):
		l.timeRow().fail("enter one start, or one for each day", "there are %d days but %d starts", len(days), len(starts))
		return times, false
	default:
		for i := range max(len(days), len(starts)) {
			wanted = append(wanted, model.Time{Days: model.DaysOf(days[min(i, len(days)-1)]), Start: starts[min(i, len(starts)-1)]})
		}
		if l.row.text("meetings") == "" {
			l.course.Meetings = min(len(wanted), model.MaxSlots)
		}
	}
	times = l.withStarts(times, wanted)
	if left, ok = l.matching(times, wanted, model.DaysOf(days...), starts); !ok {
		return times, false
	}
	if len(left) == len(wanted) && len(left) <= l.course.Meetings && !choiceOfWeeks {
		for _, option := range left {
			l.pins = append(l.pins, option.Time)
		}
		l.entry.Pinned = true
		return times, false
	}
	if wanted != nil && len(wanted) < l.course.Meetings {
		l.timeRow().fail("give a day for each meeting, or one set of weeks", "a class with a choice of weeks cannot have only some of its meetings pinned")
	}
	return left, true
}

// timeRow is the row on which to report its day and start.
func (l *listing) timeRow() row { return l.row.orWithout("day", "start") }

// dayAndStart reads the two cells, either of which may be a list. It is not ok if both are empty.
func (l *listing) dayAndStart(times []model.TimeOption) (days []time.Weekday, starts []model.Clock, ok bool) {
	if l.entry.Day != "" {
		if l.timeRow().days() == nil {
			return nil, nil, false
		}
		days, _ = l.row.source.listedDays(l.entry.Day)
	}
	items := typed.List(l.entry.Start)
	if _, one := typed.Clock(l.entry.Start); one {
		items = []string{l.entry.Start}
	}
	for i, item := range items {
		start, ok := l.row.startIn(item, times)
		if !ok {
			l.timeRow().fail("enter a time such as 09:30 or 2:30 PM", "start is %s", text.Quote(l.entry.Start))
			return nil, nil, false
		}
		if written, _ := typed.Clock(item); written != start {
			items[i] = start.String()
			l.entry.Start = typed.Join(items)
		}
		l.row.noteSmallHours("start", start)
		starts = append(starts, start)
	}
	return days, starts, days != nil || starts != nil
}

// withStarts adds the wanted times that a class with minutes lacks: pinned, it need not start with a period.
func (l *listing) withStarts(times []model.TimeOption, wanted []model.Time) []model.TimeOption {
	for _, when := range wanted {
		when.End = when.Start + model.Clock(l.entry.Minutes)
		if option := (model.TimeOption{Time: when}); l.entry.Minutes > 0 && when.End <= endOfDay && !slices.Contains(times, option) {
			times = append(times, option)
		}
	}
	return times
}

// matching returns the times that are wanted or, if only the days or the starts are given, those that have them.
func (l *listing) matching(times []model.TimeOption, wanted []model.Time, days model.DaySet, starts []model.Clock) (left []model.TimeOption, ok bool) {
	where := func(fits func(model.TimeOption) bool) []model.TimeOption {
		return slices.DeleteFunc(slices.Clone(times), func(o model.TimeOption) bool { return !fits(o) })
	}
	// One day stands for a pattern's time that has it among others, if none has it alone.
	on := func(days model.DaySet, fits func(model.TimeOption) bool, exactly bool) []model.TimeOption {
		if some := where(func(o model.TimeOption) bool { return fits(o) && (o.Days == days || !exactly && o.Days&^days == 0) }); len(some) > 0 {
			return some
		}
		return where(func(o model.TimeOption) bool { return fits(o) && days&^o.Days == 0 })
	}
	if wanted == nil {
		left = on(days, func(o model.TimeOption) bool { return starts == nil || slices.Contains(starts, o.Start) }, false)
	}
	for _, when := range wanted {
		some := on(when.Days, func(o model.TimeOption) bool { return o.Start == when.Start }, true)
		if len(some) == 0 || slices.Contains(left, some[0]) {
			left = nil
			break
		}
		left = append(left, some...)
	}
	if len(left) > 0 {
		return left, true
	}
	remedy := "enter the start of a period from which it fits, or give it minutes in place of a length"
	if l.entry.Patterns != nil {
		remedy = "enter the days and start of one of its pattern's times"
	} else if l.entry.Minutes > 0 {
		remedy = "enter a day and a start from which it fits"
	}
	l.timeRow().fail(remedy, "%s cannot meet at %s", l.name(), text.Quote(join(l.entry.Day, l.entry.Start)))
	l.entry.Day, l.entry.Start = "", ""
	return nil, false
}

// pin adds the pins of a course that a row has made, whose first event is given.
func (b *builder) pin(l *listing, course *model.Course, first int) {
	for i, when := range l.pins {
		if slot := weekly.SlotAt(b.problem, course, when); slot != model.None {
			b.problem.Pins = append(b.problem.Pins, model.Pin{Event: first + i, Slot: slot, Room: model.None})
		}
	}
}
