package testproblem

import (
	"fmt"
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// Term returns a problem beyond the periods, with nobody in its sections yet. It
// mixes courses on periods with those that list times and rooms, and has weeks,
// travel, offerings and rules of random kinds. It may have no complete
// timetable, but its sections have room for all who ask.
func Term(seed uint64) *model.Problem { return TermWith(seed, model.RuleKinds()...) }

// TermWith is [Term] with rules of the given kinds only.
func TermWith(seed uint64, kinds ...string) *model.Problem {
	random := search.NewRandom(seed, 0)
	r := &random
	p := build(r, model.DefaultWeek()[r.Below(2)*9:], true)
	p.Rooms, p.Courses = p.Rooms[:min(len(p.Rooms), 6)], p.Courses[:min(len(p.Courses), 24)]
	p.Events, p.Weeks = model.EventsOf(p.Courses), 1+r.Below(5)
	if r.Below(2) == 0 {
		p.Weights, p.Emphasis = model.Weights{}, &model.Emphasis{Times: r.Below(4), Rooms: r.Below(4), Rules: 1 + r.Below(4)}
	}
	for i := range p.Rooms {
		room := &p.Rooms[i]
		room.Building = fmt.Sprint("Building ", i/2)
		for _, other := range subset(r, i, 2) {
			room.Trips = append(room.Trips, model.Trip{Room: other, Minutes: 5 * r.Below(10)})
		}
		for range r.Below(3) {
			room.Closed = append(room.Closed, someTime(r, p))
		}
	}
	for i := range p.Courses {
		addOptions(r, p, &p.Courses[i])
	}
	for next := r.Below(8); next+8 <= len(p.Courses); {
		next = addOffering(r, p, next)
	}
	for range 1 + r.Below(8) {
		p.Rules = append(p.Rules, someRule(r, p, rule.Named(kinds[r.Below(len(kinds))])))
	}
	if r.Below(3) != 0 {
		p.Rules = append(p.Rules, model.Rule{Kind: rule.Clash.Name, For: model.ForEachStudent, Weight: 1 + r.Below(5)})
	}
	return p
}

func someTime(r *search.Random, p *model.Problem) model.Time {
	start := model.Clock(8*60 + 30*r.Below(16))
	when := model.Time{Days: 1<<r.Below(6) | 1<<r.Below(6)*model.DaySet(r.Below(2)), Start: start, End: start + model.Clock(45+25*r.Below(4)), Weeks: p.AllWeeks()}
	if some := p.AllWeeks() & model.WeekSet(r.Uint64()); some != 0 && r.Below(2) == 0 {
		when.Weeks = some
	}
	return when
}

func addOptions(r *search.Random, p *model.Problem, course *model.Course) {
	course.Department = fmt.Sprint("Department ", r.Below(3))
	for range r.Below(4) * 5 {
		when := someTime(r, p)
		if !slices.ContainsFunc(course.Times, func(o model.TimeOption) bool {
			return o.Days == when.Days && o.Start == when.Start && o.Weeks == when.Weeks
		}) {
			course.Times = append(course.Times, model.TimeOption{Time: when, Cost: r.Below(5)})
		}
	}
	switch r.Below(5) {
	case 0:
		course.NoRoom = true
	case 1:
		course.Within = subset(r, len(p.Rooms), 2)
	case 2, 3:
		for _, room := range subset(r, len(p.Rooms), 2) {
			course.Rooms = append(course.Rooms, model.RoomOption{Room: room, Cost: r.Below(5)})
		}
	}
}

// addOffering makes sections of at most eight courses from next on, and returns the first one left.
func addOffering(r *search.Random, p *model.Problem, next int) int {
	offering := model.Offering{Name: fmt.Sprint("Offering ", len(p.Offerings)), Students: subset(r, len(p.Students), 3)}
	people := p.Enrolment(&model.Course{Students: offering.Students})
	for c := range 1 + r.Below(2) {
		configuration := model.Configuration{Name: fmt.Sprint("Configuration ", c)}
		for i := range 1 + r.Below(2) {
			part, sections, linked := model.Part{Name: fmt.Sprint("Part ", i)}, 1+r.Below(2), i > 0 && r.Below(2) == 0
			for s := range sections {
				section := model.Section{Name: fmt.Sprint(s + 1), Course: next, Limit: people/sections + 4, Parent: model.None}
				if linked {
					above := configuration.Parts[0].Sections
					section.Parent, section.Limit = above[s%len(above)].Course, people
					above[0].Limit = people
				}
				part.Sections, p.Courses[next].Students = append(part.Sections, section), nil
				next++
			}
			configuration.Parts = append(configuration.Parts, part)
		}
		offering.Configurations = append(offering.Configurations, configuration)
	}
	if first := offering.Configurations[0].Parts[0].Sections; len(offering.Students) > 0 && r.Below(3) == 0 {
		first[0].Kept = offering.Students[:1]
	}
	p.Offerings = append(p.Offerings, offering)
	return next
}

func someRule(r *search.Random, p *model.Problem, kind *rule.Kind) model.Rule {
	made := model.Rule{Kind: kind.Name, For: model.Scope(r.Below(8) - 4), Must: r.Below(3) == 0, Weight: 1 + r.Below(9)}
	for i, unit := range kind.Values {
		made.Values = append(made.Values, []int{1 + r.Below(3), 15 * (1 + r.Below(14)) / (1 + 3*i), 9*60 + 120*i}[unit])
	}
	if kind == &rule.Clash {
		made.For = model.ForEachStudent
	}
	if kind.Periods {
		for _, slot := range subset(r, len(p.Week), 4) {
			made.Periods.Add(slot)
		}
		if r.Below(3) == 0 {
			made.For, made.Must = model.ForEachRoom, false
		}
	}
	switch made.For {
	case model.ForEachRoom:
		made.Of = subset(r, len(p.Rooms), 2)
	case model.ForEachCourse:
		made.Of = subset(r, len(p.Courses), 3)
	case model.ForEachStudent:
		made.Of = subset(r, len(p.Students), 6)
	case model.ForEachTeacher:
		made.Of = subset(r, len(p.Teachers), 3)
	default:
		made.For, made.Of = model.ForCourses, subset(r, len(p.Courses), 1+len(p.Courses)/3)
		search.Shuffle(r, made.Of)
		if len(made.Of) > 2 && r.Below(2) == 0 {
			made.Sizes = []int{2, len(made.Of) - 2}
		}
	}
	return made
}

// ScatterStudents returns the problem with each student in a random section of
// each part of a configuration, limits and parents ignored.
func ScatterStudents(p *model.Problem, seed uint64) *model.Problem {
	random, sections := search.NewRandom(seed, 2), make(model.Sectioning, len(p.Courses))
	for _, offering := range p.Offerings {
		for _, student := range offering.Students {
			for _, part := range offering.Configurations[random.Below(len(offering.Configurations))].Parts {
				course := part.Sections[random.Below(len(part.Sections))].Course
				sections[course] = append(sections[course], student)
			}
		}
	}
	return p.WithSections(sections)
}
