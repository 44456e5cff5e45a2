package model

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"slotwise/solver/internal/rule"
)

// Limits on a term, well above real use.
const (
	MaxWeeks = 64
	// MaxTimes bounds one course's own times, and MaxOptions the times and rooms of all courses together.
	MaxTimes   = 20_000
	MaxOptions = 5_000_000
	// MaxRules bounds the rules, and MaxRulePairs the pairs of classes that those for courses relate.
	MaxRules     = 200_000
	MaxRulePairs = 20_000_000
	// MaxCost bounds the cost of a time or a room, and a rule's weight and values. MaxEmphasis bounds their multipliers.
	MaxCost     = 100_000
	MaxEmphasis = 10_000
)

func (p *Problem) validTime(t Time) bool {
	return t.Days != 0 && t.Days < 1<<MaxDays && t.Weeks != 0 && t.Weeks&^p.AllWeeks() == 0 && t.Start >= 0 && t.Start < t.End && t.End <= endOfDay
}

func (p *Problem) validatePlaces() error {
	if !within(p.Weeks, MaxWeeks+1) {
		return fmt.Errorf("the term has %d weeks; expected at most %d", p.Weeks, MaxWeeks)
	}
	for _, dates := range append([]Dates{p.Term}, p.Holidays...) {
		_, from := time.Parse(time.DateOnly, dates.From)
		_, to := time.Parse(time.DateOnly, dates.To)
		if dates != (Dates{}) && (from != nil || to != nil || dates.To < dates.From) {
			return fmt.Errorf("the dates %q to %q are not a first and a last day, as 2027-01-11", dates.From, dates.To)
		}
	}
	if e := p.Emphases(); min(e.Times, e.Rooms, e.Rules) < 0 || max(e.Times, e.Rooms, e.Rules) > MaxEmphasis {
		return fmt.Errorf("the emphasis on times, rooms and rules is %d, %d and %d; expected 0 to %d", e.Times, e.Rooms, e.Rules, MaxEmphasis)
	}
	for _, room := range p.Rooms {
		if slices.ContainsFunc(room.Closed, func(t Time) bool { return !p.validTime(t) }) {
			return fmt.Errorf("room %q is closed at a time that is not a span of a day of the term", room.Name)
		}
		if slices.ContainsFunc(room.Trips, func(t Trip) bool { return !within(t.Room, len(p.Rooms)) || !within(t.Minutes, int(endOfDay)+1) }) {
			return fmt.Errorf("room %q has a trip to an unknown room, or one of over a day", room.Name)
		}
	}
	options, rooms := 0, newIndexCheck(len(p.Rooms))
	var own []int
	for i := range p.Courses {
		c := &p.Courses[i]
		if len(c.Times) > MaxTimes || slices.ContainsFunc(c.Times, func(t TimeOption) bool { return !p.validTime(t.Time) || !within(t.Cost, MaxCost+1) }) {
			return fmt.Errorf("course %q needs at most %d times, each a span of a day of the term with a cost of 0 to %d", c.Name, MaxTimes, MaxCost)
		}
		own = own[:0]
		for _, option := range c.Rooms {
			own = append(own, option.Room)
		}
		if !rooms.ok(own) || c.NoRoom && len(own) > 0 || slices.ContainsFunc(c.Rooms, func(r RoomOption) bool { return !within(r.Cost, MaxCost+1) }) {
			return fmt.Errorf("course %q lists a room that is unknown, repeated or not needed, or whose cost is outside 0 to %d", c.Name, MaxCost)
		}
		if !rooms.ok(c.Within) {
			return fmt.Errorf("course %q is kept to an unknown or repeated room", c.Name)
		}
		options += len(c.Times) + len(c.Rooms)
	}
	if options > MaxOptions {
		return fmt.Errorf("the courses list %d times and rooms; expected at most %d", options, MaxOptions)
	}
	return nil
}

func (p *Problem) validateOfferings() error {
	students, kept, seen := newIndexCheck(len(p.Students)), newIndexCheck(len(p.Students)), make([]bool, len(p.Courses))
	for _, offering := range p.Offerings {
		if !students.ok(offering.Students) || len(offering.Configurations) == 0 {
			return fmt.Errorf("course %q has no configuration, or is asked for by an unknown or repeated student", offering.Name)
		}
		for section := range offering.Sections() {
			if !kept.ok(section.Kept) || slices.ContainsFunc(section.Kept, func(student int) bool { return students.lastList[student] != students.list }) {
				return fmt.Errorf("course %q keeps a student in a section twice, or one who did not ask for it", offering.Name)
			}
		}
		for _, configuration := range offering.Configurations {
			if err := configuration.validate(seen); err != nil {
				return fmt.Errorf("course %q %w", offering.Name, err)
			}
		}
	}
	return nil
}

