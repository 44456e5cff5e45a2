package model

import (
	"slices"

	"slotwise/solver/internal/rule"
)

// Rule is a must, or a wish with a weight. [RuleKinds] lists the kinds.
type Rule struct {
	Kind string
	// Values are the kind's numbers. Lengths of time are in minutes.
	Values []int
	For    Scope
	// Of lists the courses, students, teachers or rooms that it is for. Except for
	// [ForCourses], an empty list stands for all of them.
	Of []int
	// Sizes, if it is set, parts the courses of [ForCourses] into items of so many
	// each, such as all the sections of a lab. Otherwise each course is an item. A
	// rule on pairs relates the classes of different items or, if there is one, its own.
	Sizes []int
	// Periods are those that the kind "avoid" is about.
	Periods SlotSet
	Must    bool
	// Weight is what each breach of a wish costs.
	Weight int
}

// Scope says whose classes a rule is about.
type Scope uint8

// The scopes.
const (
	// ForCourses takes the meetings of the listed courses together, in that order.
	ForCourses Scope = iota
	// ForEachCourse, ForEachStudent and ForEachTeacher take the meetings of each one apart.
	ForEachCourse
	ForEachStudent
	ForEachTeacher
	// ForEachRoom takes the meetings that are in each room. It is for wishes of the kind "avoid".
	ForEachRoom
)

// Emphasis multiplies whole families of costs, as ITC-2019 does.
type Emphasis struct {
	// Times and Rooms multiply the costs of the courses' own times and rooms.
	Times, Rooms int
	// Rules multiplies the wishes in [Problem.Rules], other than tolerated clashes.
	Rules int
}

// Emphases returns the problem's emphasis, which is 1 throughout if it has none.
func (p *Problem) Emphases() Emphasis {
	if p.Emphasis == nil {
		return Emphasis{Times: 1, Rooms: 1, Rules: 1}
	}
	return *p.Emphasis
}

// RuleKinds lists the names that [Rule.Kind] may have.
func RuleKinds() []string {
	names := make([]string, len(rule.All))
	for i, kind := range rule.All {
		names[i] = kind.Name
	}
	return names
}

// Demand says what a valid rule asks, to follow "must" or "should": "meet on the same days".
func (r *Rule) Demand() string { return rule.Named(r.Kind).Demand(r.Values) }

// Items parts the courses of a valid rule [ForCourses] into its items.
func (r *Rule) Items() [][]int {
	if len(r.Sizes) == 0 {
		return slices.Collect(slices.Chunk(r.Of, 1))
	}
	items, rest := make([][]int, len(r.Sizes)), r.Of
	for i, size := range r.Sizes {
		items[i], rest = rest[:size], rest[size:]
	}
	return items
}

// subjects lists those that a rule for each of some count is about.
func (r *Rule) subjects(count int) []int {
	if len(r.Of) > 0 || r.For == ForCourses {
		return r.Of
	}
	all := make([]int, count)
	for i := range all {
		all[i] = i
	}
	return all
}

func (p *Problem) countOf(scope Scope) int {
	switch scope {
	case ForEachStudent:
		return len(p.Students)
	case ForEachTeacher:
		return len(p.Teachers)
	case ForEachRoom:
		return len(p.Rooms)
	}
	return len(p.Courses)
}

// OnPeriods reports whether the problem is one repeating week of periods, with
// given enrolments and no rules, travel or lists of times and rooms. Such a
// problem is scored period by period, and every algorithm can solve it.
func (p *Problem) OnPeriods() bool {
	if len(p.Rules) > 0 || len(p.Offerings) > 0 || p.Weeks > 0 {
		return false
	}
	for i := range p.Courses {
		if c := &p.Courses[i]; len(c.Times) > 0 || len(c.Rooms) > 0 || c.NoRoom || len(c.Within) > 0 {
			return false
		}
	}
	return !slices.ContainsFunc(p.Rooms, func(r Room) bool { return len(r.Closed) > 0 || len(r.Trips) > 0 })
}
