package attach

import (
	"cmp"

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
	matches, given := matchRooms(p.Rooms, listed), make([]bool, len(p.Rooms))
	house := houseStyle{write: joinBy(" "), buildings: map[string]string{}}
	for _, room := range p.Rooms {
		house.buildings[code(room.Building)] = room.Building
	}
	var added []model.Room
	for i, room := range matches {
		if room == model.None {
			added = append(added, listed[i])
			continue
		}
		own := &p.Rooms[room]
		own.Capacity, own.Features, own.Building = listed[i].Capacity, listed[i].Features, cmp.Or(own.Building, listed[i].Building)
		if given[room] = true; room < len(j.schedule.Seats) {
			j.schedule.Seats[room] = model.SeatsGiven
		}
		house.learn(*own, listed[i])
	}
	if len(p.Rooms) > 0 && len(listed) > 0 && len(added) == len(listed) {
		j.Foreign = errOtherRooms
	}
	j.noteLacking(given)
	j.addRooms(added, house)
}

func (j *joiner) noteLacking(given []bool) {
	var lacking [model.SeatsUnknown + 1][]string
	for room := range given {
		if seating := j.p.Seating(room); !given[room] {
			lacking[seating] = append(lacking[seating], j.p.Rooms[room].Name)
		}
	}
	for seating, state := range []string{model.SeatsGiven: "as they were", model.SeatsGuessed: "a guess", model.SeatsUnknown: "unknown"} {
		if count := len(lacking[seating]); count > 0 {
			j.note(sheet.Rooms, "add what is missing, or spell it as the schedule does", "%s %s not in the table, so %s seats are still %s: %s",
				words.Count(count, "room"), words.Agree(count, "is", "are"), words.Agree(count, "its", "their"), state, words.List(lacking[seating], named, itself))
		}
	}
}

func itself(name string) string { return name }

func (j *joiner) addRooms(rooms []model.Room, house houseStyle) {
	names := text.IndexOf(j.p.Rooms, func(r model.Room) string { return r.Name })
	var added []string
	for _, listed := range rooms {
		room := house.rename(listed)
		if _, isNew := names.Add(room.Name); !isNew {
			room.Name = joinBy(" ")(listed)
		}
		j.p.Rooms, added = append(j.p.Rooms, room), append(added, room.Name)
	}
	if added != nil {
		j.note(sheet.Rooms, "", "%s that the schedule does not use %s added: %s",
			words.Count(len(added), "room"), words.Agree(len(added), "is", "are"), words.List(added, named, itself))
	}
}
