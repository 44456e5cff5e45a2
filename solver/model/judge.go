package model

import (
	"cmp"

	"slotwise/solver/internal/rule"
)

// Judge answers, from scratch, what a problem's rules say of a timetable. The
// scorer, the general engine and the diagnosis all ask it. The problem must not
// change while it is in use, and it is not safe for concurrent use.
type Judge struct {
	p      *Problem
	travel *Travel
	// By course.
	seats       []int
	barred      []SlotSet
	mayOverfill []bool
	// lastPeriods holds each day's last period.
	lastPeriods SlotSet
	onPeriods   bool
	checks      []Check
	meetings    []Meeting
}

// Meeting is a placed event as the rules see it.
type Meeting = rule.Meeting

// Judge prepares to judge timetables of a valid problem.
func (p *Problem) Judge() *Judge {
	j := &Judge{p: p, travel: p.Travel(), seats: make([]int, len(p.Courses)), barred: make([]SlotSet, len(p.Courses))}
	j.onPeriods = p.OnPeriods()
	for i := range p.Courses {
		j.seats[i], j.barred[i] = p.Seats(&p.Courses[i]), p.Barred(&p.Courses[i])
	}
	for _, offering := range p.Offerings {
		asking := p.Enrolment(&Course{Students: offering.Students})
		for section := range offering.Sections() {
			j.seats[section.Course] = cmp.Or(p.Courses[section.Course].Size, min(section.Limit, asking))
		}
	}
	j.mayOverfill = p.covered(len(p.Courses), func(r *Rule, kind *rule.Kind) bool {
		return kind == &rule.Overfull && !r.Must && r.For <= ForEachCourse
	})
	for _, day := range p.Week.Days() {
		j.lastPeriods.Add(day.First + day.Periods - 1)
	}
	return j
}

// Seats is the capacity that a course's room needs. A section with no Size needs
// seats for as many as could join it, so that its room does not depend on who does.
func (j *Judge) Seats(course int) int { return j.seats[course] }

// MayOverfill reports whether a wish lets a course into rooms that are too small.
func (j *Judge) MayOverfill(course int) bool { return j.mayOverfill[course] }

// Travel returns the minutes between the rooms.
func (j *Judge) Travel() *Travel { return j.travel }

// Meeting describes an event at a real place.
func (j *Judge) Meeting(event int, place Place) Meeting {
	p := j.p
	m := p.When(event, place.Slot).meeting()
	// Rules that order days go by the week as it is listed, which need not start on Monday.
	first := uint8(DaysOf(p.Week[0].Day))
	m.Days = m.Days/first | m.Days%first*(1<<MaxDays/first)
	m.Late = p.Meets(event, place.Slot, j.lastPeriods)
	if j.onPeriods {
		m.Further = uint8(p.CourseOf(event).Length - 1)
	}
	j.Furnish(&m, event, place.Room)
	return m
}

// Furnish fills in the parts of a meeting that do not depend on its time.
func (j *Judge) Furnish(m *Meeting, event, room int) {
	m.Event, m.Room, m.Of, m.Short, m.Spare = event, room, j.p.CourseOf(event).Meetings, 0, 0
	if room != None {
		spare := j.p.Rooms[room].Capacity - j.seats[j.p.Events[event].Course]
		m.Short, m.Spare = max(0, -spare), max(0, spare)
	}
}

// Broken counts how far a timetable breaks a check: in pairs, days, seats or
// whatever else its kind counts. It is 0 if the check holds.
func (j *Judge) Broken(c *Check, t Timetable) int {
	return j.broken(c, t, func(event int) Meeting { return j.Meeting(event, t[event]) })
}

// BrokenAmong is [Judge.Broken] for a caller that asks often, and keeps the
// [Judge.Meeting] of each placed event.
func (j *Judge) BrokenAmong(c *Check, t Timetable, meetings []Meeting) int {
	return j.broken(c, t, func(event int) Meeting { return meetings[event] })
}

func (j *Judge) broken(c *Check, t Timetable, meeting func(event int) Meeting) int {
	j.meetings = j.meetings[:0]
	for _, event := range c.Events {
		if t[event].Placed() {
			m := meeting(event)
			m.Rank, m.Avoided = c.Rank(event), c.kind.Periods && j.Avoids(c, event, t[event])
			j.meetings = append(j.meetings, m)
		}
	}
	if c.Rule.Must && c.kind.Mendable && len(j.meetings) < max(1, len(c.Events)) {
		return 0
	}
	if c.Pairwise() && c.members != nil {
		return j.brokenPairs(c)
	}
	return c.kind.Broken(j.meetings, c.Rule.Values, max(1, j.p.Weeks), j.travel)
}

func (j *Judge) brokenPairs(c *Check) int {
	broken := 0
	for a := range j.meetings {
		for b := a + 1; b < len(j.meetings); b++ {
			if !j.PairHolds(c, &j.meetings[a], &j.meetings[b]) {
				broken++
			}
		}
	}
	return broken
}

// Avoids reports whether an event at a real place would meet in a check's periods, and in its room if it is for one.
func (j *Judge) Avoids(c *Check, event int, place Place) bool {
	return (c.Rule.For != ForEachRoom || place.Room == c.Subject) && j.p.Meets(event, place.Slot, c.Rule.Periods)
}

// Cost is what a check that is broken so far adds to the soft cost. It is 0 for a must.
func (j *Judge) Cost(c *Check, broken int) int {
	if c.Rule.Must {
		return 0
	}
	return c.Factor() * c.kind.Cost(broken, c.Rule.Weight, max(1, j.p.Weeks))
}

// Factor is what [Judge.Cost] multiplies a wish by: its emphasis, and the people in its cohort.
func (c *Check) Factor() int { return c.factor * c.people }

// PairHolds reports whether two meetings keep a [Check.Pairwise] check, a being the earlier in its Events.
func (j *Judge) PairHolds(c *Check, a, b *Meeting) bool {
	return c.kind.Pair(a, b, j.travel.Between(a.Room, b.Room), c.Rule.Values) || !c.Relates(a.Event, b.Event)
}
