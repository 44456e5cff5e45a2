package tabular

import (
	"cmp"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// entry is a row of a timetable.
type entry struct {
	row   row
	label weekly.Label
	// when has no days if the meeting is unplaced, and no end or weeks if the row gives none.
	when model.Time
	room string
}

type listReader struct {
	report
	problem   *model.Problem
	onPeriods bool
	rooms     nameFinder
	timetable model.Timetable
	losses    findings
}

// ReadList reads what [List] wrote, for the same problem or an updated one. A
// course's rows go to its meetings in order. Lost tells of the rows whose
// course, time or room the problem does not have; their meetings stay unplaced.
func ReadList(source Source, p *model.Problem) (t model.Timetable, lost format.Errors, err error) {
	l := &listReader{problem: p, onPeriods: p.OnPeriods(), rooms: newNameFinder(roomIndex(p)), timetable: model.NewTimetable(len(p.Events))}
	courses, entries, matched := newCourseFinder(p), make([][]entry, len(p.Courses)), false
	sources := []Source{source}
	learnDays(sources)
	for r := range l.rows(sources, sheet.Timetable) {
		label, ok := r.label()
		if !ok {
			continue
		}
		course, known := courses.find(label)
		e := l.read(r, label, known && len(p.Courses[course].Times) > 0)
		if known {
			entries[course], matched = append(entries[course], e), true
		} else {
			l.losses.add(e.loss("the problem has no such course"))
		}
	}
	if !matched && len(l.errors.listed) == 0 && len(p.Events) > 0 {
		l.errors.add(&format.Error{
			File: source.Table.File, Sheet: source.Table.Sheet,
			Message: "the timetable has none of the courses of " + text.Quote(p.Name), Remedy: "check that it is for this problem",
		})
	}
	if err := l.errors.list().Err(); err != nil {
		return nil, nil, err
	}
	for course, events := range p.EventsByCourse() {
		l.placeCourse(&p.Courses[course], events, entries[course])
	}
	slices.SortFunc(l.losses.listed, func(a, b *format.Error) int { return cmp.Compare(a.Row, b.Row) })
	return l.timetable, l.losses.list(), nil
}

func (e entry) loss(reason string) *format.Error {
	return e.row.finding("", "the place of %s is not kept: %s", []any{e.label, reason})
}

func (l *listReader) read(r row, label weekly.Label, ownTimes bool) entry {
	e := entry{row: r, label: label}
	if r.optional("day")+r.optional("start")+r.optional("room") == "" {
		return e
	}
	e.when.Days = model.DaysOf(r.days()...)
	span := r.meetingHours(l.problem.Week, e.when.Days)
	e.when.Start = span.Start
	if l.onPeriods || r.text("room") != "" {
		e.room, _ = r.name("room")
	}
	if ownTimes {
		e.when.End = span.End
		e.when.Weeks = r.weeks()
	} else if e.when.Days.Len() > 1 {
		r.fail("give each meeting a row of its own", "the day is %s", text.Quote(r.text("day")))
	}
	return e
}

func (l *listReader) placeCourse(c *model.Course, events []int, entries []entry) {
	for i := 0; i < len(events) && len(entries) > 0; i++ {
		first := entries[0]
		if entries = entries[1:]; first.when.Days == 0 {
			continue
		}
		if len(c.Times) > 0 {
			first.when.Days, entries = l.gatherDays(c, first, entries, len(events)-i-1)
		}
		place, reason := l.place(c, first)
		if l.timetable[events[i]] = place; reason != "" {
			l.losses.add(first.loss(reason))
		}
	}
	for _, e := range entries {
		l.losses.add(e.loss("the course has only " + words.Count(c.Meetings, "meeting")))
	}
}

// gatherDays joins to a row the others of its meeting, and returns the rest. Those
// have the same hours, weeks and room. Where more meetings follow, it takes the
// most days that are one of the course's times and leave a row for each of them.
func (l *listReader) gatherDays(c *model.Course, first entry, rest []entry, following int) (model.DaySet, []entry) {
	take := func(wanted model.DaySet) (days model.DaySet, left []entry) {
		days = first.when.Days
		for _, e := range rest {
			alike := first.when
			if alike.Days = e.when.Days; e.when == alike && e.room == first.room && e.when.Days&(days|^wanted) == 0 {
				days |= e.when.Days
			} else {
				left = append(left, e)
			}
		}
		return days, left
	}
	all, left := take(^model.DaySet(0))
	if following == 0 {
		return all, left
	}
	var best model.DaySet
	for days := all; days != 0; days = (days - 1) & all {
		when := first.when
		when.Days = days
		if days&first.when.Days == first.when.Days && weekly.SlotAt(l.problem, c, when) != model.None &&
			(best == 0 || betterSplit(days.Len(), best.Len(), len(rest)+1-following)) {
			best = days
		}
	}
	return take(cmp.Or(best, all))
}

// betterSplit prefers more days up to the most, and fewer beyond it.
func betterSplit(days, best, most int) bool {
	if best > most {
		return days < best
	}
	return days > best && days <= most
}

// place returns where a row puts its meeting, or why there is no such place.
func (l *listReader) place(c *model.Course, e entry) (place model.Place, loss string) {
	place = model.Place{Slot: weekly.SlotAt(l.problem, c, e.when), Room: model.None}
	switch {
	case place.Slot == model.None && len(c.Times) == 0:
		return model.Nowhere(), "no period starts on " + slices.Collect(e.when.Days.All())[0].String() + " at " + e.when.Start.String()
	case place.Slot == model.None:
		when := e.when.Days.String() + " at " + e.when.Start.String()
		if e.when.Weeks != 0 {
			when += " in weeks " + e.when.Weeks.String()
		}
		return model.Nowhere(), when + " is not one of its times"
	case e.room == "" && !c.NoRoom && len(c.Rooms) == 0:
		return model.Nowhere(), "it needs a room"
	case e.room == "":
		return place, ""
	}
	var known bool
	if place.Room, known = l.rooms.find(e.room); !known {
		return model.Nowhere(), "there is no room " + e.room
	}
	return place, ""
}
