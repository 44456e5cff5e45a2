package diagnose

import (
	"fmt"
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// mostViolations are listed one by one. A timetable with everything in one slot
// would otherwise list every pair of events.
const mostViolations = 2000

// Violation is one broken hard constraint, or one clashing pair of events however many people they share.
type Violation struct {
	Message string `json:"message"`
	// Events is empty in the one entry for the students who are in no section yet.
	// If there is such an entry, it is the first.
	Events []int `json:"events"`
}

// Violations lists what a timetable breaks, and is empty exactly if its hard
// score is 0. After 2,000, one last entry holds the events of all the rest.
func Violations(p *model.Problem, t model.Timetable) []Violation { return NewIndex(p, t).Violations() }

// Violations is the function [Violations] for the indexed timetable.
func (x *Index) Violations() []Violation {
	a := &audit{Index: x, found: []Violation{}, inRest: make([]bool, len(x.timetable))}
	a.checkSections()
	for event, place := range x.timetable {
		if place.Placed() {
			a.checkPlace(event, place)
		}
	}
	if x.rules == nil {
		a.checkPeriods()
	} else {
		a.checkOverlaps()
		a.checkMusts()
	}
	if a.rest != nil {
		slices.Sort(a.rest)
		a.found = append(a.found, Violation{"More rules are broken by " + a.events(a.rest) + ".", a.rest})
	}
	return a.found
}

type audit struct {
	*Index
	found  []Violation
	rest   []int
	inRest []bool
}

func (a *audit) report(message func() string, events ...int) {
	if len(a.found) < mostViolations {
		a.found = append(a.found, Violation{sentence(message()), append([]int{}, events...)})
		return
	}
	for _, event := range events {
		if !a.inRest[event] {
			a.inRest[event], a.rest = true, append(a.rest, event)
		}
	}
}

func (a *audit) checkPlace(event int, place model.Place) {
	faults := append(a.barred(event, place.Slot), a.unfit(event, place)...)
	if pin := a.pins[event]; !pin.Allows(place) {
		faults = append(faults, "it is pinned to "+a.pin(pin))
	}
	for _, fault := range faults {
		a.report(func() string {
			return fmt.Sprintf("%s is at %s, but %s", a.p.EventName(event), a.place(event, place), fault)
		}, event)
	}
}

func (a *audit) checkPeriods() {
	a.checkRooms()
	a.checkPeople()
	for course := range a.p.Courses {
		a.checkMeetings(course)
		a.checkOrder(course)
	}
}

// startsAt reports whether any of the events starts at a slot. An overlap is told only there, and so only once.
func (a *audit) startsAt(slot int, events ...int) bool {
	return slices.ContainsFunc(events, func(event int) bool { return a.timetable[event].Slot == slot })
}

func (a *audit) checkRooms() {
	for room := range a.p.Rooms {
		for slot := range a.p.Week {
			if events := a.byCell[a.cell(slot, room)]; len(events) > 1 && a.startsAt(slot, events...) {
				a.report(func() string {
					return fmt.Sprintf("%s are %s in %s at %s", a.events(events), words.Agree(len(events)-1, "both", "all"), a.room(room), a.p.Week.Label(slot))
				}, events...)
			}
		}
	}
}

// checkPeople seats each slot's events in turn, and notes whom each finds already busy.
func (a *audit) checkPeople() {
	studentIn, teacherIn := make([][]int, len(a.p.Students)), make([][]int, len(a.p.Teachers))
	told := make([]int, len(a.timetable))
	turn := 0
	for slot, events := range a.bySlot {
		seat := func(event int, people []int, busy [][]int) {
			for _, person := range people {
				for _, other := range busy[person] {
					if told[other] != turn && a.p.Events[other].Course != a.p.Events[event].Course && a.startsAt(slot, event, other) {
						told[other] = turn
						a.reportClash(other, event, slot)
					}
				}
				busy[person] = append(busy[person], event)
			}
		}
		for _, event := range events {
			turn++
			seat(event, a.p.CourseOf(event).Teachers, teacherIn)
			seat(event, a.p.CourseOf(event).Students, studentIn)
		}
		for _, busy := range [][][]int{studentIn, teacherIn} {
			for person := range busy {
				busy[person] = busy[person][:0]
			}
		}
	}
}

func (a *audit) reportClash(first, second, slot int) {
	a.report(func() string {
		return fmt.Sprintf("%s and %s are both at %s, but share %s",
			a.p.EventName(first), a.p.EventName(second), a.p.Week.Label(slot), a.people(a.shared(first, second)))
	}, first, second)
}

func (a *audit) checkMeetings(course int) {
	week, t := a.p.Week, a.timetable
	events := a.placed(a.meetings[course])
	for i, second := range events {
		for _, first := range events[:i] {
			overlap := t[first].Slot < a.end(second) && t[second].Slot < a.end(first)
			if overlap || len(a.meetings[course]) <= a.days && week[t[first].Slot].Day == week[t[second].Slot].Day {
				a.report(func() string {
					if overlap {
						return fmt.Sprintf("%s meets twice at %s", a.course(course), week.Label(max(t[first].Slot, t[second].Slot)))
					}
					return fmt.Sprintf("%s meets twice on %s", a.course(course), week[t[first].Slot].Day)
				}, first, second)
			}
		}
	}
}

func (a *audit) checkOrder(course int) {
	week, t := a.p.Week, a.timetable
	soonest := model.None
	for _, event := range a.meetings[course] {
		if t[event].Placed() && (soonest == model.None || t[event].Slot < t[soonest].Slot) {
			soonest = event
		}
	}
	if soonest == model.None {
		return
	}
	for _, earlier := range a.p.Courses[course].After {
		if first, complete := a.firstOver(earlier, model.None); complete && a.end(first) > t[soonest].Slot {
			a.report(func() string {
				return fmt.Sprintf("%s (%s) must come after %s (%s)", a.course(course), week.Label(t[soonest].Slot), a.course(earlier), week.Label(t[first].Slot))
			}, slices.Compact([]int{first, soonest})...)
		}
	}
}
