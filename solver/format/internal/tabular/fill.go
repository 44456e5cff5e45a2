package tabular

import (
	"cmp"
	"slices"
)

// This file finds one way to fill a course's sections, with no regard to times. That
// tells how many a limit calls for, what a fair share is, and where a cohort has to be cut.

// filling is some parallel sections, and the people who take one of them.
type filling struct {
	*builder
	subject  *subject
	part     *part
	sections []*section
	// split is the row that may make more sections, if there is one.
	split  *listing
	people int
	// seated is set if the sections hold everyone without outgrowing their rooms.
	seated bool
}

func (b *builder) fill(s *subject, ordered []*part) {
	everyone := make([]group, len(s.students))
	for i, student := range s.students {
		everyone[i] = group{student, 0, b.problem.Students[student].Count}
	}
	for _, x := range ordered {
		if x.above == nil {
			b.fillUnder(s, x, nil, everyone)
			continue
		}
		for _, parent := range x.above.sections {
			b.fillUnder(s, x, parent, parent.members)
		}
	}
}

// fillUnder fills the sections of a part that have a parent, or all of them if it is nil.
func (b *builder) fillUnder(s *subject, x *part, parent *section, groups []group) {
	f := filling{builder: b, subject: s, part: x}
	for _, one := range x.sections {
		if parent == nil || one.parent == parent {
			if f.sections = append(f.sections, one); one.entry.Split {
				f.split = one.listing
			}
		}
	}
	for _, g := range groups {
		f.people += g.size()
	}
	if f.sections == nil {
		report := parent.row.note
		if f.people > 0 {
			report = parent.row.strictly().fail
		}
		report("add one, or leave with empty", "no section of %s is with %s, so nobody can take it", join(s.name, x.name), join(parent.of.name, parent.name))
		return
	}
	f.makeRoom()
	var free []group
	for _, g := range groups {
		if one := x.kept[g.student]; one != nil {
			one.take(g)
		} else {
			free = f.cut(free, g)
		}
	}
	slices.SortStableFunc(free, func(a, b group) int { return cmp.Compare(b.size(), a.size()) })
	for _, g := range free {
		f.place(g)
	}
	f.setLimits(parent, free)
}

func (s *section) take(g group) { s.members, s.load = append(s.members, g), s.load+g.size() }

// makeRoom opens the sections that the people need, and sets the most that each can hold.
func (f *filling) makeRoom() {
	places, seats := 0, 0
	count := func(one *section) {
		one.most = f.subject.holds(one)
		places, seats = places+one.most, seats+min(one.most, f.seats(one))
	}
	for _, one := range f.sections {
		count(one)
	}
	for (places < f.people || f.split != nil && places < f.split.entry.Size) && f.open() {
		last := f.sections[len(f.sections)-1]
		places, seats = places+last.most, seats+min(last.most, f.seats(last))
	}
	if f.seated = seats >= f.people; f.seated {
		for _, one := range f.sections {
			one.most = min(one.most, f.seats(one))
		}
	}
}

// open adds a section, if there is a row to make it from.
func (f *filling) open() bool {
	if f.split == nil {
		return false
	}
	if len(f.part.sections) >= mostSections {
		f.split.row.strictly().fail("raise the limit", "a limit of %d calls for more than %d sections of %s", f.split.entry.Limit, mostSections, f.split.name())
		f.split = nil
		return false
	}
	one := f.part.open(f.split)
	if one.most = one.entry.Limit; f.seated {
		one.most = min(one.most, f.seats(one))
	}
	f.sections = append(f.sections, one)
	return true
}

// holds is the most that a section's limit, and those of the sections that are with it, allow.
func (s *subject) holds(one *section) int {
	most := cmp.Or(one.entry.Limit, unbounded)
	for _, x := range s.parts {
		if x.above != one.of {
			continue
		}
		below := 0
		for _, child := range x.sections {
			if child.parent == one && child.entry.Split {
				below = unbounded
			} else if child.parent == one {
				below += s.holds(child)
			}
		}
		most = min(most, below)
	}
	return most
}

// seats is the most people that a section's size or rooms allow.
func (f *filling) seats(one *section) int {
	if one.course.Size > 0 && one.entry.Limit == 0 {
		return one.course.Size
	}
	if rooms := f.roomsFor(one.listing); one.course.Size == 0 && len(rooms) > 0 {
		return max(1, rooms[len(rooms)-1])
	}
	return unbounded
}

// cut appends a group in equal pieces: as many as it takes to fit a section or, where some have no limit, to share them.
func (f *filling) cut(free []group, g group) []group {
	pieces, largest := 1, 1
	if g.size() == 1 {
		return append(free, g)
	}
	for _, one := range f.sections {
		if largest = max(largest, one.most); one.entry.Limit == 0 && f.split == nil {
			pieces = max(1, (2*g.size()*len(f.sections)+f.people-1)/(2*f.people))
		}
	}
	pieces = min(max(pieces, (g.size()-1)/largest+1), len(f.sections), g.size())
	for i := range pieces {
		free = append(free, group{g.student, g.from + g.size()*i/pieces, g.from + g.size()*(i+1)/pieces})
	}
	return free
}

// place puts a group into the emptiest section that holds it. Failing that it opens another, or else cuts the group.
func (f *filling) place(g group) {
	var emptiest *section
	roomiest := f.sections[0]
	for _, one := range f.sections {
		if one.load+g.size() <= one.most && (emptiest == nil || one.load < emptiest.load) {
			emptiest = one
		}
		if roomiest.most == 0 || one.most > 0 && one.most-one.load > roomiest.most-roomiest.load {
			roomiest = one
		}
	}
	switch room := roomiest.most - roomiest.load; {
	case emptiest != nil:
		emptiest.take(g)
	case f.split != nil && g.size() <= min(f.split.entry.Limit, f.seatsOfNext()) && f.open():
		f.sections[len(f.sections)-1].take(g)
	case room > 0:
		roomiest.take(group{g.student, g.from, g.from + room})
		f.place(group{g.student, g.from + room, g.to})
	default:
		// The limits are too low, which is for the diagnosis to say.
		roomiest.take(g)
	}
}

func (f *filling) seatsOfNext() int {
	if !f.seated {
		return unbounded
	}
	return f.seats(&section{listing: f.split})
}
