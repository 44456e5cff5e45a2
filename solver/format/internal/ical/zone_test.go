package ical_test

import (
	"testing"
	"time"

	reader "github.com/emersion/go-ical"

	"slotwise/solver/format/internal/ical"
	"slotwise/solver/model"
)

// offsetsOf reads a VTIMEZONE up to an instant, and returns the offset that it gives from each onset on.
func offsetsOf(t *testing.T, zone *reader.Component, end time.Time) map[time.Time]string {
	offsets := map[time.Time]string{}
	for _, part := range zone.Children {
		first, err := part.Props.DateTime(reader.PropDateTimeStart, time.UTC)
		check(t, err)
		onsets := []time.Time{first}
		set, err := part.RecurrenceSet(time.UTC)
		if check(t, err); set != nil {
			if onsets = set.Between(first, end, true); !onsets[0].Equal(first) {
				t.Errorf("the rule does not give its own start, %v", first)
			}
		}
		for _, onset := range onsets {
			instant, err := time.Parse(time.DateTime+"-0700", onset.Format(time.DateTime)+part.Props.Get(reader.PropTimezoneOffsetFrom).Value)
			check(t, err)
			offsets[instant] = part.Props.Get(reader.PropTimezoneOffsetTo).Value
		}
	}
	return offsets
}

func TestTheTimeZoneIsRightThroughoutTheTerm(t *testing.T) {
	// True marks the zones whose changes Outlook must be able to read: one of each kind, as yearly rules.
	for name, regular := range map[string]bool{
		"Europe/Prague": true, "Europe/Dublin": true, "America/St_Johns": true, "Australia/Lord_Howe": true, "Pacific/Auckland": true,
		"America/Santiago": false, "Africa/Casablanca": false, "Africa/Cairo": false, "Asia/Jerusalem": false, "America/Nuuk": false,
		"America/Asuncion": false, "Asia/Almaty": false, "Asia/Kathmandu": false, "UTC": false,
	} {
		zone, err := ical.LoadZone(name)
		check(t, err)
		location, err := time.LoadLocation(name)
		check(t, err)
		for i := range 24 {
			first := time.Date(2024, time.January, 1+53*i, 0, 0, 0, 0, location)
			end := first.AddDate(0, []int{3, 10, 26}[i%3], 0)
			calendar := export(t, &model.Problem{Week: model.DefaultWeek()}, nil, first.Format(time.DateOnly), end.Format(time.DateOnly), zone)
			component := calendar.Children[0]
			if parts := component.Children; regular && (len(parts) != 2 || parts[0].Name == parts[1].Name || parts[0].Props.Get("RRULE") == nil) {
				t.Errorf("%s from %v is no pair of rules", name, first)
			}
			offsets := offsetsOf(t, component, end.AddDate(1, 0, 0))
			// The offset is checked on both sides of each change.
			for at := first; !at.IsZero() && at.Before(end); _, at = at.ZoneBounds() {
				for _, instant := range []time.Time{at.Add(-time.Second), at, end} {
					if got, want := offsetAt(offsets, instant), instant.Format("-0700"); got != want {
						t.Fatalf("%s from %v: the offset at %v is %q", name, first, instant, got)
					}
				}
			}
		}
	}
}

func offsetAt(offsets map[time.Time]string, instant time.Time) string {
	var latest time.Time
	for onset := range offsets {
		if onset.After(latest) && !onset.After(instant) {
			latest = onset
		}
	}
	return offsets[latest]
}
