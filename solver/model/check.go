package model

import (
	"slices"

	"slotwise/solver/internal/rule"
)

// Check is a rule applied to one list of events: to its courses, or to one of
// the courses, students or teachers that it is for.
type Check struct {
	Rule *Rule
	// Index is the rule's in [Problem.Rules], or [None] for one that goes without
	// saying: no clashes, meetings on different days, [Course.After] and [Weights].
	Index int
	// Subject is the course, student or teacher, or [None] for [ForCourses].
	Subject int
	Events  []int

	kind *rule.Kind
	// factor multiplies the cost: the emphasis, and the people in a cohort.
	factor, people int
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
	j.checks = make([]Check, 0, len(p.Rules)+len(p.Students)+len(p.Teachers))
	add := func(r *Rule, index int) {
		check := Check{Rule: r, Index: index, Subject: None, kind: rule.Named(r.Kind), factor: 1, people: 1}
		if index != None && !check.Clash() {
			check.factor = p.Emphases().Rules
		}
		if r.For == ForCourses {
			for _, course := range r.Of {
				check.Events = append(check.Events, events[ForEachCourse][course]...)
			}
			j.checks = append(j.checks, check)
			return
		}
		for _, subject := range r.subjects(p.countOf(r.For)) {
			check.Subject, check.Events = subject, events[r.For][subject]
			if r.For == ForEachStudent {
				check.people = p.Students[subject].Count
			}
			j.checks = append(j.checks, check)
		}
	}
	for index := range p.Rules {
		add(&p.Rules[index], index)
	}
	defaults := p.defaultRules()
	for i := range defaults {
		add(&defaults[i], None)
	}
	return j.checks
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
		return kind.Spaces && (r.For == ForEachCourse || r.For == ForCourses && len(r.Of) == 1)
	})
	ownDays := func(course int) bool { return !spaced[course] && p.Courses[course].Meetings <= days }
	addFor(&rule.DifferentDays, ForEachCourse, func(course int) bool { return p.Courses[course].Meetings > 1 && ownDays(course) })
	addFor(&rule.NotTogether, ForEachCourse, func(course int) bool { return p.Courses[course].Meetings > 1 && !ownDays(course) })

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
