package generate

import (
	"slotwise/solver/internal/rule"
	"slotwise/solver/model"
)

// addRules adds musts that the planted timetable keeps, and wishes that it may not.
func (t *term) addRules() {
	add := func(r model.Rule) { t.problem.Rules = append(t.problem.Rules, r) }
	add(model.Rule{Kind: rule.Clash.Name, For: model.ForEachStudent, Weight: 5})
	add(model.Rule{Kind: rule.MaxDayLoad.Name, Values: []int{4 * 60}, For: model.ForEachTeacher, Weight: 1})
	for _, g := range t.programmes {
		add(model.Rule{Kind: rule.SameAttendees.Name, Of: g.core, Must: true})
		for _, number := range []int{withLabs, withSeminars} {
			var groups []int
			for _, group := range t.problem.Offerings[g.firstOffering+number].Configurations[0].Parts[1].Sections {
				add(model.Rule{Kind: rule.SameAttendees.Name, Of: []int{group.Parent, group.Course}, Must: true})
				if groups = append(groups, group.Course); number == withSeminars {
					add(model.Rule{Kind: rule.InOrder.Name, Of: []int{group.Parent, group.Course}, Weight: 3})
				}
			}
			if number == withLabs && len(groups) > 1 {
				add(model.Rule{Kind: rule.SameRoom.Name, Of: groups, Weight: 1})
			}
		}
	}
	t.limitTeachers()
}

// limitTeachers makes some teachers part-time, and keeps a morning free for others.
func (t *term) limitTeachers() {
	const partTimeDays, morningHours = 3, 4
	p := t.problem
	partTime := model.Rule{Kind: rule.MaxDays.Name, Values: []int{partTimeDays}, For: model.ForEachTeacher, Must: true}
	for i, member := range t.staff {
		var days model.DaySet
		for _, course := range member.classes {
			days |= t.when(course).Days
		}
		week := p.Week.Days()
		var morning model.SlotSet
		occupy(&morning, week[t.Below(len(week))].First, morningHours)
		switch {
		case days.Len() <= partTimeDays && t.chance(40):
			partTime.Of = append(partTime.Of, i)
		case !t.meetIn(member.classes, morning):
			p.Teachers[i].Unavailable = morning
		}
	}
	if len(partTime.Of) > 0 {
		p.Rules = append(p.Rules, partTime)
	}
}
