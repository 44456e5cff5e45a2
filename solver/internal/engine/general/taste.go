package general

import "slotwise/solver/model"

// What a class that moves would rather not have, in empty seats.
const (
	// A room that its department has no class in, one in another building, and one in a building where it has none.
	strangeRoom, otherBuilding, strangeBuilding = 5, 10, 30
	// Another time costs otherTime, one more for each minutesPerPoint between the starts, and otherDays on top.
	otherTime, minutesPerPoint, otherDays = 60, 20, 20
	// Unless rooms are what is to get better, seatsPerPoint empty seats count as one.
	seatsPerPoint = 8
)

// haunt is a room or a building that a department has a class in.
type haunt struct {
	department, building string
	room                 int
}

// addTastes makes the places that are most like an event's old one its cheapest.
// No score knows of them: they only choose between changes that do as well.
func (b *board) addTastes() {
	p, from := b.p, b.tenure.from
	haunts := map[haunt]bool{}
	for e, at := range from {
		if department := p.CourseOf(e).Department; at.Room != none {
			haunts[haunt{department, p.Rooms[at.Room].Building, none}] = true
			haunts[haunt{department, "", at.Room}] = true
		}
	}
	strangeness := map[string][]int{}
	for e, at := range from {
		if !at.Placed() {
			continue
		}
		b.priceTimes(e, p.When(e, at.Slot))
		department := p.CourseOf(e).Department
		if at.Room == none {
			continue
		}
		if strangeness[department] == nil {
			strangeness[department] = strangenessOf(p.Rooms, department, haunts)
		}
		for i := range b.events[e].choices {
			c := &b.events[e].choices[i]
			if c.room == none {
				continue
			}
			if c.cost += b.misfit(e, int(c.room)); int(c.room) != at.Room {
				c.cost += strangeness[department][c.room]
			}
			if p.Rooms[c.room].Building != p.Rooms[at.Room].Building {
				c.cost += otherBuilding
			}
		}
	}
}

func strangenessOf(rooms []model.Room, department string, haunts map[haunt]bool) []int {
	costs := make([]int, len(rooms))
	for room := range rooms {
		if !haunts[haunt{department, "", room}] {
			costs[room] += strangeRoom
		}
		if !haunts[haunt{department, rooms[room].Building, none}] {
			costs[room] += strangeBuilding
		}
	}
	return costs
}

func (b *board) priceTimes(e int, was model.Time) {
	for i := range b.events[e].options {
		o := &b.events[e].options[i]
		when := b.p.When(e, int(o.slot))
		if when == was {
			continue
		}
		if o.cost += otherTime + int(max(when.Start-was.Start, was.Start-when.Start))/minutesPerPoint; when.Days != was.Days {
			o.cost += otherDays
		}
	}
}

// misfit prices the seats that an event leaves empty. One of unknown size is best in a room like its own, and no smaller.
func (b *board) misfit(e, room int) int {
	const mostSeats, shortfall = 500, 4
	seats, capacity := b.judge.Seats(b.p.Events[e].Course), b.p.Rooms[room].Capacity
	cost := max(0, capacity-seats)
	if old := b.p.Rooms[b.tenure.from[e].Room].Capacity; seats == 0 {
		cost = max(capacity-old, shortfall*(old-capacity))
	}
	if cost = min(cost, mostSeats); b.tenure.KeepTimes {
		return cost
	}
	return cost / seatsPerPoint
}
