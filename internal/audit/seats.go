package audit

import (
	"slices"

	"slotwise/solver/model"
)

// Seats compares the classes with their rooms and their limits.
type Seats struct {
	// OverRoom and OverLimit come with the furthest over first.
	OverRoom, OverLimit []Excess
	// Compared counts the classes whose size and whose room's seats are both known,
	// and Guessed those of them whose room's seats are a guess. Empty sums the seats that they leave.
	Compared, Guessed, Empty int
	// Limits counts the sections whose enrolment and limit are both known.
	Limits int
}

// Excess is more students than seats.
type Excess struct {
	// Name is the class's or the section's. A section with no time has no Events.
	Name            string
	Events          []int
	Students, Seats int
	Guessed         bool
	// Row is that of the schedule, or 0.
	Row int
}

func (a *Audit) countSeats(judge *model.Judge) {
	p, s := a.p, &a.Seats
	for event, place := range a.t {
		course := p.Events[event].Course
		if !place.Placed() || place.Room == model.None || p.Seating(place.Room) == model.SeatsUnknown || judge.Seats(course) == 0 {
			continue
		}
		meeting, guessed := judge.Meeting(event, place), p.Seating(place.Room) == model.SeatsGuessed
		if s.Compared, s.Empty = s.Compared+1, s.Empty+meeting.Spare; guessed {
			s.Guessed++
		}
		if meeting.Short > 0 {
			s.OverRoom = append(s.OverRoom, Excess{
				Name: p.EventName(event), Events: []int{event}, Students: judge.Seats(course), Seats: p.Rooms[place.Room].Capacity,
				Guessed: guessed, Row: a.rows[course],
			})
		}
	}
	a.checkLimits()
	for _, list := range [][]Excess{s.OverRoom, s.OverLimit} {
		slices.SortStableFunc(list, func(x, y Excess) int { return (y.Students - y.Seats) - (x.Students - x.Seats) })
	}
}

// checkLimits takes the schedule's own figures, and the scorer's word for the sections that those do not show to be over.
func (a *Audit) checkLimits() {
	p, s, meetings := a.p, &a.Seats, a.p.EventsByCourse()
	listed := make([]bool, len(p.Courses))
	if schedule := p.Schedule(); schedule != nil {
		seen := make([]bool, len(schedule.Sections))
		for _, row := range schedule.Rows {
			if row.Section == model.None || seen[row.Section] {
				continue
			}
			seen[row.Section] = true
			// A limit of 0 is how registrars say "by permission".
			section := &schedule.Sections[row.Section]
			if section.Limit <= 0 || section.Enrolled == model.None {
				continue
			}
			if s.Limits++; section.Enrolled > section.Limit {
				over := Excess{Name: section.Label(), Students: section.Enrolled, Seats: section.Limit, Row: row.Number}
				for _, course := range section.Classes {
					over.Events, listed[course] = append(over.Events, meetings[course]...), true
				}
				s.OverLimit = append(s.OverLimit, over)
			}
		}
	}
	positions := p.Positions()
	for _, course := range p.OverLimit() {
		if c := &p.Courses[course]; !listed[course] {
			s.OverLimit = append(s.OverLimit, Excess{
				Name: c.Name, Events: meetings[course], Students: p.Enrolment(c), Seats: p.SectionAt(positions[course]).Limit, Row: a.rows[course],
			})
		}
	}
}
