package ruletext

import (
	"strings"

	"slotwise/solver/model"
)

// forNames returns the entries of a rule's for cell.
func (b *Book) forNames(r model.Rule) (names []string) {
	if len(r.Of) == 0 {
		return []string{everyone[r.For]}
	}
	if r.For != model.ForCourses {
		names = b.NamesOf(r.For, r.Of)
		if r.For == model.ForEachCourse && len(names) == 1 && b.spreadsEach(r.Kind, r.Of) {
			return b.qualify(names, model.ForCourses, r.Kind)
		}
		return b.qualify(names, r.For, r.Kind)
	}
	for _, item := range b.itemsOf(r) {
		names = append(names, strings.Join(b.NamesOf(r.For, item), joiner))
	}
	return b.qualify(names, r.For, r.Kind)
}

// itemsOf takes a lone item apart where its name would mean each section on its own.
func (b *Book) itemsOf(r model.Rule) [][]int {
	if len(r.Sizes) == 1 && b.spreadsEach(r.Kind, r.Of) {
		r.Sizes = nil
	}
	return r.Items()
}

// qualify puts a prefix before each name that would be read as something else, or as more.
func (b *Book) qualify(names []string, scope model.Scope, kind string) []string {
	for i, name := range names {
		if found := b.resolve(name, model.ShapeOf(kind).Personal); len(found) != 1 || found[0].scope != scope || found[0].members == nil {
			names[i] = prefixes[scope] + name
		}
	}
	return names
}
