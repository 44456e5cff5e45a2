package tabular

import (
	"slices"

	"slotwise/internal/typed"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

const endOfDay model.Clock = 24 * 60

// clock returns a time. An empty cell is an error.
func (r row) clock(column string) (model.Clock, bool) {
	cell := r.optional(column)
	clock, ok := typed.Clock(cell)
	if remedy := "enter a time such as 09:30 or 2:30 PM"; cell == "" {
		r.fail(remedy, "the %s cell is empty", column)
	} else if !ok {
		r.fail(remedy, "%s is %s", column, text.Quote(cell))
	}
	return clock, ok
}

// span returns the times in two columns. AM or PM on one end settles the other.
func (r row) span(from, to string) (typed.Range, bool) {
	_, startOK := r.clock(from)
	if _, endOK := r.clock(to); !startOK || !endOK {
		return typed.Range{}, false
	}
	span, _ := typed.Span(r.text(from), r.text(to))
	if span.End <= span.Start {
		r.fail("correct the times, using the 24-hour clock or AM and PM", "%s (%s) is not after %s (%s)", to, span.End, from, span.Start)
	}
	return span, span.Start < span.End
}

// mayBeAfternoon reports whether a range with neither AM nor PM is in a table that could mean PM by it.
func (r row) mayBeAfternoon(span typed.Range) bool {
	return span.Open && !span.Padded && !r.source.has24Hours()
}

// has24Hours reports whether the table has a time such as 14:00.
func (s *Source) has24Hours() bool {
	if s.clock24 == nil {
		s.clock24 = new(slices.ContainsFunc([]string{"start", "end", "from", "to"}, func(column string) bool {
			return slices.ContainsFunc(s.cells(column), typed.Is24Hour)
		}))
	}
	return *s.clock24
}

// afternoon moves a range there, with a note.
func (r row) afternoon(span typed.Range) typed.Range {
	r.noteOnce("afternoon", "if the morning is meant, write AM", "times with neither AM nor PM are taken for the afternoon where that is likelier, as %s for %s",
		span.Afternoon().Start, span.Start)
	return span.Afternoon()
}

// noteSmallHours points out a time that may have lost its PM. On the 24-hour clock, six is merely early.
func (r row) noteSmallHours(column string, start model.Clock) {
	const first, early = 60, 6 * 60
	cell := r.optional(column)
	written, _ := typed.Moment(cell)
	if cell != "" && start >= first && (start < early || start < typed.Dawn && written.Open && !written.Padded && !r.source.has24Hours()) {
		r.noteOnce("small hours", "if the afternoon is meant, write PM or use the 24-hour clock", "%s is read as %s, in the small hours", text.Quote(cell), start)
	}
}

// startIn settles a start with neither AM nor PM, by the times that there are to start at.
func (r row) startIn(cell string, times []model.TimeOption) (model.Clock, bool) {
	at, ok := typed.Moment(cell)
	has := func(start model.Clock) bool {
		return slices.ContainsFunc(times, func(o model.TimeOption) bool { return o.Start == start })
	}
	if ok && r.mayBeAfternoon(at) && !has(at.Start) && (at.Start < typed.Dawn || has(at.Afternoon().Start)) {
		at = r.afternoon(at)
	}
	return at.Start, ok
}

// meetingHours returns the start of a timetable's row, and its end if it has one.
func (r row) meetingHours(week model.Week, days model.DaySet) typed.Range {
	r.clock("start")
	span, hasEnd := typed.Span(r.text("start"), r.text("end"))
	if !hasEnd {
		span, _ = typed.Moment(r.text("start"))
	}
	inWeek := func(start model.Clock) bool {
		return week.Touched(model.Time{Days: days, Start: start, End: start + 1}).Len() > 0
	}
	if r.mayBeAfternoon(span) && !inWeek(span.Start) && inWeek(span.Afternoon().Start) {
		span = span.Afternoon()
	}
	if !hasEnd {
		span.End = 0
	}
	return span
}

// absence returns the row's days and hours. With neither AM nor PM, they are those in which the week has periods.
func (r row) absence(week model.Week) (model.Time, bool) {
	days := r.days()
	span, ok := r.absentHours()
	when := func(span typed.Range) model.Time {
		return model.Time{Days: model.DaysOf(days...), Start: span.Start, End: span.End}
	}
	if ok && r.mayBeAfternoon(span) && week.Touched(when(span)).Len() == 0 && week.Touched(when(span.Afternoon())).Len() > 0 {
		span = r.afternoon(span)
	}
	if ok && week.Touched(when(span)).Len() > 0 {
		r.noteSmallHours("from", span.Start)
	}
	return when(span), ok && days != nil
}

// absentHours takes an empty cell for the start or the end of the day.
func (r row) absentHours() (span typed.Range, ok bool) {
	one := func(column string) model.Clock {
		_, ok = r.clock(column)
		at, _ := typed.Moment(r.text(column))
		if r.mayBeAfternoon(at) && at.Start < typed.Dawn {
			at = r.afternoon(at)
		}
		return at.Start
	}
	switch from, to := r.optional("from"), r.optional("to"); {
	case from != "" && to != "":
		return r.span("from", "to")
	case from != "":
		span = typed.Range{Start: one("from"), End: endOfDay}
	case to != "":
		if span.End = one("to"); span.End == 0 {
			span.End = endOfDay
		}
	default:
		return typed.Range{End: endOfDay}, true
	}
	if ok && span.Start == span.End {
		r.fail("enter an earlier time", "from is the end of the day")
	}
	return span, ok && span.Start < span.End
}
