package model

import (
	"cmp"
	"slices"

	"slotwise/solver/internal/rule"
)

// Check is a rule applied to one list of events: to its courses, or to one of
// the courses, students or teachers that it is for.
type Check struct {
	Rule *Rule
	// Index is the rule's in [Problem.Rules], or [None] for one that goes without
	// saying: no clashes, meetings on different days of the same weeks, [Course.After] and [Weights].
	Index int
	// Subject is the course, student, teacher or room, or [None] for [ForCourses].
	Subject int
	Events  []int

	kind *rule.Kind
	// factor multiplies the cost: the emphasis, and the people in a cohort.
	factor, people int
	// members is set if it matters which item of the rule an event is in.
	members map[int]member
}

// member says which item an event is in, and which meeting of its course it is.
type member struct{ rank, meeting int }

// Rank returns the position in the rule's list of the item that one of the check's events is in.
func (c *Check) Rank(event int) int { return c.members[event].rank }

// Relates reports whether a [Check.Pairwise] check says anything of two of its events.
func (c *Check) Relates(a, b int) bool {
	if c.members == nil {
		return true
	}
	x, y := c.members[a], c.members[b]
	apart := max(x.rank-y.rank, y.rank-x.rank)
	return apart > 0 && (!c.kind.Matched || x.meeting == y.meeting) && (!c.kind.Chained || apart == 1)
}

// rankMembers fills members, unless every pair is related anyway.
func (c *Check) rankMembers(meetings [][]int) {
	if c.kind != &rule.After && (!c.Pairwise() || !c.kind.Chained && len(c.Rule.Sizes) == 0 && len(c.Events) == len(c.Rule.Of)) {
		return
	}
	items := c.Rule.Items()
	if len(items) == 1 && !c.kind.Chained {
		return
	}
	c.members = map[int]member{}
	if of := c.Rule.Of; c.kind == &rule.After && len(of) == 2 && of[0] == of[1] {
		c.Events = meetings[of[0]]
		for _, event := range c.Events {
			c.members[event] = member{rank: rule.Both}
		}
		return
	}
	for rank, item := range items {
		for _, course := range item {
			for meeting, event := range meetings[course] {
				if c.members[event] = (member{rank, meeting}); len(items) == 1 {
					c.members[event] = member{rank: len(c.members) - 1}
				}
			}
		}
	}
}

// Pairwise reports whether the check is broken pair by pair; see [Judge.PairHolds].
func (c *Check) Pairwise() bool { return c.kind.Pair != nil }

// Clash reports whether the check is that a student or a teacher has no clash.
func (c *Check) Clash() bool { return c.kind == &rule.Clash }

// Checks lists every rule in force, the problem's own first. Rooms' clashes are not among them.
func (j *Judge) Checks() []Check {
	if j.checks != nil {
		return j.checks
	}
	p := j.p
	events := [...][][]int{ForEachCourse: p.EventsByCourse(), ForEachStudent: p.EventsByStudent(), ForEachTeacher: p.EventsByTeacher()}
	defaults := p.defaultRules()
	j.checks = make([]Check, 0, p.countChecks(p.Rules)+p.countChecks(defaults))
	add := func(r *Rule, index int) {
		check := Check{Rule: r, Index: index, Subject: None, kind: rule.Named(r.Kind), factor: 1, people: 1}
		if index != None && !check.Clash() {
			check.factor = p.Emphases().Rules
		}
		if r.For == ForCourses {
			for _, course := range r.Of {
				check.Events = append(check.Events, events[ForEachCourse][course]...)
			}
			check.rankMembers(events[ForEachCourse])
			j.checks = append(j.checks, check)
			return
		}
		for _, subject := range r.subjects(p.countOf(r.For)) {
			if check.Subject = subject; r.For == ForEachRoom {
				check.Events = j.eventsFitting(subject)
			} else {
				check.Events = events[r.For][subject]
			}
			if r.For == ForEachStudent {
				check.people = p.Students[subject].Count
			}
			j.checks = append(j.checks, check)
		}
	}
	for index := range p.Rules {
		add(&p.Rules[index], index)
	}
	for i := range defaults {
		add(&defaults[i], None)
	}
	return j.checks
}

func (p *Problem) countChecks(rules []Rule) int {
	count := 0
	for i := range rules {
		if r := &rules[i]; r.For == ForCourses {
			count++
		} else {
			count += cmp.Or(len(r.Of), p.countOf(r.For))
		}
	}
	return count
}

// eventsFitting lists the events that a room suits.
func (j *Judge) eventsFitting(room int) []int {
	var events []int
	for event, meeting := range j.p.Events {
		if j.RoomSuits(meeting.Course, room) {
			events = append(events, event)
		}
	}
	return events
}

// defaultRules spells out what goes without saying, where no rule replaces it.
func (p *Problem) defaultRules() []Rule {
	rules := []Rule{{Kind: rule.Clash.Name, For: ForEachTeacher, Must: true}}
	addFor := func(kind *rule.Kind, scope Scope, applies func(subject int) bool) {
		r := Rule{Kind: kind.Name, For: scope, Must: true}
		for subject := range p.countOf(scope) {
			if applies(subject) {
				r.Of = append(r.Of, subject)
			}
		}
		if len(r.Of) > 0 {
			rules = append(rules, r)
		}
	}
	ruled := p.covered(len(p.Students), func(r *Rule, kind *rule.Kind) bool { return kind == &rule.Clash && r.For == ForEachStudent })
	addFor(&rule.Clash, ForEachStudent, func(student int) bool { return !ruled[student] })

	days := len(p.Week.Days())
	spaced := p.covered(len(p.Courses), func(r *Rule, kind *rule.Kind) bool {
		return kind.Spaces && (r.For == ForEachCourse || r.For == ForCourses && (kind.Pair == nil || len(r.Items()) == 1))
	})
	ownDays := func(course int) bool { return !spaced[course] && p.Courses[course].Meetings <= days }
	addFor(&rule.DifferentDays, ForEachCourse, func(course int) bool { return p.Courses[course].Meetings > 1 && ownDays(course) })
	addFor(&rule.NotTogether, ForEachCourse, func(course int) bool { return p.Courses[course].Meetings > 1 && !ownDays(course) })
	addFor(&rule.SameWeeks, ForEachCourse, func(course int) bool {
		c := &p.Courses[course]
		return c.Meetings > 1 && slices.ContainsFunc(c.Times, func(t TimeOption) bool { return t.Weeks != c.Times[0].Weeks })
	})

	for later := range p.Courses {
		for _, earlier := range p.Courses[later].After {
			rules = append(rules, Rule{Kind: rule.After.Name, Of: []int{earlier, later}, Must: true})
		}
	}
	comforts := []Rule{
		{Kind: rule.InARow.Name, For: ForEachStudent, Weight: p.Weights.InARow},
		{Kind: rule.SingleClass.Name, For: ForEachStudent, Weight: p.Weights.Single},
		{Kind: rule.LastPeriod.Name, For: ForEachStudent, Weight: p.Weights.EndOfDay},
	}
	return append(rules, slices.DeleteFunc(comforts, func(r Rule) bool { return r.Weight == 0 })...)
}

// covered marks, among count subjects, those that some chosen rule is for.
func (p *Problem) covered(count int, chosen func(*Rule, *rule.Kind) bool) []bool {
	marks := make([]bool, count)
	for i := range p.Rules {
		if r := &p.Rules[i]; chosen(r, rule.Named(r.Kind)) {
			for _, subject := range r.subjects(count) {
				marks[subject] = true
			}
		}
	}
	return marks
}
