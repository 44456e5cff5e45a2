package main

import (
	"fmt"
	"slices"
	"strings"

	"slotwise/solver/format"
	"slotwise/solver/model"
)

// selectByName turns --by and --only into a selection. Without --by, the first name tells the group.
func selectByName(p *model.Problem, by string, only []string) (format.Selection, error) {
	groups := []format.Group{format.Rooms, format.Teachers, format.Courses, format.Students, format.Cohorts}
	selection := format.Selection{By: format.Group(by)}
	if by != "" && !slices.Contains(groups, selection.By) {
		return selection, usagef("--by is %q; expected room, teacher, cohort, student or course", by)
	}
	for _, name := range only {
		if selection.By == "" {
			groups = slices.DeleteFunc(groups[:len(groups)-1], func(group format.Group) bool { return findByName(p, group, name) < 0 })
			switch {
			case len(groups) == 0:
				return selection, fmt.Errorf("there is no room, teacher, student or course %q; check the name given to --only", name)
			case len(groups) > 1:
				return selection, usagef("%q is both a %s and a %s; say which with --by", name, groups[0], groups[1])
			}
			selection.By = groups[0]
		}
		index := findByName(p, selection.By, name)
		if index < 0 {
			return selection, fmt.Errorf("there is no %s %q; check the name given to --only", selection.By, name)
		}
		selection.Only = append(selection.Only, index)
	}
	return selection, nil
}

func findByName(p *model.Problem, group format.Group, name string) int {
	is := func(other string) bool { return strings.EqualFold(other, strings.TrimSpace(name)) }
	switch group {
	case format.Rooms:
		return slices.IndexFunc(p.Rooms, func(r model.Room) bool { return is(r.Name) })
	case format.Teachers:
		return slices.IndexFunc(p.Teachers, func(t model.Teacher) bool { return is(t.Name) })
	case format.Courses:
		if at := slices.IndexFunc(p.Offerings, func(o model.Offering) bool { return is(o.Name) }); at >= 0 {
			// Any of its sections stands for the whole course.
			return p.Offerings[at].Configurations[0].Parts[0].Sections[0].Course
		}
		return slices.IndexFunc(p.Courses, func(c model.Course) bool { return is(c.Name) })
	default:
		return slices.IndexFunc(p.Students, func(s model.Student) bool { return is(s.Name) })
	}
}
