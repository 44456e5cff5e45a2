package ical_test

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"time"
	_ "time/tzdata"

	reader "github.com/emersion/go-ical"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/ical"
	"slotwise/solver/generate"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

// export writes everything, and reads it with a library that shares nothing with the writer's.
func export(t *testing.T, p *model.Problem, timetable model.Timetable, first, last string, zone ical.Zone) *reader.Calendar {
	t.Helper()
	term, err := ical.ParseTerm(first, last)
	check(t, err)
	calendars, err := ical.Together(p, timetable, format.Selection{})
	check(t, err)
	var file bytes.Buffer
	check(t, ical.NewWriter(p, timetable, ical.Edition{Term: term, Zone: zone, Sent: ical.ParseSent("")}).Write(&file, calendars[0]))
	calendar, err := reader.NewDecoder(&file).Decode()
	check(t, err)
	// The encoder checks that each component has the properties that it must, once.
	check(t, reader.NewEncoder(io.Discard).Encode(calendar))
	return calendar
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// occurrences expands an event as a calendar program does.
func occurrences(t *testing.T, event reader.Event) (all []string) {
	if status, _ := event.Status(); status == reader.EventCancelled {
		return nil
	}
	start, err := event.DateTimeStart(time.UTC)
	check(t, err)
	end, err := event.DateTimeEnd(time.UTC)
	check(t, err)
	set, err := event.RecurrenceSet(time.UTC)
	check(t, err)
	for _, at := range set.All() {
		all = append(all, fmt.Sprint(strings.Fields(event.Props.Get(reader.PropSummary).Value)[:2], at, end.Sub(start)))
	}
	return all
}

func TestACalendarHasEachClassOnItsDaysInItsWeeksButForHolidays(t *testing.T) {
	// The clocks change on 14 March in New York, on 28 March in Prague, and on 4 April in the south.
	for _, name := range []string{"", "America/New_York", "Europe/Prague", "Australia/Sydney", "America/Santiago"} {
		t.Run(name, func(t *testing.T) { checkOccurrences(t, name) })
	}
}

func checkOccurrences(t *testing.T, zoneName string) {
	location, err := time.LoadLocation(zoneName)
	check(t, err)
	zone, _ := ical.LoadZone(zoneName)
	monday := time.Date(2027, time.March, 1, 0, 0, 0, 0, time.UTC)
	for seed := range uint64(40) {
		p := testproblem.Term(seed)
		if seed%4 == 0 {
			p, _, _ = generate.University(generate.UniversityOptions{Meetings: 20, Rooms: 4, Seed: seed})
		}
		p.Offerings = nil
		timetable, first := testproblem.Scatter(p, seed), monday.AddDate(0, 0, int(seed%7))
		// A repeating week has no end of its own.
		weeks, last := cmp.Or(p.Weeks, 6), []string{"", "2030-01-01"}[seed%2]
		if p.Weeks == 0 {
			last = "2027-04-11"
		}
		if seed%3 > 0 {
			p.Holidays = []model.Dates{{From: "2027-02-20", To: "2027-03-02"}, {From: "2027-03-10", To: "2027-03-15"}}
		}
		holiday := func(day int) bool { return p.Holidays != nil && (day < 2 || day >= 9 && day <= 14) }
		var want, got []string
		for event, place := range timetable {
			course := p.CourseOf(event)
			course.Name = fmt.Sprint("Course ", p.Events[event].Course)
			for day := 0; place.Placed() && day < 7*weeks; day++ {
				when, date := p.When(event, place.Slot), monday.AddDate(0, 0, day)
				if when.Days.Has(date.Weekday()) && (p.Weeks == 0 || when.Weeks.Has(day/7)) && !date.Before(first) && !holiday(day) {
					at := func(clock model.Clock) time.Time {
						return time.Date(date.Year(), date.Month(), date.Day(), 0, int(clock), 0, 0, location)
					}
					want = append(want, fmt.Sprint(strings.Fields(course.Name), at(when.Start), at(when.End).Sub(at(when.Start))))
				}
			}
		}
		calendar := export(t, p, timetable, first.Format(time.DateOnly), last, zone)
		for _, event := range calendar.Events() {
			got = append(got, occurrences(t, event)...)
		}
		if !slices.Equal(got, want) || len(calendar.Events()) != len(p.Events) {
			t.Fatalf("seed %d:\ngot  %v\nwant %v", seed, got, want)
		}
	}
}