// validate marks the courses of its sections as seen.
func (c Configuration) validate(seen []bool) error {
	if len(c.Parts) == 0 || slices.ContainsFunc(c.Parts, func(part Part) bool { return len(part.Sections) == 0 }) {
		return errors.New("has a configuration with no part, or a part with no section")
	}
	parents := map[int]int{}
	for _, part := range c.Parts {
		for _, section := range part.Sections {
			if !within(section.Course, len(seen)) || seen[section.Course] || !within(section.Limit, MaxPeople+1) {
				return fmt.Errorf("has a section that is unknown or repeated, or whose limit is outside 0 to %d", MaxPeople)
			}
			seen[section.Course], parents[section.Course] = true, section.Parent
		}
	}
	for _, parent := range parents {
		for depth := 1; parent != None; depth++ {
			var known bool
			if parent, known = parents[parent]; !known || depth >= len(c.Parts) {
				return errors.New("has a section whose parent is not in another part of its configuration")
			}
		}
	}
	return nil
}

func (p *Problem) validateRules() error {
	if len(p.Rules) > MaxRules {
		return fmt.Errorf("there are %d rules; expected at most %d", len(p.Rules), MaxRules)
	}
	courses, pairs := newIndexCheck(len(p.Courses)), 0
	subjects := [...]*indexCheck{courses, courses, ForEachStudent: newIndexCheck(len(p.Students)), ForEachTeacher: newIndexCheck(len(p.Teachers)), ForEachRoom: newIndexCheck(len(p.Rooms))}
	for i, r := range p.Rules {
		switch kind := rule.Named(r.Kind); {
		case kind == nil:
			return fmt.Errorf("rule %d is of the unknown kind %q", i+1, r.Kind)
		case len(r.Values) != len(kind.Values) || slices.ContainsFunc(append(slices.Clip(r.Values), r.Weight), func(v int) bool { return !within(v, MaxCost+1) }):
			return fmt.Errorf("rule %d (%s) needs %d values and a weight, each from 0 to %d", i+1, r.Kind, len(kind.Values), MaxCost)
		case int(r.For) >= len(subjects) || !subjects[r.For].ok(r.Of):
			return fmt.Errorf("rule %d (%s) is for an unknown or repeated course, student or teacher", i+1, r.Kind)
		case kind == &rule.Clash && r.For != ForEachStudent:
			return fmt.Errorf("rule %d (%s) is not for students, whose clashes alone can be tolerated", i+1, r.Kind)
		case r.For == ForEachRoom && (!kind.Periods || r.Must):
			return fmt.Errorf("rule %d (%s) is for rooms, which can only wish to avoid some periods", i+1, r.Kind)
		case len(r.Sizes) > 0 && (r.For != ForCourses || !partsInto(r.Sizes, len(r.Of))):
			return fmt.Errorf("rule %d (%s) has items that do not add up to its courses", i+1, r.Kind)
		case r.For == ForCourses:
			meetings := 0
			for _, course := range r.Of {
				meetings += p.Courses[course].Meetings
			}
			pairs += meetings * (meetings - 1) / 2
		}
	}
	if pairs > MaxRulePairs {
		return fmt.Errorf("the rules relate %d pairs of classes; expected at most %d", pairs, MaxRulePairs)
	}
	return nil
}

func partsInto(sizes []int, total int) bool {
	for _, size := range sizes {
		if size < 1 || size > total {
			return false
		}
		total -= size
	}
	return total == 0
}

// ValidateSectioning checks that a sectioning is nil, or lists known students
// for each course, without repeats. It says nothing about limits.
func (p *Problem) ValidateSectioning(s Sectioning) error {
	if s != nil && len(s) != len(p.Courses) {
		return fmt.Errorf("the sectioning has %d courses, but the problem has %d", len(s), len(p.Courses))
	}
	students := newIndexCheck(len(p.Students))
	for course, members := range s {
		if !students.ok(members) {
			return fmt.Errorf("%s has an unknown or repeated student", p.Courses[course].Name)
		}
	}
	return nil
}
