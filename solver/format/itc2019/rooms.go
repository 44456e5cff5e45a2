package itc2019

import (
	"encoding/binary"
	"fmt"

	"slotwise/solver/format/internal/text"
	"slotwise/solver/model"
)

func (r *reader) readRooms() {
	// A trip may lead to a room that comes later.
	type trip struct {
		from, minutes, line int
		to                  string
	}
	var trips []trip
	for range r.children("room") {
		room := model.Room{Name: roomPrefix + r.define(r.rooms, "rooms", model.MaxRooms), Capacity: r.number("capacity", 0, model.MaxPeople)}
		for name := range r.children("travel", "unavailable") {
			r.countEntry()
			if name == "travel" {
				// No trip can keep two classes further apart than a whole day does.
				slots := min(r.number("value", 0, model.MaxCost), slotsPerDay)
				trips = append(trips, trip{len(r.p.Rooms), slots * slotMinutes, r.Line, r.attribute("room")})
				continue
			}
			closed := r.span()
			if closed.End = min(closed.End, clock(slotsPerDay)); closed.Days != 0 && closed.Weeks != 0 && closed.Start < closed.End {
				room.Closed = append(room.Closed, closed)
			}
		}
		r.p.Rooms = append(r.p.Rooms, room)
	}
	for _, t := range trips {
		to, known := r.rooms[t.to]
		if r.Failed() || !known {
			r.Line = t.line
			r.Fail("<travel> has room=%q; expected the id of a room in <rooms>", text.Shorten(t.to, 80))
			return
		}
		r.p.Rooms[t.from].Trips = append(r.p.Rooms[t.from].Trips, model.Trip{Room: to, Minutes: t.minutes})
	}
}

// inferBuildings groups the rooms that have no travel between them and the same
// trips to all others. Groups that average under two rooms would help nobody to
// find one, so then it names none.
func inferBuildings(p *model.Problem) {
	travel := p.Travel()
	if travel.Longest() == 0 {
		return
	}
	groups, groupOf := map[string]int{}, make([]int, len(p.Rooms))
	var trips []byte
	for from := range p.Rooms {
		trips = trips[:0]
		for to := range p.Rooms {
			trips = binary.AppendUvarint(trips, uint64(travel.Between(from, to)))
		}
		if _, known := groups[string(trips)]; !known {
			groups[string(trips)] = len(groups)
		}
		groupOf[from] = groups[string(trips)]
	}
	if len(groups) < 2 || 2*len(groups) > len(p.Rooms) {
		return
	}
	for room, group := range groupOf {
		p.Rooms[room].Building = fmt.Sprint("Building ", group+1)
	}
}
