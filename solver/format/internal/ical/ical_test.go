package ical_test

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	ics "github.com/arran4/golang-ical"

	"slotwise/solver/format"
	"slotwise/solver/format/internal/ical"
	"slotwise/solver/generate"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

const floating = "20060102T150405"

// occurrences expands a weekly event as a calendar program does.
func occurrences(t *testing.T, event *ics.VEvent) (all []string) {
	value := func(name ics.ComponentProperty) string { return event.GetProperty(name).Value }
	parse := func(stamp string) time.Time {
		at, err := time.Parse(floating, stamp)
		if err != nil {
			t.Fatal(err)
		}
		return at
	}
	start, end := parse(value(ics.ComponentPropertyDtStart)), parse(value(ics.ComponentPropertyDtEnd))
	code := func(at time.Time) string { return strings.ToUpper(at.Weekday().String()[:2]) }
	rule := map[string]string{"BYDAY": code(start)}
	for part := range strings.SplitSeq(value(ics.ComponentPropertyRrule), ";") {
		name, setting, _ := strings.Cut(part, "=")
		rule[name] = setting
	}
	for at := start; !at.After(parse(rule["UNTIL"])); at = at.AddDate(0, 0, 1) {
		skipped := slices.ContainsFunc(event.GetProperties(ics.ComponentPropertyExdate), func(p *ics.IANAProperty) bool { return parse(p.Value).Equal(at) })
		if (at.Equal(start) || slices.Contains(strings.Split(rule["BYDAY"], ","), code(at))) && !skipped {
			all = append(all, fmt.Sprint(strings.Fields(value(ics.ComponentPropertySummary))[:2], at, end.Sub(start)))
		}
	}
	return all
}

func TestACalendarHasEachClassOnItsDaysInItsWeeksButForHolidays(t *testing.T) {
	monday := time.Date(2027, time.March, 1, 0, 0, 0, 0, time.UTC)
	for seed := range uint64(40) {
		p := testproblem.Term(seed)
		if seed%4 == 0 {
			p, _, _ = generate.University(generate.UniversityOptions{Meetings: 20, Rooms: 4, Seed: seed})
		}
		p.Offerings = nil
		timetable, first := testproblem.Scatter(p, seed), monday.AddDate(0, 0, int(seed%7))
		// A repeating week has no end of its own.
		weeks, last := cmp.Or(p.Weeks, 3), []string{"", "2030-01-01"}[seed%2]
		if p.Weeks == 0 {
			last = "2027-03-21"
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
					want = append(want, fmt.Sprint(strings.Fields(course.Name), date.Add(minutes(when.Start)), minutes(when.End-when.Start)))
				}
			}
		}
		var file bytes.Buffer
		term, _ := ical.ParseTerm(first.Format(time.DateOnly), last)
		if err := ical.Write(&file, p, timetable, format.Selection{}, term); err != nil {
			t.Fatal(err)
		}
		calendar, err := ics.ParseCalendar(&file)
		if err != nil {
			t.Fatal(err)
		}
		for _, event := range calendar.Events() {
			got = append(got, occurrences(t, event)...)
		}
		if !slices.Equal(got, want) || len(calendar.Events())+len(calendar.Todos()) != len(p.Events) {
			t.Fatalf("seed %d:\ngot  %v\nwant %v", seed, got, want)
		}
	}
}

func minutes(clock model.Clock) time.Duration { return time.Duration(clock) * time.Minute }
