package generate

import (
	"fmt"

	"slotwise/solver/model"
)

type roomKind int

// The kinds of room. Of the first three, a class may also use a larger kind than it needs.
const (
	theatre roomKind = iota
	classroom
	seminarRoom
	laboratoryRoom
	computerRoom
	online
)

var roomKindNames = [...]string{"Theatre", "Room", "Seminar Room", "Lab", "Computer Lab"}

func (k roomKind) serves(needs roomKind) bool { return k == needs || k < needs && needs <= seminarRoom }

// buildings stand along one road, so many minutes' walk from its start.
var buildings = [...]struct {
	name    string
	minutes int
}{{"Main", 0}, {"North", 5}, {"Park", 10}, {"Riverside", longestTrip}}

// longestTrip is within a campus.
const longestTrip, campusTrip = 20, 30

type termRoom struct {
	kind             roomKind
	campus, building int
	// classes lists the courses planted in it.
	classes []int
}

// addRoom opens a room in the next building in turn.
func (t *term) addRoom(g *termProgramme, kind roomKind) int {
	room, number := termRoom{kind: kind, campus: g.campus, building: len(t.rooms) % len(buildings)}, 1
	for _, other := range t.rooms {
		if other.kind == kind && other.campus == room.campus && other.building == room.building {
			number++
		}
	}
	building := g.qualify(buildings[room.building].name, " (campus %d)")
	t.rooms = append(t.rooms, room)
	t.problem.Rooms = append(t.problem.Rooms, model.Room{Name: fmt.Sprint(building, " ", roomKindNames[kind], " ", number), Building: building})
	return len(t.rooms) - 1
}

// listRooms sizes each room for its largest planted class, and offers each class
// the rooms that hold it. Its department's building and its own kind of room cost least,
// except in a strict term: tables have no costs for rooms.
func (t *term) listRooms() {
	const seatsInARow = 10
	p := t.problem
	for i, room := range t.rooms {
		for _, course := range room.classes {
			p.Rooms[i].Capacity = max(p.Rooms[i].Capacity, divideUp(t.classes[course].seats, seatsInARow)*seatsInARow)
		}
	}
	for course, c := range t.classes {
		for i, room := range t.rooms {
			if room.campus != c.of.campus || !room.kind.serves(c.needs) || p.Rooms[i].Capacity < c.seats {
				continue
			}
			if t.Strict {
				p.Courses[course].Within = append(p.Courses[course].Within, i)
				continue
			}
			option := model.RoomOption{Room: i, Cost: 2 * int(c.needs-room.kind)}
			if room.building != c.of.building {
				option.Cost++
			}
			p.Courses[course].Rooms = append(p.Courses[course].Rooms, option)
		}
	}
}

func (t *term) addTravel() {
	for i, from := range t.rooms {
		for j, to := range t.rooms[:i] {
			a, b := buildings[from.building].minutes, buildings[to.building].minutes
			trip := model.Trip{Room: j, Minutes: max(a-b, b-a)}
			if from.campus != to.campus {
				trip.Minutes = campusTrip
			}
			if trip.Minutes > 0 && (t.Strict || from.campus == to.campus) {
				t.problem.Rooms[i].Trips = append(t.problem.Rooms[i].Trips, trip)
			}
		}
	}
}

// addClosures books some rooms for something else, at a time that the planted timetable does not use.
func (t *term) addClosures() {
	times := seminarTimes()
	for i, room := range t.rooms {
		when := times[t.Below(len(times))].Time
		switch periods := t.problem.Week.Touched(when); {
		case !t.Strict && !t.overlaps(room.classes, when, 0):
			t.problem.Rooms[i].Closed = []model.Time{when}
		case t.Strict && !t.meetIn(room.classes, periods):
			t.problem.Rooms[i].Unavailable = periods
		}
	}
}
