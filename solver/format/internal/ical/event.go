package ical

import (
	"strings"
	"time"

	ics "github.com/arran4/golang-ical"

	"slotwise/internal/words"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

const localTime = "20060102T150405"

var layout = &ics.SerializationConfiguration{MaxLength: 75, PropertyMaxLength: 75, NewLine: "\r\n"}

// sequence rises with the clock, so it needs no memory. It takes two numbers
// a second, which fit the 31 bits that the format allows until 2060.
func (w *Writer) sequence() int {
	seconds := w.At.Unix() - time.Date(2026, time.January, 1, 0, 0, 0, 0, time.UTC).Unix()
	return int(min(2*max(0, seconds)+1, 1<<31-1))
}

func (w *Writer) event(event int) string {
	if w.events[event] == "" {
		w.events[event] = w.meeting(event)
	}
	return w.events[event]
}

func (w *Writer) meeting(event int) string {
	p, place, course := w.problem, w.timetable[event], w.problem.Events[event].Course
	if !place.Placed() {
		return w.cancelled(w.classes[event], "Not placed", w.sequence())
	}
	when := p.When(event, place.Slot)
	dates := w.Term.dates(when)
	if !dates.occurs {
		return w.cancelled(w.classes[event], "Not within the term", w.sequence())
	}
	entry := w.entry(w.classes[event], ics.ObjectStatusConfirmed, w.sequence())
	w.setTimes(entry, dates.first, when.Start, when.End)
	w.recur(entry, when, dates)
	if place.Room != model.None {
		entry.SetLocation(text.Clean(p.Rooms[place.Room].Name))
	}
	students := ""
	if w.people[course] != model.None {
		students = words.Count(w.people[course], "student")
	}
	entry.SetSummary(text.Clean(strings.Join(weekly.NonEmpty(w.captions[course].Name, w.captions[course].Title), " ")))
	entry.SetDescription(text.Clean(strings.Join(weekly.NonEmpty(weekly.Teachers(p, p.CourseOf(event)), students, words.Weeks(p, when)), "\n")))
	return entry.Serialize(layout)
}

// cancelled replaces a whole series. An event must have a time, so a program
// that shows cancelled ones shows it once, on the term's first morning, as free time.
func (w *Writer) cancelled(c class, reason string, sequence int) string {
	entry := w.entry(c, ics.ObjectStatusCancelled, sequence)
	w.setTimes(entry, w.Term.first, 8*60, 9*60)
	entry.SetTimeTransparency(ics.TransparencyTransparent)
	entry.SetSummary(reason + ": " + text.Clean(c.name))
	return entry.Serialize(layout)
}

func (w *Writer) entry(c class, status ics.ObjectStatus, sequence int) *ics.VEvent {
	entry := ics.NewEvent(c.uid + "@slotwise")
	entry.SetDtStampTime(w.At)
	entry.SetModifiedAt(w.At)
	entry.SetSequence(sequence)
	entry.SetStatus(status)
	return entry
}

func (w *Writer) setTimes(entry *ics.VEvent, date time.Time, start, end model.Clock) {
	entry.SetProperty(ics.ComponentPropertyDtStart, at(date, start), w.Zone.parameters()...)
	entry.SetProperty(ics.ComponentPropertyDtEnd, at(date, end), w.Zone.parameters()...)
}

func (w *Writer) recur(entry *ics.VEvent, when model.Time, dates recurrence) {
	rule := "FREQ=WEEKLY;UNTIL=" + w.Zone.until(dates.until.Add(day-time.Second))
	if when.Days.Len() > 1 {
		var days []string
		for weekday := range when.Days.All() {
			days = append(days, dayCode(weekday))
		}
		rule += ";BYDAY=" + strings.Join(days, ",")
	}
	entry.AddRrule(rule)
	for _, date := range dates.skipped {
		entry.AddExdate(at(date, when.Start), w.Zone.parameters()...)
	}
}

func at(date time.Time, clock model.Clock) string {
	return date.Add(time.Duration(clock) * time.Minute).Format(localTime)
}

func dayCode(weekday time.Weekday) string { return strings.ToUpper(weekday.String()[:2]) }
