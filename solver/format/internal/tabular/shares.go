package tabular

import (
	"slices"

	"slotwise/solver/model"
)

// slack is the part of a fair share that a section with no limit may take beyond it.
const slack = 5

// setLimits gives each section that has been filled its limit. A section's room needs
// seats for its limit, so none is set so high that it would cost the section a room that it could have had.
func (f *filling) setLimits(parent *section, free []group) {
	pool, movable, largest, fullest := f.people, 0, 0, 0
	if parent != nil {
		pool = max(pool, parent.limit)
	}
	kept := map[*section]int{}
	for _, g := range free {
		movable, largest = movable+g.size(), max(largest, g.size())
	}
	for _, one := range f.sections {
		fullest = max(fullest, one.load)
		for _, g := range one.members {
			if f.part.kept[g.student] != nil {
				kept[one] += g.size()
			}
		}
	}
	for _, one := range f.sections {
		switch seats := f.seats(one); {
		case one.entry.Limit > 0:
			if one.limit = one.entry.Limit; f.seated && one.load <= seats && seats < f.subject.people {
				one.limit = min(one.limit, seats)
			}
		case len(f.sections) == 1:
			one.limit = f.keepingRooms(one, one.load, pool)
		default:
			// Any of the groups may come to this section, if they are not much larger than a fair share.
			fair := (f.people + len(f.sections) - 1) / len(f.sections)
			share := max(one.load, min(fullest, fair+largest-1, kept[one]+movable, one.most))
			one.limit = f.keepingRooms(one, share, min(share+(share+slack-1)/slack, pool))
		}
		one.limit = min(one.limit, model.MaxPeople)
	}
}

// keepingRooms returns the highest limit from least to most that fits every room that least fits.
func (f *filling) keepingRooms(one *section, least, most int) int {
	rooms := f.roomsFor(one.listing)
	if one.course.Size > 0 {
		rooms = []int{one.course.Size}
	}
	if at, _ := slices.BinarySearch(rooms, least); at < len(rooms) {
		most = min(most, rooms[at])
	}
	return max(least, most)
}

func (b *builder) roomsFor(l *listing) []int {
	if l.capacities == nil {
		l.capacities = b.capacities(&l.course)
	}
	return l.capacities
}
