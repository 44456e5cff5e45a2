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
	a.checkRooms()
	a.checkMusts()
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

// checkRooms reports the events that take one period of a room together, and any others in pairs.
func (a *audit) checkRooms() {
	for room, events := range a.byRoom {
		var crowded model.SlotSet
		for i, second := range events {
			for _, first := range events[:i] {
				switch {
				case a.at[first].Apart(&a.at[second], 0):
				case a.takePeriods(first, second):
					crowded.Add(max(a.timetable[first].Slot, a.timetable[second].Slot))
				default:
					a.report(func() string {
						return fmt.Sprintf("%s and %s overlap in %s", a.timed(first), a.timed(second), a.room(room))
					}, first, second)
				}
			}
		}
		for slot := range crowded.All() {
			crowd := slices.DeleteFunc(slices.Clone(events), func(event int) bool {
				return !a.takePeriods(event) || !a.p.Week.Touched(a.p.When(event, a.timetable[event].Slot)).Has(slot)
			})
			a.report(func() string {
				return fmt.Sprintf("%s are %s in %s at %s", a.events(crowd), words.Agree(len(crowd)-1, "both", "all"), a.room(room), a.p.Week.Label(slot))
			}, crowd...)
		}
	}
}

// checkMusts reports each broken pair once for its rule, and a clash once for all the people in it.
func (a *audit) checkMusts() {
	type pair struct {
		rule          *model.Rule
		first, second int
	}
	told := map[pair]bool{}
	for i := range a.rules.checks {
		switch c := &a.rules.checks[i]; {
		case !c.Rule.Must:
		case c.Pairwise():
			a.eachBrokenPair(c, func(first, second int) {
				key := pair{c.Rule, first, second}
				if c.Clash() {
					key.rule = nil
				}
				if !told[key] && !a.toldForCourse(c, first, second) {
					told[key] = true
					a.report(func() string { return a.brokenPair(c, first, second) }, first, second)
				}
			})
		case a.judge.BrokenAmong(c, a.timetable, a.at) == 0:
		case isOrder(c):
			a.reportOrder(c)
		default:
			a.report(func() string { return words.Rule(a.p, c) }, a.culprits(c)...)
		}
	}
}

// toldForCourse reports whether a clash is an overlap of one course's meetings, which breaks a rule of the course too.
func (a *audit) toldForCourse(c *model.Check, first, second int) bool {
	return c.Clash() && a.p.Events[first].Course == a.p.Events[second].Course && !a.at[first].Apart(&a.at[second], 0)
}

func (x *Index) brokenPair(c *model.Check, first, second int) string {
	p, overlap := x.p, !x.at[first].Apart(&x.at[second], 0)
	if c.Index == model.None && x.takePeriods(first, second) {
		later := max(x.timetable[first].Slot, x.timetable[second].Slot)
		switch {
		case c.Clash() && overlap:
			return fmt.Sprintf("%s and %s are both at %s, but share %s", p.EventName(first), p.EventName(second), p.Week.Label(later), x.people(x.clashing(first, second)))
		case overlap:
			return fmt.Sprintf("%s meets twice at %s", x.course(c.Subject), p.Week.Label(later))
		case !c.Clash():
			return fmt.Sprintf("%s meets twice on %s", x.course(c.Subject), p.Week[later].Day)
		}
	}
	if !c.Clash() {
		return fmt.Sprintf("%s, but %s is at %s and %s at %s", x.pairRule(c, first, second),
			p.EventName(first), x.place(first, x.timetable[first]), p.EventName(second), x.place(second, x.timetable[second]))
	}
	fault := "leave too little time to travel"
	if overlap {
		fault = "overlap"
	}
	return fmt.Sprintf("%s and %s %s, but share %s", x.timed(first), x.timed(second), fault, x.people(x.clashing(first, second)))
}

// takePeriods reports whether the events' slots are periods of the week, so that one can be named for them all.
func (x *Index) takePeriods(events ...int) bool {
	return !slices.ContainsFunc(events, func(event int) bool { return len(x.p.CourseOf(event).Times) > 0 })
}

// time names the time of a placed event.
func (x *Index) time(event int) string { return x.p.TimeLabel(event, x.timetable[event].Slot) }

// timed names a placed event with its time.
func (x *Index) timed(event int) string { return x.p.EventName(event) + " at " + x.time(event) }
