package tabular

import (
	"iter"
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
)

// mostSections bounds the sections that the limits of one part may call for.
const mostSections = 1000

// part is a part of a course while its sections are worked out.
type part struct {
	name     string
	listings []*listing
	sections []*section
	// splits are the listings whose limits make sections. They take the numbers in turn.
	splits []*listing
	// kept holds the section that a student has chosen, or that goes with one that they have.
	kept map[int]*section
	// above is the part that holds the parent of every one of its sections, if one does.
	above *part
}

// section is a section in the making.
type section struct {
	*listing
	of   *part
	name string
	// chosen lists the students who must stay in it.
	chosen []int
	// members is one way to fill it, and load their number. Most is the most that it can hold.
	members           []group
	load, most, limit int
	// made is its number among the problem's courses.
	made int
}

func (s *section) title() string { return join(s.course.Name, s.of.name, s.name) }

func (b *builder) sections() iter.Seq[*section] {
	return func(yield func(*section) bool) {
		for _, s := range b.subjects {
			for _, x := range s.parts {
				for _, one := range x.sections {
					if !yield(one) {
						return
					}
				}
			}
		}
	}
}

func (s *subject) isPlain() bool {
	l := s.listings[0]
	return len(s.listings) == 1 && l.part+l.section == "" && !l.entry.Split
}

func (s *subject) part(name string) *part {
	if at := slices.IndexFunc(s.parts, func(x *part) bool { return text.Key(x.name) == text.Key(name) }); at >= 0 {
		return s.parts[at]
	}
	return nil
}

// gatherParts sorts a subject's rows into parts, each with at least one section.
func (s *subject) gatherParts() {
	for _, l := range s.listings {
		x := s.part(l.part)
		if x == nil {
			x = &part{name: l.part, kept: map[int]*section{}}
			s.parts = append(s.parts, x)
			l.row.limit("parts in a course", len(s.parts), format.MaxRequests)
		}
		if x.listings = append(x.listings, l); l.entry.Split {
			x.splits = append(x.splits, l)
		} else {
			x.sections = append(x.sections, &section{listing: l, of: x, name: l.section})
		}
		if l.row.overLimit {
			s.parts = nil
			return
		}
	}
	var names []string
	var firstRows []row
	for _, x := range s.parts {
		names, firstRows = append(names, x.name), append(firstRows, x.listings[0].row)
		for _, one := range x.sections {
			if one.name == "" && len(x.listings) > 1 {
				one.row.fail("name its section, or give it a part of its own", "%s has other rows, which are sections, but this one has no section", one.title())
			}
		}
		for _, l := range x.splits {
			x.open(l)
		}
	}
	noteLookalikes("parts, and students take both", names, firstRows)
}

// open adds the next section of a row that is split.
func (x *part) open(l *listing) *section {
	number := slices.Index(x.splits, l) + 1
	for _, one := range x.sections {
		if one.listing == l {
			number, _ = strconv.Atoi(one.name)
		}
	}
	for x.named(strconv.Itoa(number)) != nil {
		number += len(x.splits)
	}
	x.sections = append(x.sections, &section{listing: l, of: x, name: strconv.Itoa(number)})
	return x.sections[len(x.sections)-1]
}

// named finds a section, and "01" from "1", as a spreadsheet may have saved it.
func (x *part) named(name string) *section {
	for _, key := range []func(string) string{text.Key, func(name string) string { return strings.TrimLeft(text.Key(name), "0") }} {
		wanted := key(name)
		if at := slices.IndexFunc(x.sections, func(one *section) bool { return one.name != "" && key(one.name) == wanted }); at >= 0 {
			return x.sections[at]
		}
	}
	return nil
}

// find is [part.named], but makes a split row's sections up to a number that is at most highest.
func (x *part) find(name string, highest int) *section {
	number, err := strconv.Atoi(name)
	for err == nil && x.splits != nil && number > 0 && number <= min(highest, mostSections) && x.named(strconv.Itoa(number)) == nil {
		x.open(x.splits[(number-1)%len(x.splits)])
	}
	return x.named(name)
}

// label finds the part that a text such as "Lecture A" starts with, and returns the rest.
func (s *subject) label(label string) (x *part, rest string) {
	label = strings.TrimPrefix(text.Key(label), text.Key(s.name)+" ")
	for _, other := range s.parts {
		after, ok := strings.CutPrefix(label+" ", text.Key(other.name)+" ")
		if ok && other.name != "" && (x == nil || len(other.name) > len(x.name)) {
			x, rest = other, strings.TrimSpace(after)
		}
	}
	if x == nil {
		return nil, label
	}
	return x, rest
}

// sectionNames lists a subject's sections without its code, for a message.
func (s *subject) sectionNames(but *part) string {
	const few = 4
	var names []string
	for _, x := range s.parts {
		for _, one := range x.sections {
			if x != but {
				names = append(names, join(x.name, one.name))
			}
		}
	}
	return words.List(names, few, func(name string) string { return name })
}
