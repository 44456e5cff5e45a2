// Package ical writes a timetable as an iCalendar file.
//
// Times are floating: they have no time zone, so a class at 09:00 is at 09:00
// before and after the clocks change, and no zone database is needed.
package ical

import (
	"crypto/sha256"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	ics "github.com/arran4/golang-ical"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

const floating = "20060102T150405"

// Write writes each selected meeting as an event that recurs on its days, in its
// weeks, but for holidays. Those that are unplaced, or have no date in the term, become to-dos.
func Write(w io.Writer, p *model.Problem, t model.Timetable, selection format.Selection, term Term) error {
	name, events, err := selected(p, t, selection)
	if err != nil {
		return err
	}
	calendar := ics.NewCalendarFor("Slotwise")
	calendar.SetXWRCalName(text.Clean(name))
	now, captions, people := time.Now(), weekly.Captions(p), weekly.Headcounts(p)
	term = term.of(p)
	var unplaced []string
	for _, event := range events {
		var entry *ics.ComponentBase
		c, place := p.CourseOf(event), t[event]
		summary := strings.Join(weekly.NonEmpty(captions[p.Events[event].Course].Name, captions[p.Events[event].Course].Title), " ")
		var dates recurrence
		var students, weeks string
		if count := people[p.Events[event].Course]; count != model.None {
			students = words.Count(count, "student")
		}
		if place.Placed() {
			dates, weeks = term.dates(p.When(event, place.Slot)), words.Weeks(p, p.When(event, place.Slot))
		}
		switch {
		case !place.Placed():
			entry, summary = &calendar.AddTodo(uid(p, term, event)).ComponentBase, "Not placed: "+summary
			unplaced = append(unplaced, weekly.EventName(p, captions, event))
		case !dates.occurs:
			entry, summary = &calendar.AddTodo(uid(p, term, event)).ComponentBase, "Not within the term: "+summary
		default:
			entry = &calendar.AddEvent(uid(p, term, event)).ComponentBase
			recur(entry, p.When(event, place.Slot), dates)
			if place.Room != model.None {
				entry.SetLocation(text.Clean(p.Rooms[place.Room].Name))
			}
		}
		entry.SetDtStampTime(now)
		entry.SetSummary(text.Clean(summary))
		entry.SetDescription(text.Clean(strings.Join(weekly.NonEmpty(weekly.Teachers(p, c), students, weeks), "\n")))
	}
	// Many calendars hide to-dos, but show this.
	if unplaced != nil {
		calendar.SetXWRCalDesc(text.Clean("Not placed: " + strings.Join(unplaced, "; ")))
	}
	return calendar.SerializeTo(w, ics.WithNewLineWindows)
}

// selected names the calendar and lists its events. Those that have no
// room, placed or not, belong to all the rooms together but to no single one.
func selected(p *model.Problem, t model.Timetable, selection format.Selection) (name string, events []int, err error) {
	subjects, err := weekly.Select(p, t, selection)
	if err != nil {
		return "", nil, err
	}
	for _, subject := range subjects {
		events = append(events, subject.Events...)
	}
	if len(selection.Only) == 0 && (selection.By == "" || selection.By == format.Rooms) {
		events = slices.Concat(events, t.Unplaced(), weekly.Roomless(t))
	}
	slices.Sort(events)
	if name = p.Name; len(selection.Only) == 1 {
		name = subjects[0].Name
	}
	return name, slices.Compact(events), nil
}

func recur(entry *ics.ComponentBase, when model.Time, dates recurrence) {
	at := func(date time.Time, clock model.Clock) string {
		return date.Add(time.Duration(clock) * time.Minute).Format(floating)
	}
	entry.SetProperty(ics.ComponentPropertyDtStart, at(dates.first, when.Start))
	entry.SetProperty(ics.ComponentPropertyDtEnd, at(dates.first, when.End))
	rule := "FREQ=WEEKLY;UNTIL=" + dates.until.Add(24*time.Hour-time.Second).Format(floating)
	if when.Days.Len() > 1 {
		var days []string
		for day := range when.Days.All() {
			days = append(days, strings.ToUpper(day.String()[:2]))
		}
		rule += ";BYDAY=" + strings.Join(days, ",")
	}
	entry.AddRrule(rule)
	for _, date := range dates.skipped {
		entry.AddExdate(at(date, when.Start))
	}
}

// uid stays the same when a meeting moves, so that importing again updates it.
func uid(p *model.Problem, term Term, event int) string {
	sum := sha256.Sum256(fmt.Appendf(nil, "%q %s %q %d", p.Name, term.first.Format(time.DateOnly), p.CourseOf(event).Name, p.Events[event].Meeting))
	return fmt.Sprintf("%x@slotwise", sum[:16])
}
