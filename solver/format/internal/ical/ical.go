// Package ical writes a timetable as iCalendar files (RFC 5545), such that importing
// a later one updates or cancels the events of an earlier one.
package ical

import (
	"io"
	"slices"
	"strings"
	"time"

	ics "github.com/arran4/golang-ical"

	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// Edition is one export of a term's calendars.
type Edition struct {
	// ID names the term and its institution. Every UID comes from it.
	ID   string
	Term Term
	Zone Zone
	// At is the time of the export. Of two editions, the later must be in a later second.
	At time.Time
	// Sent is what earlier editions held.
	Sent *Sent
}

// Writer writes the calendars of an edition.
type Writer struct {
	Edition
	problem   *model.Problem
	timetable model.Timetable
	classes   []class
	captions  []weekly.Caption
	people    []int
	unplaced  []int
	judge     *model.Judge
	// timeZone and events are written out once, since thousands of calendars may share them.
	timeZone string
	events   []string
}

// NewWriter prepares an edition of a timetable.
func NewWriter(p *model.Problem, t model.Timetable, edition Edition) *Writer {
	edition.Term = edition.Term.of(p)
	return &Writer{
		Edition: edition, problem: p, timetable: t, classes: classesOf(p, edition.ID), captions: weekly.Captions(p), people: weekly.Headcounts(p),
		unplaced: t.Unplaced(), judge: p.Judge(), timeZone: edition.Zone.component(edition.Term), events: make([]string, len(t)),
	}
}

// Write writes each meeting as an event that recurs on its days, in its weeks, but for
// holidays. Those that are unplaced, have no date in the term, or have left the calendar are cancelled.
func (w *Writer) Write(out io.Writer, c Calendar) error {
	const end = "END:VCALENDAR\r\n"
	var events []string
	for _, event := range c.events {
		events = append(events, w.event(event))
	}
	if events = append(events, w.departures(c)...); events == nil {
		// A calendar must have a component, and some programs refuse one with no event.
		events = append(events, w.cancelled(class{digest(w.ID, c.owner), c.Name}, "No classes", w.sequence()))
	}
	_, err := io.WriteString(out, strings.TrimSuffix(w.heading(c), end)+w.timeZone+strings.Join(events, "")+end)
	return err
}

func (w *Writer) heading(c Calendar) string {
	calendar := ics.NewCalendarFor("Slotwise")
	calendar.SetXWRCalName(text.Clean(c.Name))
	calendar.CalendarProperties = append(calendar.CalendarProperties, ics.CalendarProperty{BaseProperty: ics.BaseProperty{IANAToken: "X-SLOTWISE-ID", Value: text.Clean(w.ID)}})
	if w.Zone.name != "" {
		calendar.SetXWRTimezone(w.Zone.name)
	}
	var unplaced []string
	for _, event := range c.events {
		if !w.timetable[event].Placed() {
			unplaced = append(unplaced, w.classes[event].name)
		}
	}
	// Many calendars hide cancelled events, but show this.
	if unplaced != nil {
		calendar.SetXWRCalDesc("Not placed: " + strings.Join(unplaced, "; "))
	}
	return calendar.Serialize(ics.WithNewLineWindows)
}

// departures cancels what a calendar once held. If that is not known, a room's may have held any unplaced class that suits it.
func (w *Writer) departures(c Calendar) (events []string) {
	held, known := w.Sent.held(w.ID, c)
	present := map[string]bool{}
	for _, event := range c.events {
		present[w.classes[event].uid] = true
	}
	for _, old := range held {
		if !present[old.uid] {
			// It ranks below the class in its new calendar, in case someone imports both into one.
			events = append(events, w.cancelled(old, "No longer here", w.sequence()-1))
		}
	}
	if known {
		return events
	}
	for _, event := range w.unplaced {
		if slices.ContainsFunc(c.rooms, func(room int) bool { return w.judge.RoomSuits(w.problem.Events[event].Course, room) }) {
			events = append(events, w.event(event))
		}
	}
	return events
}
