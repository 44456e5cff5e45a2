package model

import (
	"errors"
	"fmt"
	"slices"
)

// Limits on a problem, well above real use. Readers refuse anything larger.
const (
	MaxEvents   = 50_000
	MaxRooms    = 2_000
	MaxStudents = 200_000
	MaxFeatures = 2_000
	// MaxPeople bounds a cohort's count, a course's size and a room's capacity.
	MaxPeople = 1_000_000
	MaxWeight = 100
)

// Validate checks that the problem is well formed: within the limits, and with
// every index pointing at something. The rest of the library assumes that it is.
func (p *Problem) Validate() error {
	for _, check := range []func() error{
		p.validateLimits, p.Week.validate, p.validateResources, p.validateCourses, p.validatePins,
		p.validatePlaces, p.validateOfferings, p.validateRules, p.validateSheets,
	} {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

func within(index, count int) bool { return index >= 0 && index < count }

func (p *Problem) validateLimits() error {
	for _, limit := range []struct {
		what        string
		value, most int
	}{
		{"number of events", len(p.Events), MaxEvents},
		{"number of rooms", len(p.Rooms), MaxRooms},
		{"number of students", len(p.Students), MaxStudents},
		{"number of features", len(p.Features), MaxFeatures},
		{"weight of classes in a row", p.Weights.InARow, MaxWeight},
		{"weight of a single class", p.Weights.Single, MaxWeight},
		{"weight of the last period", p.Weights.EndOfDay, MaxWeight},
	} {
		if !within(limit.value, limit.most+1) {
			return fmt.Errorf("the %s is %d; expected 0 to %d", limit.what, limit.value, limit.most)
		}
	}
	return nil
}

func (w Week) validate() error {
	if len(w) == 0 {
		return errors.New("the week has no periods")
	}
	for slot, period := range w {
		if !within(int(period.Day), MaxDays) || period.Start < 0 || period.End <= period.Start || period.End > endOfDay {
			return fmt.Errorf("period %d of the week is not a span of time within one day", slot+1)
		}
		if slot > 0 && w[slot-1].Day == period.Day && period.Start < w[slot-1].End {
			return fmt.Errorf("the period at %s starts before the one before it ends", w.Label(slot))
		}
	}
	var seen [MaxDays]bool
	for _, day := range w.Days() {
		if seen[day.Weekday] {
			return fmt.Errorf("the periods of %s are not listed together", day.Weekday)
		}
		seen[day.Weekday] = true
		if day.Periods > MaxPeriodsPerDay {
			return fmt.Errorf("%s has %d periods; expected at most %d", day.Weekday, day.Periods, MaxPeriodsPerDay)
		}
	}
	return nil
}

func (p *Problem) validateResources() error {
	features := newIndexCheck(len(p.Features))
	for _, room := range p.Rooms {
		if !within(room.Capacity, MaxPeople+1) || !features.ok(room.Features) {
			return fmt.Errorf("room %q has a capacity outside 0 to %d, or an unknown or repeated feature", room.Name, MaxPeople)
		}
	}
	for _, student := range p.Students {
		if !within(student.Count-1, MaxPeople) {
			return fmt.Errorf("student %q has a count of %d; expected 1 to %d", student.Name, student.Count, MaxPeople)
		}
	}
	return nil
}

func (p *Problem) validateCourses() error {
	students, teachers := newIndexCheck(len(p.Students)), newIndexCheck(len(p.Teachers))
	features, courses := newIndexCheck(len(p.Features)), newIndexCheck(len(p.Courses))
	meetings := 0
	for i := range p.Courses {
		c := &p.Courses[i]
		if !within(c.Meetings-1, MaxSlots) || !within(c.Length-1, MaxPeriodsPerDay) || !within(c.Size, MaxPeople+1) {
			return fmt.Errorf("course %q needs 1 to %d meetings of 1 to %d periods, and a size of 0 to %d",
				c.Name, MaxSlots, MaxPeriodsPerDay, MaxPeople)
		}
		if !students.ok(c.Students) || !teachers.ok(c.Teachers) || !features.ok(c.Features) || !courses.ok(c.After) {
			return fmt.Errorf("course %q lists an unknown or repeated student, teacher, feature or earlier course", c.Name)
		}
		meetings += c.Meetings
	}
	if meetings != len(p.Events) || !slices.Equal(p.Events, EventsOf(p.Courses)) {
		return errors.New("the events are not the meetings of the courses, in order")
	}
	return nil
}

func (p *Problem) validatePins() error {
	pinned := make([]bool, len(p.Events))
	for _, pin := range p.Pins {
		if !within(pin.Event, len(p.Events)) || !within(pin.Slot-None, p.Slots(pin.Event)+1) || !within(pin.Room-None, len(p.Rooms)+1) {
			return fmt.Errorf("a pin names event %d, slot %d and room %d, which do not all exist", pin.Event, pin.Slot, pin.Room)
		}
		if pinned[pin.Event] {
			return fmt.Errorf("%s has two pins; expected at most one", p.EventName(pin.Event))
		}
		pinned[pin.Event] = true
	}
	return nil
}

// indexCheck tests many lists for range and repeats without clearing between them.
type indexCheck struct {
	lastList []int
	list     int
}

func newIndexCheck(count int) *indexCheck { return &indexCheck{lastList: make([]int, count)} }

func (c *indexCheck) ok(indexes []int) bool {
	c.list++
	for _, index := range indexes {
		if !within(index, len(c.lastList)) || c.lastList[index] == c.list {
			return false
		}
		c.lastList[index] = c.list
	}
	return true
}
