package ical

import (
	"fmt"
	"time"

	ics "github.com/arran4/golang-ical"

	"slotwise/internal/lazy"
)

const day = 24 * time.Hour

// Zone is a time zone. The zero value is none: times are floating, and read the same everywhere.
type Zone struct {
	name string
	// offset says how far the clocks are ahead of UTC at an instant.
	offset func(time.Time) time.Duration
}

var zoneName = lazy.Regexp(`^[A-Za-z][\w+-]*(/[\w+-]+)*$`)

// LoadZone finds a zone by its IANA name.
func LoadZone(name string) (Zone, error) {
	// Go's "Local" means nothing to whoever reads the file.
	if zoneName().MatchString(name) && name != "Local" {
		if offset, known := offsetsIn(name); known {
			return Zone{name, offset}, nil
		}
	}
	return Zone{}, fmt.Errorf("there is no time zone %q; expected a name such as Europe/Prague or America/New_York", name)
}

func (z Zone) parameters() []ics.PropertyParameter {
	if z.name == "" {
		return nil
	}
	return []ics.PropertyParameter{ics.WithTZID(z.name)}
}

// until writes a local time as the end of a recurrence, which must be in UTC if there is a zone.
func (z Zone) until(local time.Time) string {
	if z.name == "" {
		return local.Format(localTime)
	}
	// If the clocks change that night, this takes the offset from before they do.
	return local.Add(-z.offset(local.Add(-z.offset(local)-3*time.Hour))).Format(localTime) + "Z"
}

// change is a change of the clocks. It happens when the old ones show onset.
type change struct {
	onset    time.Time
	from, to time.Duration
}

// changes lists those between two instants. No zone changes its clocks and back within a week.
func (z Zone) changes(start, end time.Time) (all []change) {
	for from := z.offset(start); start.Before(end); start = start.Add(6 * day) {
		before, after := start, start.Add(6*day)
		to := z.offset(after)
		if to == from {
			continue
		}
		for after.Sub(before) > time.Second {
			if middle := before.Add(after.Sub(before) / 2).Truncate(time.Second); z.offset(middle) == from {
				before = middle
			} else {
				after = middle
			}
		}
		all, from = append(all, change{after.Add(from), from, to}), to
	}
	return all
}

// component writes a VTIMEZONE that is right throughout a term. Outlook reads only a pair
// of yearly rules, so the changes are listed one by one only if no such pair gives them.
func (z Zone) component(term Term) string {
	if z.name == "" {
		return ""
	}
	start, end := term.first.Add(-day), term.last.Add(2*day)
	zone, changes := ics.NewTimezone(z.name), z.changes(start, end.AddDate(1, 0, 0))
	if yearly(changes, start, end) {
		for _, c := range changes[:2] {
			rule := fmt.Sprintf("FREQ=YEARLY;BYMONTH=%d;BYDAY=%d%s", c.onset.Month(), c.week(), dayCode(c.onset.Weekday()))
			observe(zone, c.in(c.onset.Year()-1), rule)
		}
		return zone.Serialize(layout)
	}
	observe(zone, change{start.AddDate(-1, 0, 0), z.offset(start), z.offset(start)}, "")
	for _, c := range changes {
		if c.onset.Before(end) {
			observe(zone, c, "")
		}
	}
	return zone.Serialize(layout)
}

// yearly reports whether the first two changes, repeated each year from the one before, give all that there are from start to end.
func yearly(changes []change, start, end time.Time) bool {
	if len(changes) < 2 || changes[0].from != changes[1].to {
		return false
	}
	for i := -2; ; i++ {
		rule := changes[(i+2)%2]
		due := rule.in(rule.onset.Year() + (i+2)/2 - 1)
		happens := i >= 0 && i < len(changes) && changes[i].onset.Before(end)
		switch {
		case i < 0 && due.onset.Before(start):
		case !happens:
			return i >= 0 && !due.onset.Before(end)
		case due != changes[i]:
			return false
		}
	}
}

// week says which such weekday of its month the change is on: 1 to 4, or -1 for the last.
func (c change) week() int {
	if c.onset.AddDate(0, 0, 7).Month() != c.onset.Month() {
		return -1
	}
	return (c.onset.Day() + 6) / 7
}

// in returns the same change in another year.
func (c change) in(year int) change {
	month, earliest := c.onset.Month(), 7*c.week()-6
	if c.week() < 0 {
		month, earliest = month+1, -6
	}
	hour, minute, second := c.onset.Clock()
	c.onset = Term{first: time.Date(year, month, earliest, hour, minute, second, 0, time.UTC)}.firstOn(c.onset.Weekday())
	return c
}

func observe(zone *ics.VTimezone, c change, rule string) {
	var part ics.ComponentBase
	part.SetProperty(ics.ComponentPropertyDtStart, c.onset.Format(localTime))
	part.SetProperty(ics.ComponentProperty(ics.PropertyTzoffsetfrom), utcOffset(c.from))
	part.SetProperty(ics.ComponentProperty(ics.PropertyTzoffsetto), utcOffset(c.to))
	if rule != "" {
		part.AddRrule(rule)
	}
	if c.to > c.from {
		zone.Components = append(zone.Components, &ics.Daylight{ComponentBase: part})
	} else {
		zone.Components = append(zone.Components, &ics.Standard{ComponentBase: part})
	}
}

func utcOffset(offset time.Duration) string {
	return time.Time{}.In(time.FixedZone("", int(offset.Seconds()))).Format("-0700")
}
