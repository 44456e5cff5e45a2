package ruletext

import (
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Sentence says a whole rule as [words.Rule] says one of its checks, without a
// full stop: "Each teacher's classes must take at most 3 days a week".
func (b *Book) Sentence(r model.Rule) string {
	verb, demand := " should ", r.Demand()
	if r.Must {
		verb = " must "
	}
	if model.ShapeOf(r.Kind).Periods {
		demand = "keep out of " + words.Slots(b.p.Week, r.Periods)
	}
	return b.whose(r) + verb + demand
}

func (b *Book) whose(r model.Rule) string {
	const named = 4
	if r.For == model.ForCourses {
		if len(r.Of) == 0 {
			return "No class"
		}
		return words.List(r.Items(), named, func(item []int) string { return strings.Join(b.NamesOf(r.For, item), joiner) })
	}
	noun := strings.TrimSuffix(Everyone(r.For), "s")
	if r.For == model.ForEachStudent {
		noun = words.StudentNoun(b.p)
	}
	names := b.NamesOf(r.For, r.Of)
	list := words.List(names, named, func(name string) string { return name })
	switch {
	case len(names) == 0 && r.For == model.ForEachRoom:
		return "The classes in each room"
	case len(names) == 0:
		return "Each " + noun + "'s classes"
	case r.For == model.ForEachRoom:
		return "The classes in " + list
	case len(names) > 1:
		return list + ": each one's classes"
	case r.For != model.ForEachCourse:
		return list + "'s classes"
	case len(r.Of) > 1:
		return "Each section of " + list
	}
	return list
}
