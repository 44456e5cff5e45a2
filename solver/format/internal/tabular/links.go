package tabular

import (
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/format/internal/text"
)

// This file ties sections to their parents, and students to the sections that they have chosen.

// link reads the with cells, and returns the parts with each parent's before its children's.
func (s *subject) link() (ordered []*part) {
	for _, x := range s.parts {
		for _, l := range x.listings {
			if l.with != "" {
				l.parent = s.parentOf(l, x)
			}
		}
	}
	for waiting := slices.Clone(s.parts); len(waiting) > 0; {
		at := slices.IndexFunc(waiting, func(x *part) bool {
			return !slices.ContainsFunc(x.listings, func(l *listing) bool { return l.parent != nil && slices.Contains(waiting, l.parent.of) })
		})
		if at < 0 {
			at = 0
			for _, l := range waiting[0].listings {
				if l.parent != nil {
					l.row.fail("fill in with for only one of the parts", "%s is with %s, and the parts of %s are with each other in a circle", l.name(), l.with, s.name)
					l.parent = nil
				}
			}
		}
		x := waiting[at]
		if first := x.listings[0].parent; first != nil && !slices.ContainsFunc(x.listings, func(l *listing) bool { return l.parent == nil || l.parent.of != first.of }) {
			x.above = first.of
		}
		ordered, waiting = append(ordered, x), slices.Delete(waiting, at, at+1)
	}
	return ordered
}

func (s *subject) parentOf(l *listing, own *part) *section {
	x, name := s.label(l.with)
	var found []*section
	switch {
	case x != nil && name == "" && len(x.listings) == 1 && x.splits != nil && x != own:
		// Everyone takes some section of that part anyway.
		return nil
	case x != nil && name == "":
		found = slices.Clone(x.sections)
	case x != nil:
		found = append(found, x.find(name, mostSections))
	default:
		for _, other := range s.parts {
			found = append(found, other.named(name))
		}
	}
	if found = slices.DeleteFunc(found, func(one *section) bool { return one == nil || one.of == own }); len(found) == 1 {
		return found[0]
	}
	remedy := "leave it empty, since " + s.name + " has no other part"
	if len(s.parts) > 1 {
		remedy = "enter one of " + s.sectionNames(own)
	}
	l.row.fail(remedy, "with is %s, which is not one section of another part of %s", text.Quote(l.with), s.name)
	return nil
}

// readChoices keeps students in the sections that their enrolments name, and cohorts in the only one that lists them.
func (b *builder) readChoices(s *subject, people int) {
	named := map[string]bool{}
	for _, c := range s.choices {
		named[text.Key(c.row.text("section"))] = true
	}
	for _, c := range s.choices {
		if one := s.chosen(c.row, people, len(named)); one != nil {
			b.keep(c.row, c.student, one)
		}
	}
	for _, x := range s.parts {
		for _, one := range x.sections {
			for _, name := range one.entry.Cohorts {
				listing := func(l *listing) bool { return !hasName(l.entry.Cohorts, name) }
				switch rows := len(slices.DeleteFunc(slices.Clone(x.listings), listing)); {
				case rows == len(x.listings) || one.entry.Split:
				case rows == 1:
					b.keep(one.row, b.addStudent(name), one)
				default:
					one.row.note("to keep it in a section, list it on that row alone", "%s is listed on several sections of %s, and may be put in any", name, join(s.name, x.name))
				}
			}
		}
	}
	for _, x := range s.parts {
		b.checkChosen(x)
	}
}

// chosen returns the section that a row of enrolments names. Where a limit makes
// the sections, there are as many as the people need, or as the rows name.
func (s *subject) chosen(r row, people, named int) *section {
	name, parts := r.optional("section"), s.parts
	if said := r.optional("part"); said != "" {
		if parts = []*part{s.part(said)}; parts[0] == nil {
			r.fail("enter one of "+words.List(s.parts, len(s.parts), func(x *part) string { return text.Quote(x.name) }), "%s has no part %s", s.name, text.Quote(said))
			return nil
		}
	} else if x, rest := s.label(name); x != nil && rest != "" {
		name, parts = rest, []*part{x}
	}
	var found []*section
	for _, x := range parts {
		highest := named
		for _, l := range x.splits {
			highest = max(highest, len(x.listings)*((people-1)/l.entry.Limit+1))
		}
		if one := x.find(name, highest); one != nil {
			found = append(found, one)
		}
	}
	switch {
	case len(found) == 1:
		return found[0]
	case len(found) > 1:
		r.fail("fill in the part", "both %s and %s are section %s", found[0].title(), found[1].title(), name)
	case len(parts) == 1 && len(parts[0].sections) == 1 && parts[0].sections[0].name == "":
		// There is nothing to choose, whatever the enrolments call it.
	default:
		r.fail("enter one of "+s.sectionNames(nil)+", or leave it empty", "%s has no section %s", join(s.name, r.optional("part")), text.Quote(name))
	}
	return nil
}

func (b *builder) keep(r row, student int, one *section) {
	for above := one; above != nil; above = above.parent {
		if other := above.of.kept[student]; other != nil && other != above {
			r.fail("keep one of the rows", "%s cannot be in both %s and %s", b.problem.Students[student].Name, other.title(), one.title())
			return
		}
	}
	for above := one; above != nil; above = above.parent {
		above.of.kept[student] = above
	}
	one.chosen = append(one.chosen, student)
}

func (b *builder) checkChosen(x *part) {
	people := map[*section]int{}
	for student, one := range x.kept {
		people[one] += b.problem.Students[student].Count
	}
	for _, one := range x.sections {
		if limit := one.entry.Limit; limit > 0 && people[one] > limit {
			one.row.strictly().fail("raise the limit, or leave some of their sections empty", "%s has a limit of %d, but %s have chosen it", one.title(), limit, words.Count(people[one], "student"))
		}
	}
}
