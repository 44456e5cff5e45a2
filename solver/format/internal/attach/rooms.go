package attach

import (
	"cmp"
	"slices"
	"strings"

	"slotwise/internal/words"
	"slotwise/solver/format/internal/text"
	"slotwise/solver/format/sheet"
	"slotwise/solver/model"
)

// named is how many of a list a note names.
const named = 5

// joinRooms gives the schedule's rooms their seats and features, and adds the rooms that it does not use.
func (j *joiner) joinRooms() {
	p := j.p
	var listed []model.Room
	listed, p.Features = j.tables.Rooms(p.Features)
	matches, given, write := matchRooms(p.Rooms, listed), make([]bool, len(p.Rooms)), joinBy(" ")
	for i, room := range matches {
		if room == model.None {
			continue
		}
		own := &p.Rooms[room]
		own.Capacity, own.Features, own.Building = listed[i].Capacity, listed[i].Features, cmp.Or(own.Building, listed[i].Building)
		if given[room] = true; room < len(j.schedule.Seats) {
			j.schedule.Seats[room] = model.SeatsGiven
		}
		if style := styleOf(own.Name, listed[i]); style != nil {
			write = style
		}
	}
	if len(p.Rooms) > 0 && len(listed) > 0 && !slices.Contains(given, true) {
		j.Foreign = errOtherRooms
	}
	j.noteLacking(given)
	var added []model.Room
	for i, room := range listed {
		if matches[i] == model.None {
			added = append(added, room)
		}
	}
	j.addRooms(added, write)
}

func (j *joiner) noteLacking(given []bool) {
	var lacking []string
	for room := range given {
		if !given[room] {
			lacking = append(lacking, j.p.Rooms[room].Name)
		}
	}
	if count := len(lacking); count > 0 {
		j.note(sheet.Rooms, "add what is missing, or spell it as the schedule does", "%s %s not in the table, so %s seats stay as they were, guessed or not: %s",
			words.Count(count, "room"), words.Agree(count, "is", "are"), words.Agree(count, "its", "their"), words.List(lacking, named, itself))
	}
}

func itself(name string) string { return name }

// addRooms names new rooms as the schedule would, since an export may have to write them.
func (j *joiner) addRooms(rooms []model.Room, write style) {
	p := j.p
	names := text.IndexOf(p.Rooms, func(r model.Room) string { return r.Name })
	buildings := map[string]string{}
	for _, room := range p.Rooms {
		buildings[code(room.Building)] = room.Building
	}
	var added []string
	for _, room := range rooms {
		room.Building = cmp.Or(buildings[code(room.Building)], room.Building)
		own := room.Name
		if room.Building != "" && bareName(room) == own {
			room.Name = write(room.Building, own)
		}
		if _, isNew := names.Add(room.Name); !isNew {
			room.Name = room.Building + " " + own
		}
		p.Rooms, added = append(p.Rooms, room), append(added, room.Name)
	}
	if added != nil {
		j.note(sheet.Rooms, "", "%s that the schedule does not use %s added: %s",
			words.Count(len(added), "room"), words.Agree(len(added), "is", "are"), words.List(added, named, itself))
	}
}

// A style makes one name of a building and a room.
type style func(building, room string) string

func joinBy(separator string) style {
	return func(building, room string) string { return building + separator + room }
}

// styleOf returns the style in which a name stands for a room of the table, or nil.
func styleOf(name string, room model.Room) style {
	if room.Building == "" || bareName(room) != room.Name {
		return nil
	}
	for _, separator := range []string{" ", "-", "", "/", ".", "_", ", ", " - "} {
		switch name {
		case room.Building + separator + room.Name:
			return joinBy(separator)
		case room.Name + separator + room.Building:
			return func(building, room string) string { return room + separator + building }
		case room.Name:
			return func(_, room string) string { return room }
		}
	}
	return nil
}

// bareName is a room's name without its building, if that stands at either end.
func bareName(room model.Room) string {
	bare, found := strings.CutPrefix(room.Name, room.Building)
	if !found {
		bare = strings.TrimSuffix(room.Name, room.Building)
	}
	return cmp.Or(strings.Trim(bare, " -/._,"), room.Name)
}
