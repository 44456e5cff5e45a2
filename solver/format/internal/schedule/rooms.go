package schedule

import (
	"slices"
	"strings"

	"slotwise/internal/lazy"
	"slotwise/internal/typed"
	"slotwise/solver/model"
)

// place is a room as a row gives it. The building is empty unless it has a column.
type place struct{ room, building string }

// name puts the building in front, unless the room's own cell has it.
func (p place) name() string {
	room, building := typed.Key(p.room), typed.Key(p.building)
	if building == "" || strings.HasPrefix(room, building+" ") || len(building) > 2 && strings.Contains(room, building) {
		return p.room
	}
	return p.building + " " + p.room
}

// roomReader splits the cells of one file into rooms.
type roomReader struct {
	cells map[string]bool
	known map[place][]place
}

func newRoomReader(cells []string) *roomReader {
	r := &roomReader{cells: map[string]bool{}, known: map[place][]place{}}
	for _, cell := range cells {
		r.cells[cell] = true
	}
	return r
}

// read returns the real rooms in a room's cell and a building's.
func (r *roomReader) read(room, building string) []place {
	places, ok := r.known[place{room, building}]
	if ok {
		return places
	}
	rooms, buildings := r.split(room), cutLines(building)
	for i, one := range rooms {
		p := place{one, strings.ReplaceAll(building, "\n", " ")}
		if len(buildings) == len(rooms) {
			p.building = buildings[i]
		}
		if p.building != "" && !strings.ContainsFunc(p.building, isLetterOrDigit) {
			p.building = ""
		}
		// A building's code may be any few letters, so only the plainest words count there.
		unbuilt := isNothing(p.building) && (len(p.building) > 2 || p.building != "" && !hasDigit(one))
		if !isNowhere(one) && !unbuilt && !slices.Contains(places, p) {
			places = append(places, p)
		}
	}
	r.known[place{room, building}] = places
	return places
}

// isNowhere knows that "Hall 2 TBA" and "ONLINE 1" are no rooms either, though they have numbers.
func isNowhere(room string) bool {
	return isNothing(room) || isPending(room) || isAmong(strings.TrimRight(room, "0123456789"), []string{"online", "tba", "tbd", "virtual"})
}

var (
	betweenRooms = lazy.Regexp(`, ?| / | & | and `)
	withinRoom   = lazy.Regexp(`(?i)^(room|rm|floor|level|suite|building|bldg|block|salle|raum|aula|sala)\b|floor$`)
)

// split cuts a cell at each ; and line end. At a comma it cuts only between what
// are plainly rooms, since "Old Hall, Room 2" is one.
func (r *roomReader) split(cell string) (rooms []string) {
	for _, item := range strings.FieldsFunc(cell, func(r rune) bool { return r == ';' || r == '\n' }) {
		item = strings.TrimSpace(item)
		parts := betweenRooms().Split(item, -1)
		numbered := !slices.ContainsFunc(parts, func(part string) bool {
			return !isNothing(part) && (!hasDigit(part) || withinRoom().FindString(part) != withinRoom().FindString(parts[0]))
		})
		if numbered || !slices.ContainsFunc(parts, func(part string) bool { return !r.cells[part] }) {
			rooms = append(rooms, parts...)
		} else if item != "" {
			rooms = append(rooms, item)
		}
	}
	return rooms
}

var (
	// numberFirst matches "311 Old Hall", and numberLast "ECS 301", "LH345", "Old Hall, Room 2" and "ESB-Floor 1-Room 13".
	numberFirst = lazy.Regexp(`^\S*\d\S* (\D.*|\d+ \D+)$`)
	numberLast  = lazy.Regexp(`(?i)^(\D+?)(?:[ ,:|-]+(?:room|rm|floor|level)\b.*|[ ,:-]+\S*\d.*|[-_./]?\d\S*)$`)
	kindsOfRoom = strings.Fields("room rm lab laboratory classroom studio theatre lecturetheatre lecturehall seminarroom hall salle raum aula sala zaal")
)

// guessBuildings gives the rooms that have no building the one in their names.
func guessBuildings(rooms []model.Room) {
	var buildings typed.Index
	guesses := make([]string, len(rooms))
	for i, room := range rooms {
		parts := numberLast().FindStringSubmatch(room.Name)
		if first := numberFirst().FindStringSubmatch(room.Name); first != nil && !strings.Contains(room.Name, "-Floor") {
			parts = first
		}
		if room.Building != "" {
			guesses[i] = room.Building
		} else if parts != nil && !isAmong(parts[1], kindsOfRoom) {
			guesses[i] = parts[1]
		}
		if guesses[i] != "" {
			buildings.Add(guesses[i])
		}
	}
	for i := range rooms {
		// "1015 EXT Old Hall" and "WARE Old Hall" are in the Old Hall of other rooms.
		if words := strings.Fields(rooms[i].Name); rooms[i].Building == "" && (guesses[i] == "" || strings.HasSuffix(rooms[i].Name, guesses[i])) {
			for from := range max(0, len(words)-1) {
				tail := strings.Join(words[from:], " ")
				if _, known := buildings.Find(tail); known {
					guesses[i] = tail
				}
			}
		}
		if number, known := buildings.Find(guesses[i]); known {
			rooms[i].Building = buildings.Names[number]
		}
	}
}
