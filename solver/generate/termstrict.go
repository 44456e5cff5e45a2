package generate

import (
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// The musts of a strict term, which the planting keeps.
var (
	lunchBreak    = model.Rule{Kind: rule.Break.Name, Values: []int{45, 12 * 60, 14 * 60}, Must: true}
	teacherLimits = []model.Rule{
		lunchBreak,
		{Kind: rule.MaxDays.Name, Values: []int{4}, Must: true},
		{Kind: rule.MaxDayLoad.Name, Values: []int{5 * 60}, Must: true},
		{Kind: rule.MaxBlock.Name, Values: []int{3 * 60, rule.Changeover}, Must: true},
	}
)

// addStrictRules adds the musts for everyone, and the wishes for labs and seminars as a rules table has them.
func (t *term) addStrictRules() {
	p := t.problem
	add := func(r model.Rule, scope model.Scope) {
		r.For, r.Values = scope, slices.Clone(r.Values)
		p.Rules = append(p.Rules, r)
	}
	add(lunchBreak, model.ForEachStudent)
	for _, limit := range teacherLimits {
		add(limit, model.ForEachTeacher)
	}
	wish := func(kind *rule.Kind, weight int, parts ...model.Part) {
		r := model.Rule{Kind: kind.Name, Weight: weight}
		for _, part := range parts {
			r.Sizes = append(r.Sizes, len(part.Sections))
			for _, section := range part.Sections {
				r.Of = append(r.Of, section.Course)
			}
		}
		if len(r.Of) > 1 {
			add(r, model.ForCourses)
		}
	}
	for _, g := range t.programmes {
		wish(&rule.SameRoom, 1, p.Offerings[g.firstOffering+withLabs].Configurations[0].Parts[1])
		wish(&rule.InOrder, 3, p.Offerings[g.firstOffering+withSeminars].Configurations[0].Parts...)
	}
	t.limitTeachers()
	p.Weights = model.DefaultWeights()
}

// keeps reports whether some planted courses and one more time keep some rules.
func (t *term) keeps(courses []int, when model.Time, rules ...model.Rule) bool {
	times := []model.Time{when}
	for _, course := range courses {
		times = append(times, t.when(course))
	}
	meetings := make([]rule.Meeting, len(times))
	for i, at := range times {
		meetings[i] = rule.Meeting{Days: uint8(at.Days), Weeks: uint64(at.Weeks), Start: int(at.Start), End: int(at.End)}
	}
	return !slices.ContainsFunc(rules, func(r model.Rule) bool { return rule.Named(r.Kind).Broken(meetings, r.Values, termWeeks, nil) > 0 })
}

// draftTimes gives a programme's classes times at which any choice among its
// groups and options is free of clashes and has lunch. It starts again until they all fit.
func (t *term) draftTimes(courses []int) {
	for next := 0; next < len(courses); {
		course := courses[next]
		times := t.problem.Courses[course].Times
		order := t.order(len(times))
		if at := slices.IndexFunc(order, func(slot int) bool { return t.fitsProgramme(course, times[slot].Time) }); at >= 0 {
			t.planted[course], next = model.Place{Slot: order[at], Room: model.None}, next+1
			continue
		}
		for _, course := range courses {
			t.planted[course], next = model.Nowhere(), 0
		}
	}
}

// fitsProgramme reports whether a course could meet at a time, beside the others of its programme that have one.
func (t *term) fitsProgramme(course int, when model.Time) bool {
	c := t.classes[course]
	others := slices.DeleteFunc(slices.Clone(c.of.classes), func(other int) bool { return other == course || !t.planted[other].Placed() })
	if !t.keeps(others, when, lunchBreak) {
		return false
	}
	return !t.overlaps(slices.DeleteFunc(others, func(other int) bool { return t.classes[other].choice == c.choice }), when, longestTrip)
}

// addElectives has most students add an option of another programme, if the
// planted timetable leaves them time for one that they think of. One in five looks
// across the whole university, and the others in nearby departments.
func (t *term) addElectives() {
	const tries = 12
	p := t.problem
	travel, attends := p.Travel(), p.WithSections(t.sectioning).EventsByStudent()
	for index, g := range t.programmes {
		for _, student := range p.Offerings[g.firstOffering].Students {
			if !t.chance(60) {
				continue
			}
			anywhere := t.chance(20)
			for range tries {
				other := t.neighbour(index)
				if anywhere {
					other = t.programmes[(index+years*t.Below(len(t.programmes)))%len(t.programmes)]
				}
				option := &p.Offerings[other.firstOffering+t.between(coreCourses, len(g.titles[0])-1)]
				if course := option.Configurations[0].Parts[0].Sections[0].Course; other != g && t.hasTimeFor(attends[student], course, travel) {
					option.Students = append(option.Students, student)
					break
				}
			}
		}
	}
	clear(t.sectioning)
	for i := range p.Offerings {
		slices.Sort(p.Offerings[i].Students)
		t.fillSections(&p.Offerings[i])
	}
}

func (t *term) hasTimeFor(attended []int, course int, travel *model.Travel) bool {
	return t.keeps(attended, t.when(course), lunchBreak) && !slices.ContainsFunc(attended, func(other int) bool {
		return t.overlaps([]int{other}, t.when(course), model.Clock(travel.Between(t.planted[other].Room, t.planted[course].Room)))
	})
}
