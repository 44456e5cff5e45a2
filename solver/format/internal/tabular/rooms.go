package tabular

import (
	"reflect"
	"slices"
	"strings"

	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

func (b *builder) readRooms() {
	p, shared := b.problem, sharedRoomNames(b.sources)
	var names, buildings text.Index
	var firstRows []row
	for r := range b.rows(b.sources, sheet.Rooms) {
		name, ok := r.name("room")
		if !ok || r.isTotal(name) {
			continue
		}
		building := r.optional("building")
		if building != "" {
			number, _ := buildings.Add(building)
			if building = buildings.Names[number]; shared[text.Key(name)] {
				name = building + " " + name
			}
		}
		if r.optional("capacity") == "" {
			r.fail("enter its number of seats", "room %s has no capacity", name)
		}
		number, isNew := names.Add(name)
		room := model.Room{Name: names.Names[number], Capacity: r.count("capacity", 0, model.MaxPeople, 0), Features: b.readFeatures(r), Building: building}
		if !isNew {
			r.repeated("room", name, firstRows[number], reflect.DeepEqual(room, p.Rooms[number]))
			continue
		}
		p.Rooms, firstRows = append(p.Rooms, room), append(firstRows, r)
		r.limit("rooms", len(firstRows), model.MaxRooms)
	}
	b.places = placesOf(p.Rooms)
}

// sharedRoomNames marks, by key, the names that occur in several buildings.
func sharedRoomNames(sources []Source) map[string]bool {
	shared, first := map[string]bool{}, map[string]string{}
	for r := range new(report).rows(sources, sheet.Rooms) {
		name, building := text.Key(r.text("room")), text.Key(r.optional("building"))
		if other, seen := first[name]; seen && other != building {
			shared[name] = true
		} else if first[name] = building; len(first) > model.MaxRooms {
			break
		}
	}
	return shared
}

// places finds rooms by their names, with or without their buildings in front, and by their buildings.
type places struct {
	text.Index
	rooms []model.Room
	lists [][]int
}

func placesOf(rooms []model.Room) *places {
	x := &places{rooms: rooms}
	add := func(name string, list ...int) {
		if _, isNew := x.Add(name); isNew {
			x.lists = append(x.lists, list)
		}
	}
	inBuilding := map[string][]int{}
	for i, room := range rooms {
		if inBuilding[room.Building] = append(inBuilding[room.Building], i); room.Building == "" {
			add(room.Name, i)
		}
	}
	// A room that is named after a building is found with its own building in front.
	for _, name := range []func(room model.Room, i int){
		func(room model.Room, _ int) { add(room.Building, inBuilding[room.Building]...) },
		func(room model.Room, i int) { add(room.Name, i) },
		func(room model.Room, i int) { add(room.Building+" "+room.Name, i) },
	} {
		for i, room := range rooms {
			if room.Building != "" {
				name(room, i)
			}
		}
	}
	return x
}

func (x *places) find(name string) []int {
	if number, ok := x.Find(name); ok {
		return x.lists[number]
	}
	return nil
}

// nameOf returns a name that finds the room and no other.
func (x *places) nameOf(room int) string {
	if r := x.rooms[room]; !slices.Equal(x.find(r.Name), []int{room}) {
		return r.Building + " " + r.Name
	}
	return x.rooms[room].Name
}

// shortName is a room's name without the building that was put in front of it, if one was.
func shortName(room model.Room) string {
	if room.Building == "" {
		return room.Name
	}
	return strings.TrimPrefix(room.Name, room.Building+" ")
}

// findPlace returns the rooms that a name in a row stands for, or reports it.
func (b *builder) findPlace(r row, name string) []int {
	rooms := b.places.find(name)
	if rooms != nil || len(b.problem.Rooms) == 0 || b.unread(sheet.Rooms) {
		return rooms
	}
	if at := slices.IndexFunc(b.problem.Rooms, func(room model.Room) bool { return text.Key(shortName(room)) == text.Key(name) }); at >= 0 {
		r.fail("put its building in front, as "+b.problem.Rooms[at].Name, "the name %s alone does not say which room is meant", text.Quote(name))
	} else {
		r.unknown("room or building", name, "add it to the rooms table, or correct the name", b.places)
	}
	return nil
}
