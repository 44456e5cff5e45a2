package schedule

import (
	"cmp"
	"slices"

	"slotwise/internal/typed"
	"slotwise/solver/model"
)

// class is a meeting in one room. At first each row has its own, and then those that are the same are folded.
type class struct {
	row      *record
	meeting  *meeting
	when     model.Time
	room     int
	teachers []int
	// shares has the class's own section first, and then those that are cross-listed with it.
	shares []share
	// rooms counts those in which its section meets at once, if that is more than one.
	rooms int

	into *class
	// course is its index in the problem.
	course int
}

// share is a section that attends a class, and its size, or 0.
type share struct{ section, size int }

func (c *class) section() int { return c.shares[0].section }

// final returns the class that this one has been folded into, or itself.
func (c *class) final() *class {
	for c.into != nil {
		c = c.into
	}
	return c
}

func (c *class) absorb(other *class) {
	other.into, c.when.Weeks = c, c.when.Weeks|other.when.Weeks
	for _, teacher := range other.teachers {
		if !slices.Contains(c.teachers, teacher) {
			c.teachers = append(slices.Clip(c.teachers), teacher)
		}
	}
	for _, s := range other.shares {
		if at := slices.IndexFunc(c.shares, func(own share) bool { return own.section == s.section }); at < 0 {
			c.shares = append(c.shares, s)
		} else {
			c.shares[at].size = max(c.shares[at].size, s.size)
		}
	}
}

// likeness is what classes must have in common to be folded. Each fold leaves some of it empty.
type likeness struct {
	section, room int
	when          model.Time
	text          string
}

func (c *class) weekly() model.Time {
	return model.Time{Days: c.when.Days, Start: c.when.Start, End: c.when.End}
}

// fold joins each class to an earlier one that is like it and may take it, and returns the rest.
func fold(classes []*class, like func(*class) likeness, takes func(earlier, later *class) bool) []*class {
	// A room has few classes at one time, so looking further back would only let a strange file take long.
	const furthest = 100
	kept := make(map[likeness][]*class, len(classes))
	return slices.DeleteFunc(classes, func(c *class) bool {
		key := like(c)
		for _, earlier := range kept[key][max(0, len(kept[key])-furthest):] {
			if takes(earlier, c) {
				earlier.absorb(c)
				return true
			}
		}
		kept[key] = append(kept[key], c)
		return false
	})
}

func foldClasses(classes []*class) []*class {
	// A row for each teacher, or the same row twice, perhaps once without its room.
	classes = fold(classes, func(c *class) likeness { return likeness{section: c.section(), when: c.when} }, func(earlier, later *class) bool {
		if earlier.room == model.None {
			earlier.room = later.room
		}
		return later.room == earlier.room || later.room == model.None
	})
	// A row for each date or run of weeks.
	classes = fold(classes, func(c *class) likeness {
		return likeness{section: c.section(), room: c.room, when: c.weekly()}
	}, func(a, b *class) bool {
		return slices.Equal(slices.Sorted(slices.Values(a.teachers)), slices.Sorted(slices.Values(b.teachers)))
	})
	classes = fold(classes, func(c *class) likeness {
		if c.room == model.None {
			// With no room to share, one teacher may as well be booked twice.
			return likeness{room: c.room, when: c.weekly(), text: cmp.Or(c.row.crossList, typed.Key(c.row.title), c.row.course)}
		}
		return likeness{room: c.room, when: c.weekly()}
	}, crossListed)
	shareTeachers(classes)
	return classes
}

// crossListed reports whether two classes in one room at one time of the week are one.
func crossListed(a, b *class) bool {
	switch {
	case a.when.Weeks&b.when.Weeks == 0:
		return false
	case a.section() == b.section(), a.row.crossList != "" && a.row.crossList == b.row.crossList, sharesTeacher(a, b):
		return true
	}
	// Where a teacher is not named, one title under two codes says as much.
	unstaffed := a.teachers == nil || b.teachers == nil
	return unstaffed && a.room != model.None && a.row.title != "" && a.row.title == b.row.title && a.row.course != b.row.course
}

func sharesTeacher(a, b *class) bool {
	return slices.ContainsFunc(a.teachers, func(teacher int) bool { return slices.Contains(b.teachers, teacher) })
}

// shareTeachers finds the sections that meet in several rooms at once. Their
// teachers stay with the first room, so that they are not double-booked.
func shareTeachers(classes []*class) {
	first := make(map[likeness]*class, len(classes))
	with := map[*class]*class{}
	for _, c := range classes {
		key := likeness{section: c.section(), when: c.when}
		switch f := first[key]; {
		case f == nil:
			first[key] = c
		case f.meeting == c.meeting || sharesTeacher(f, c):
			c.teachers = slices.DeleteFunc(slices.Clone(c.teachers), func(teacher int) bool { return slices.Contains(f.teachers, teacher) })
			f.rooms, with[c] = max(f.rooms, 1)+1, f
		}
	}
	for c, f := range with {
		c.rooms = f.rooms
	}
}

// size is the seats that the class needs in its room, or 0 if the file does not say.
func (c *class) size() (people int) {
	for _, s := range c.shares {
		people += s.size
	}
	rooms := max(1, c.rooms)
	return min(model.MaxPeople, (people+rooms-1)/rooms)
}
