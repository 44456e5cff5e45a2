package tabular

import (
	"fmt"
	"maps"
	"slices"
	"strconv"

	"slotwise/internal/typed"
	"slotwise/solver/format"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// roomsTable takes the building off a name where reading will put it back.
func (w *writer) roomsTable() format.Sheet {
	sharing, whole := map[string]int{}, map[string]bool{}
	for _, room := range w.p.Rooms {
		key := text.Key(shortName(room))
		sharing[key]++
		whole[key] = whole[key] || room.Building != "" && shortName(room) == room.Name
	}
	d := draft{kind: sheet.Rooms}
	for _, room := range w.p.Rooms {
		name := room.Name
		if key := text.Key(shortName(room)); sharing[key] > 1 && !whole[key] {
			name = shortName(room)
		}
		d.add(name, strconv.Itoa(room.Capacity), featureList(w.p, room.Features), room.Building)
	}
	return d.sheet("", "capacity")
}

// site is a building, or a room that is in none.
type site struct {
	name  string
	rooms []int
}

// siteOf returns a room's building, if its name finds it, and else the room alone.
func (x *places) siteOf(room int) site {
	building := x.rooms[room].Building
	if rooms := x.find(building); building != "" && slices.Contains(rooms, room) {
		return site{building, rooms}
	}
	return site{x.nameOf(room), []int{room}}
}

// roomsCell writes the rooms that a course may use, as its row had them if that still holds.
func (w *writer) roomsCell(c *model.Course) string {
	if c.NoRoom {
		return "none"
	}
	if c.Entry != nil {
		if rooms, options := w.places.allowed(c.Entry.Rooms); slices.Equal(rooms, c.Within) && slices.Equal(options, c.Rooms) {
			return typed.Join(c.Entry.Rooms)
		}
	}
	costs := map[int]int{}
	for _, option := range c.Rooms {
		if c.Within == nil || slices.Contains(c.Within, option.Room) {
			costs[option.Room] = option.Cost
		}
	}
	for _, room := range c.Within {
		costs[room] = max(costs[room], 0)
	}
	var entries []string
	for _, room := range slices.Sorted(maps.Keys(costs)) {
		name, building := w.places.nameOf(room), w.places.siteOf(room)
		if len(building.rooms) > 1 && !slices.ContainsFunc(building.rooms, func(other int) bool { cost, ok := costs[other]; return !ok || cost != costs[room] }) {
			if name = building.name; room != building.rooms[0] {
				continue
			}
		}
		if costs[room] > 0 {
			name += fmt.Sprintf(" (%d)", costs[room])
		}
		entries = append(entries, name)
	}
	return typed.Join(entries)
}

// travelTable has a row for each two sites, and one for each two of their rooms that differ from the rest.
func (w *writer) travelTable() format.Sheet {
	d, travel := draft{kind: sheet.Travel}, w.p.Travel()
	var sites []site
	for room := range w.p.Rooms {
		if s := w.places.siteOf(room); s.rooms[0] == room {
			sites = append(sites, s)
		}
	}
	if travel.Longest() == 0 {
		return d.sheet("")
	}
	for i, from := range sites {
		for _, to := range sites[i:] {
			usual := usualMinutes(travel, from, to)
			if usual > 0 {
				d.add(from.name, to.name, strconv.Itoa(usual))
			}
			eachWay(from, to, func(a, b int) {
				if minutes := travel.Between(a, b); minutes != usual {
					d.add(w.places.nameOf(a), w.places.nameOf(b), strconv.Itoa(minutes))
				}
			})
		}
	}
	return d.sheet("", "minutes")
}

func eachWay(from, to site, visit func(a, b int)) {
	for _, a := range from.rooms {
		for _, b := range to.rooms {
			if a < b || from.rooms[0] != to.rooms[0] {
				visit(a, b)
			}
		}
	}
}

// usualMinutes returns the minutes that most ways between two sites take, if most take the same.
func usualMinutes(travel *model.Travel, from, to site) (usual int) {
	lead := 0
	eachWay(from, to, func(a, b int) {
		if lead == 0 {
			usual = travel.Between(a, b)
		}
		if lead--; travel.Between(a, b) == usual {
			lead += 2
		}
	})
	return usual
}
