package tabular

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/solver/model"
)

// weighted matches a room or building with the cost of using it, as "Science (2)".
var weighted = lazy.Regexp(`^(.+?) ?\((\d{1,5})\)$`)

func meansNoRoom(cell string) bool { return isAny(cell, "none", "no room", "online") }

func isUndecided(cell string) bool { return isAny(cell, "any", "all", "tba", "tbc", "tbd") }

// roomsIn returns the entries of a row's rooms cell.
func (x *places) roomsIn(r row) []string {
	cell := x.inBuilding(r, r.text("rooms"))
	if x.find(cell) != nil || meansNoRoom(cell) {
		return []string{cell}
	}
	if isUndecided(cell) {
		return nil
	}
	entries := splitKnown(r.list("rooms"), func(name string) bool { return x.find(name) != nil })
	for i := range entries {
		entries[i] = x.inBuilding(r, entries[i])
	}
	return entries
}

// cutCost takes the cost off an entry of a rooms cell.
func (x *places) cutCost(entry string) (name string, cost int) {
	if parts := weighted().FindStringSubmatch(entry); parts != nil && x.find(entry) == nil {
		cost, _ = strconv.Atoi(parts[2])
		return parts[1], cost
	}
	return entry, 0
}

// allowed lists the rooms that the entries of a rooms cell name, in order, and their
// costs if any has one. Of two costs for a room, the later counts.
func (x *places) allowed(entries []string) (rooms []int, options []model.RoomOption) {
	costs, priced := map[int]int{}, false
	for _, entry := range entries {
		name, cost := x.cutCost(entry)
		for _, room := range x.find(name) {
			costs[room], priced = cost, priced || cost > 0
		}
	}
	rooms = slices.Sorted(maps.Keys(costs))
	for _, room := range rooms {
		if priced {
			options = append(options, model.RoomOption{Room: room, Cost: costs[room]})
		}
	}
	return rooms, options
}

// readAllowedRooms keeps a row's course to the rooms that it lists.
func (b *builder) readAllowedRooms(l *listing) {
	entries := b.places.roomsIn(l.row)
	if len(entries) == 1 && meansNoRoom(entries[0]) && b.places.find(entries[0]) == nil {
		l.course.NoRoom = true
		return
	}
	for _, entry := range entries {
		if name, _ := b.places.cutCost(entry); b.findPlace(l.row.orWithout("rooms"), name) != nil {
			l.entry.Rooms = append(l.entry.Rooms, strings.Clone(entry))
		}
	}
	if l.entry.Rooms == nil && entries != nil && !slices.ContainsFunc(entries, func(entry string) bool { return !b.isOmitted(entry) }) {
		l.row.note("if it needs a certain room, name another", "the room %s is left out, so %s may use any", entries[0], l.name())
	}
	l.course.Within, l.course.Rooms = b.places.allowed(l.entry.Rooms)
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
