package model

import (
	"fmt"
	"slices"
)

// Problem is everything that a timetable has to respect.
type Problem struct {
	Name     string
	Week     Week
	Features []string
	Rooms    []Room
	Students []Student
	Teachers []Teacher
	Courses  []Course
	// Events lists the meetings course by course; see [EventsOf].
	Events  []Event
	Pins    []Pin
	Weights Weights
	// RankByDistance ranks partial timetables by the students in unplaced
	// events, as ITC-2007 does, rather than by the number of those events.
	RankByDistance bool
	// Numbered marks a problem whose names were made from indexes ("Event 3").
	Numbered bool

	// Weeks is the length of the term, or 0 for one repeating week.
	Weeks     int
	Offerings []Offering
	Rules     []Rule
	// Emphasis is nil where every cost counts once.
	Emphasis *Emphasis
	// Curricula marks a problem whose Students stand for curricula, not for people.
	Curricula bool
	// Term holds the term's first and last day, if they are known, and Holidays
	// the days without classes. Week 1 holds the first day. Only calendars use them.
	Term     Dates
	Holidays []Dates
	// Sheets is nil unless the problem's spreadsheets said more than the rest of it tells.
	Sheets *Sheets
}

// Dates is a run of days. From and To are the first and the last, as 2027-01-11.
type Dates struct {
	Name, From, To string
}

// Room is a place for one event at a time.
type Room struct {
	Name        string
	Capacity    int
	Features    []int
	Unavailable SlotSet

	Building string
	// Closed lists more times at which it is unavailable, which need not follow the periods.
	Closed []Time
	// Trips to other rooms need be listed at one end only.
	Trips []Trip
}

// Student is one person, or a cohort of Count people with the same courses.
type Student struct {
	Name        string
	Count       int
	Unavailable SlotSet

	// Cohort, if it is set, names the cohort that was cut into this group and others to fit its sections.
	Cohort string
}

// Teacher clashes as a student does, but takes no seat and has no soft cost.
type Teacher struct {
	Name        string
	Unavailable SlotSet
}

// Course holds what its meetings have in common. Its lists have no repeats.
type Course struct {
	Name, Title string
	Students    []int
	Teachers    []int
	Features    []int
	// Meetings a week. They fall on different days if the week has enough.
	Meetings int
	// Length of each meeting in periods, all in one room.
	Length int
	// Size, if not 0, replaces the enrolment when choosing a room.
	Size int
	// After lists the courses whose earliest meeting must end before this
	// course's earliest meeting starts.
	After       []int
	Unavailable SlotSet

	Department string
	// Times, if there are any, replace the week's periods and Length. A time is
	// unavailable if it overlaps a period that is.
	Times []TimeOption
	// Rooms, if there are any, are the rooms that suit it, whatever their seats and features.
	// Beside Within, they only say what its rooms cost.
	Rooms []RoomOption
	// NoRoom marks a course that needs no room. Its places have the room [None].
	NoRoom bool
	// Within, if it is not empty, lists the only rooms that it may use. They still need its seats and features.
	Within []int
	// Entry is nil unless its row in a spreadsheet said more than the rest of it tells.
	Entry *Entry
}

// Event is one weekly meeting of a course. Meeting counts from 0, and says
// nothing about the order of the meetings in the week.
type Event struct {
	Course, Meeting int
}

// Pin fixes an event's slot, its room, or both. The part left free is [None].
type Pin struct {
	Event, Slot, Room int
}

// Weights are the prices of the three soft costs; 0 turns one off.
type Weights struct {
	InARow, Single, EndOfDay int
}

// DefaultWeights counts each soft cost once, as the competitions do.
func DefaultWeights() Weights { return Weights{InARow: 1, Single: 1, EndOfDay: 1} }

// EventsOf lists the meetings of the courses, for [Problem.Events].
func EventsOf(courses []Course) []Event {
	events := make([]Event, 0, len(courses))
	for index, course := range courses {
		for meeting := range course.Meetings {
			events = append(events, Event{Course: index, Meeting: meeting})
		}
	}
	return events
}

// CourseOf returns the course that an event is a meeting of.
func (p *Problem) CourseOf(event int) *Course { return &p.Courses[p.Events[event].Course] }

// EventName names an event for people: "MATH101", or "MATH101 (2 of 3)".
func (p *Problem) EventName(event int) string {
	course := p.CourseOf(event)
	if course.Meetings == 1 {
		return course.Name
	}
	return fmt.Sprintf("%s (%d of %d)", course.Name, p.Events[event].Meeting+1, course.Meetings)
}

// Enrolment counts the people who attend a course.
func (p *Problem) Enrolment(course *Course) int {
	people := 0
	for _, student := range course.Students {
		people += p.Students[student].Count
	}
	return people
}

// Seats is the capacity that a course's room needs.
func (p *Problem) Seats(course *Course) int {
	if course.Size > 0 {
		return course.Size
	}
	return p.Enrolment(course)
}

// Barred returns the slots in which the course, or anyone in it, is unavailable.
func (p *Problem) Barred(course *Course) SlotSet {
	barred := course.Unavailable
	for _, teacher := range course.Teachers {
		barred = barred.Union(p.Teachers[teacher].Unavailable)
	}
	for _, student := range course.Students {
		barred = barred.Union(p.Students[student].Unavailable)
	}
	return barred
}

// Suits reports whether the room has the seats and every one of the features.
func (r *Room) Suits(seats int, features []int) bool {
	if r.Capacity < seats {
		return false
	}
	for _, feature := range features {
		if !slices.Contains(r.Features, feature) {
			return false
		}
	}
	return true
}

// EventsByStudent lists each student's events in rising order.
func (p *Problem) EventsByStudent() [][]int {
	return p.eventsBy(len(p.Students), func(c *Course) []int { return c.Students })
}

// EventsByTeacher lists each teacher's events in rising order.
func (p *Problem) EventsByTeacher() [][]int {
	return p.eventsBy(len(p.Teachers), func(c *Course) []int { return c.Teachers })
}

// EventsByCourse lists each course's events in rising order.
func (p *Problem) EventsByCourse() [][]int {
	lists := make([][]int, len(p.Courses))
	for index, event := range p.Events {
		lists[event.Course] = append(lists[event.Course], index)
	}
	return lists
}

func (p *Problem) eventsBy(people int, members func(*Course) []int) [][]int {
	lists, counts := make([][]int, people), make([]int, people)
	for event := range p.Events {
		for _, person := range members(p.CourseOf(event)) {
			counts[person]++
		}
	}
	for person, count := range counts {
		lists[person] = slices.Grow(lists[person], count)
	}
	for event := range p.Events {
		for _, person := range members(p.CourseOf(event)) {
			lists[person] = append(lists[person], event)
		}
	}
	return lists
}
