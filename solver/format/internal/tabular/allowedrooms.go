package tabular

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"slotwise/solver/model"
)

// weighted matches a room or building with the cost of using it, as "Science (2)".
var weighted = regexp.MustCompile(`^(.+?) ?\((\d{1,5})\)$`)

func meansNoRoom(cell string) bool { return isAny(cell, "none", "no room", "online") }

func meansAnyRoom(cell string) bool { return isAny(cell, "any", "all", "tba", "tbc", "tbd") }

// roomsIn returns the entries of a row's rooms cell.
func (x *places) roomsIn(r row) []string {
	cell := r.text("rooms")
	if x.find(cell) != nil || meansNoRoom(cell) {
		return []string{cell}
	}
	if meansAnyRoom(cell) {
		return nil
	}
	return r.list("rooms")
}

// cutCost takes the cost off an entry of a rooms cell. It is [model.None] if there is none.
func (x *places) cutCost(entry string) (name string, cost int) {
	if parts := weighted.FindStringSubmatch(entry); parts != nil && x.find(entry) == nil {
		cost, _ = strconv.Atoi(parts[2])
		return parts[1], cost
	}
	return entry, model.None
}

// options lists the rooms that the entries of a rooms cell name, in order. Of two costs for a room, the later counts.
func (x *places) options(entries []string) (options []model.RoomOption, priced bool) {
	costs := map[int]int{}
	for _, entry := range entries {
		name, cost := x.cutCost(entry)
		for _, room := range x.find(name) {
			costs[room], priced = max(cost, 0), priced || cost != model.None
		}
	}
	for room, cost := range costs {
		options = append(options, model.RoomOption{Room: room, Cost: cost})
	}
	slices.SortFunc(options, func(a, b model.RoomOption) int { return a.Room - b.Room })
	return options, priced
}

func roomsOf(options []model.RoomOption) (rooms []int) {
	for _, option := range options {
		rooms = append(rooms, option.Room)
	}
	return rooms
}

// readAllowedRooms keeps a row's course to the rooms that it lists.
func (b *builder) readAllowedRooms(l *listing) {
	entries := b.places.roomsIn(l.row)
	if len(entries) == 1 && meansNoRoom(entries[0]) && b.places.find(entries[0]) == nil {
		l.course.NoRoom = true
		return
	}
	for _, entry := range entries {
		if name, _ := b.places.cutCost(entry); b.findPlace(l.row, name) != nil {
			l.entry.Rooms = append(l.entry.Rooms, strings.Clone(entry))
		}
	}
	options, _ := b.places.options(l.entry.Rooms)
	l.course.Within = roomsOf(options)
}

// priceRooms gives the courses whose rooms have costs a list of them. A list
// vouches for its rooms, so it takes only those that suit.
func (b *builder) priceRooms() {
	p := b.problem
	var judge *model.Judge
	for i := range p.Courses {
		c := &p.Courses[i]
		if c.Entry == nil {
			continue
		}
		options, priced := b.places.options(c.Entry.Rooms)
		if !priced {
			continue
		}
		if judge == nil {
			judge = p.Judge()
		}
		if options = slices.DeleteFunc(options, func(o model.RoomOption) bool { return !judge.RoomSuits(i, o.Room) }); len(options) > 0 {
			c.Rooms, c.Within = options, nil
		}
	}
}

// unbounded stands for any number of people.
const unbounded = math.MaxInt32

// capacities lists, in rising order, the seats of the rooms that a course could use but for its size.
func (b *builder) capacities(c *model.Course) (seats []int) {
	for i := range b.problem.Rooms {
		if room := &b.problem.Rooms[i]; !c.NoRoom && room.Suits(0, c.Features) && (c.Within == nil || slices.Contains(c.Within, i)) {
			seats = append(seats, room.Capacity)
		}
	}
	return sortedSet(seats)
}
