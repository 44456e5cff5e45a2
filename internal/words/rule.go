package words

import (
	"slices"
	"strings"

	"slotwise/solver/model"
)

// namedInRule is how many items a rule names before "and 4 more".
const namedInRule = 4

// Rule writes a check as a sentence without its full stop: "Class 1 and Class 2
// must meet on the same days", or "Teacher 1's classes should take at most 3 days a week".
func Rule(p *model.Problem, c *model.Check) string {
	var who string
	switch c.Rule.For {
	case model.ForCourses:
		who = List(c.Rule.Items(), namedInRule, func(item []int) string { return Item(p, item) })
	case model.ForEachCourse:
		who = p.Courses[c.Subject].Name
	case model.ForEachStudent:
		who = p.Students[c.Subject].Name + "'s classes"
	case model.ForEachRoom:
		who = "The classes in " + p.Rooms[c.Subject].Name
	case model.ForEachTeacher:
		who = p.Teachers[c.Subject].Name + "'s classes"
	}
	demand := c.Rule.Demand()
	if c.Rule.Periods.Len() > 0 {
		demand = "keep out of " + Slots(p.Week, c.Rule.Periods)
	}
	if c.Rule.Must {
		return who + " must " + demand
	}
	return who + " should " + demand
}

// Item names some courses as one: "CHEM101 Lab" for the sections of a part, and
// "CHEM101" for all those of a course.
func Item(p *model.Problem, courses []int) string {
	if len(courses) == 1 {
		return p.Courses[courses[0]].Name
	}
	areAll := func(sections []model.Section) bool {
		return len(sections) == len(courses) && !slices.ContainsFunc(sections, func(s model.Section) bool { return !slices.Contains(courses, s.Course) })
	}
	for _, offering := range p.Offerings {
		for _, configuration := range offering.Configurations {
			for _, part := range configuration.Parts {
				if areAll(part.Sections) {
					return strings.TrimSpace(offering.Name + " " + part.Name)
				}
			}
		}
		if areAll(slices.Collect(offering.Sections())) {
			return offering.Name
		}
	}
	return "(" + List(courses, namedInRule, func(course int) string { return p.Courses[course].Name }) + ")"
}
