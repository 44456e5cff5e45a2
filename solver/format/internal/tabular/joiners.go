package tabular

import (
	"regexp"
	"slices"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/internal/words"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
)

// People put more than ; and , between names. Since a name may hold those signs
// too, it is split at them only where its parts are known as names.

var (
	joiner = lazy.Regexp(`[\n/&|+\\]| \pL{1,4} `)
	// sureJoiner matches those that hardly any person's name has.
	sureJoiner = lazy.Regexp(`[|+]`)
)

// joined returns the names in one that may be several, or nil.
func joined(name string, by *regexp.Regexp) (parts []string) {
	from := 0
	for _, at := range append(by.FindAllStringIndex(name, -1), []int{len(name), len(name)}) {
		if mark := name[at[0]:at[1]]; len(mark) <= 1 || means(mark, "and") && mark == strings.ToLower(mark) {
			parts, from = append(parts, strings.TrimSpace(name[from:at[0]])), at[1]
		}
	}
	if len(parts) < 2 || slices.Contains(parts, "") {
		return nil
	}
	return parts
}

// splitKnown splits each name that is not known, if its parts all are.
func splitKnown(names []string, known func(string) bool) (all []string) {
	for _, name := range names {
		var parts []string
		if !known(name) {
			parts = joined(name, joiner())
		}
		if parts == nil || slices.ContainsFunc(parts, func(part string) bool { return !known(part) }) {
			parts = []string{name}
		}
		all = append(all, parts...)
	}
	return all
}

// listed returns the names in a cell of teachers or cohorts.
func (r row) listed(column string) []string {
	names := r.list(column)
	if column == "teachers" && r.source.has("forename") {
		if forenames := r.list("forename"); len(forenames) == len(names) {
			for i := range names {
				if !startsWith(names[i], forenames[i], false) {
					names[i] = forenames[i] + " " + names[i]
				}
			}
		}
	}
	return names
}

// mentions counts, for each name and each part of a joined name, the different names that it is in.
type mentions map[string]int

// mentionsIn counts the names in a column of the courses, and those in another table.
func (b *builder) mentionsIn(column string, kind sheet.Kind, other string) mentions {
	m, anyJoined := mentions{}, false
	var seen text.Index
	add := func(name string) {
		if _, isNew := seen.Add(name); isNew {
			parts := joined(name, joiner())
			anyJoined = anyJoined || parts != nil
			for _, part := range append(parts, name) {
				m[text.Key(part)]++
			}
		}
	}
	for r := range new(report).rows(b.sources, sheet.Courses) {
		for _, name := range r.listed(column) {
			add(name)
		}
	}
	if !anyJoined {
		return nil
	}
	for r := range new(report).rows(b.sources, kind) {
		name := r.fullName(other)
		// A cohort that the enrolments name is one, whatever signs it has.
		if add(name); kind == sheet.Enrolments && joined(name, joiner()) != nil {
			m[text.Key(name)] = whole
		}
	}
	return m
}

// whole marks, in [mentions], a name that is never split.
const whole = -unbounded

// people returns the teachers or cohorts in a cell. A name in quotes is never split.
func (r row) people(column string, m mentions) (all []string) {
	for _, name := range r.listed(column) {
		var parts []string
		if m != nil && !r.source.Lenient && m[text.Key(name)] > 0 && !strings.Contains(r.text(column), `"`+name+`"`) {
			if parts = joined(name, joiner()); !slices.ContainsFunc(parts, func(part string) bool { return m[text.Key(part)] > 1 }) {
				parts = joined(name, sureJoiner())
			}
		}
		if parts == nil {
			all = append(all, strings.Clone(name))
			continue
		}
		for _, part := range parts {
			all = append(all, strings.Clone(part))
		}
		r.noteOnce("joined "+column, "if it is one name, put it in quotes within its cell", "%s is read as %s", text.Quote(name), words.Count(len(parts), strings.TrimSuffix(column, "s")))
	}
	return all
}
