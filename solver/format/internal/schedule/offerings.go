package schedule

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"slotwise/internal/typed"
	"slotwise/solver/format/internal/weekly"
	"slotwise/solver/model"
)

// grouped sorts items by a name, keeping the order in which the names first come.
func grouped[T any](items []T, name func(T) string) (groups [][]T) {
	var names typed.Index
	for _, item := range items {
		number, isNew := names.Add(name(item))
		if isNew {
			groups = append(groups, nil)
		}
		groups[number] = append(groups[number], item)
	}
	return groups
}

// section is one with classes of its own.
type section struct {
	*model.ScheduleSection
	classes []*class
	// name is the file's, or else whatever tells it from the others of its kind.
	name string
}

// makeOfferings names the courses, and groups them by course and kind.
func (b *builder) makeOfferings() {
	sections := make([]*section, len(b.schedule.Sections))
	for i := range sections {
		sections[i] = &section{ScheduleSection: &b.schedule.Sections[i]}
	}
	for _, c := range b.classes {
		sections[c.section()].classes = append(sections[c.section()].classes, c)
	}
	sections = slices.DeleteFunc(sections, func(s *section) bool { return s.classes == nil })
	var names typed.Index
	for _, course := range grouped(sections, func(s *section) string { return s.Course }) {
		kinds := grouped(course, func(s *section) string { return s.Part })
		var alike model.Configuration
		for _, kind := range kinds {
			b.name(kind, len(kinds) > 1, &names)
			// Sections that meet more often than others are other ways to take their kind.
			var ways []model.Configuration
			for _, group := range grouped(kind, func(s *section) string { return fmt.Sprint(len(s.classes)) }) {
				ways = append(ways, model.Configuration{Parts: partsOf(group)})
			}
			if len(ways) == 1 {
				alike.Parts = append(alike.Parts, ways[0].Parts...)
			} else {
				b.addOffering(course[0], ways...)
			}
		}
		if alike.Parts != nil {
			b.addOffering(course[0], alike)
		}
	}
}

func (b *builder) addOffering(s *section, ways ...model.Configuration) {
	b.problem.Offerings = append(b.problem.Offerings, model.Offering{Name: s.Course, Title: s.Title, Configurations: ways})
}

// name gives the sections of one kind, and their classes, names that no others have.
func (b *builder) name(kind []*section, sayKind bool, taken *typed.Index) {
	var own typed.Index
	for _, s := range kind {
		if s.name = s.Name; s.name == "" && len(kind) > 1 {
			s.name = s.Key
		}
		s.name = unique(&own, s.name, s.Key)
		part := ""
		if sayKind {
			part = s.Part
		}
		for i, c := range s.classes {
			name := strings.Join(weekly.NonEmpty(kind[0].Course, part, s.name, further(i)), " ")
			b.problem.Courses[c.course].Name = unique(taken, name, s.Key)
		}
	}
}

// unique takes a name, with a key or a number after it if it is taken already.
func unique(taken *typed.Index, name, key string) string {
	for {
		if _, isNew := taken.Add(name); isNew {
			return name
		}
		name, key = strings.TrimSpace(name+" #"+cmp.Or(key, fmt.Sprint(len(taken.Names)+1))), ""
	}
}

// further marks a section's classes after its first.
func further(class int) string {
	if class == 0 {
		return ""
	}
	return fmt.Sprintf("(%d)", class+1)
}

// partsOf makes a part of the first classes of some sections, and one of each further class, which is tied to the first.
func partsOf(sections []*section) []model.Part {
	parts := make([]model.Part, len(sections[0].classes))
	for i := range parts {
		parts[i].Name = strings.TrimSpace(sections[0].Part + " " + further(i))
		for _, s := range sections {
			added := model.Section{Name: s.name, Course: s.classes[i].course, Limit: max(0, s.Limit, s.Enrolled), Parent: model.None}
			if i > 0 {
				added.Parent = s.classes[0].course
			}
			parts[i].Sections = append(parts[i].Sections, added)
		}
	}
	return parts
}
