package workspace

import (
	"slices"

	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// choosingBudget bounds the combinations of sections that are tried for one alternative.
const choosingBudget = 2000

// Alternative is another proper way for a student to take an offering. It joins
// the section that it stands for first, and then those that come along.
type Alternative struct {
	Regrouping
	// Clashes is the change in the number of the student's clashes.
	Clashes int
	// Full lists the joined sections that have no place left for the student.
	Full []int
	// Kept lists the sections left that the student's enrolment keeps them in.
	Kept []int
}

// Alternatives offers each other section of the part that a student's section
// is in, and each section of the first part of every other configuration. With
// [model.None] for the section, it offers the first part of them all. The rest of
// the student's sections change only as parents, children and limits demand.
func (w *Workspace) Alternatives(student int, enrolment Enrolment, section int) []Alternative {
	p, own := w.now.problem, w.now.eventsOf(Subject{Student, student})
	c := &chooser{w: w, index: w.Index(), student: student, held: enrolment.Courses}
	c.elsewhere = slices.DeleteFunc(slices.Clone(own), func(event int) bool { return slices.Contains(c.held, p.Events[event].Course) })
	clashes := len(c.index.ClashesAmong(own))
	from := model.Position{Configuration: model.None}
	if section != model.None {
		from, _ = w.PositionOf(section)
	}
	var alternatives []Alternative
	for i, configuration := range p.Offerings[enrolment.Offering].Configurations {
		part := configuration.Parts[0]
		if i == from.Configuration {
			part = configuration.Parts[from.Part]
		}
		for _, wanted := range part.Sections {
			if slices.Contains(c.held, wanted.Course) {
				continue
			}
			if way := c.bestWith(configuration.Parts, wanted.Course); way != nil {
				a := c.alternative(way)
				a.Clashes = c.clashes(way) - clashes
				alternatives = append(alternatives, a)
			}
		}
	}
	return alternatives
}

// chooser searches for a student's best way through the parts of a configuration.
type chooser struct {
	w       *Workspace
	index   *diagnose.Index
	student int
	// held lists the student's sections in the offering, and elsewhere their other events.
	held, elsewhere []int

	parts          []model.Part
	best, bestRank []int
	budget         int
}

// bestWith returns the way that has a section and, in that order, the fewest
// full sections, changes and clashes. It is nil if no way has that section.
func (c *chooser) bestWith(parts []model.Part, course int) []int {
	c.parts, c.best, c.bestRank, c.budget = parts, nil, nil, choosingBudget
	if way, ok := c.add(nil, course); ok {
		c.complete(way)
	}
	return c.best
}

// add puts a section and its parents on a way, unless that has others of their parts.
func (c *chooser) add(way []int, course int) (longer []int, ok bool) {
	for course != model.None && !slices.Contains(way, course) {
		at, _ := c.w.PositionOf(course)
		if c.hasPart(way, at.Part) {
			return nil, false
		}
		way, course = append(slices.Clip(way), course), c.parts[at.Part].Sections[at.Section].Parent
	}
	return way, true
}

func (c *chooser) hasPart(way []int, part int) bool {
	return slices.ContainsFunc(way, func(course int) bool { at, _ := c.w.PositionOf(course); return at.Part == part })
}

// complete tries the ways that begin with one. No part of the rank falls as a way grows.
func (c *chooser) complete(way []int) {
	a := c.alternative(way)
	rank := []int{count(len(a.Kept) > 0 && len(way) == len(c.parts)), len(a.Full), len(a.Joins), c.clashes(way)}
	if c.budget--; c.budget < 0 || c.best != nil && slices.Compare(rank, c.bestRank) >= 0 {
		return
	}
	part := 0
	for part < len(c.parts) && c.hasPart(way, part) {
		part++
	}
	if part == len(c.parts) {
		c.best, c.bestRank = way, rank
		return
	}
	for _, kept := range []bool{true, false} {
		for _, section := range c.parts[part].Sections {
			if longer, ok := c.add(way, section.Course); ok && slices.Contains(c.held, section.Course) == kept {
				c.complete(longer)
			}
		}
	}
}

func (c *chooser) alternative(way []int) Alternative {
	p, a := c.w.now.problem, Alternative{Regrouping: Regrouping{Student: c.student}}
	a.Leaves = slices.DeleteFunc(slices.Clone(c.held), func(course int) bool { return slices.Contains(way, course) })
	a.Joins = slices.DeleteFunc(slices.Clone(way), func(course int) bool { return slices.Contains(c.held, course) })
	for _, course := range a.Leaves {
		if at, _ := c.w.PositionOf(course); slices.Contains(p.SectionAt(at).Kept, c.student) {
			a.Kept = append(a.Kept, course)
		}
	}
	for _, course := range a.Joins {
		if at, _ := c.w.PositionOf(course); p.Enrolment(&p.Courses[course])+p.Students[c.student].Count > p.SectionAt(at).Limit {
			a.Full = append(a.Full, course)
		}
	}
	return a
}

func (c *chooser) clashes(way []int) int {
	events := slices.Clone(c.elsewhere)
	for _, course := range way {
		events = append(events, c.w.now.eventsOf(Subject{Course, course})...)
	}
	return len(c.index.ClashesAmong(events))
}
