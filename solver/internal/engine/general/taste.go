package general

import (
	"slices"

	"slotwise/solver/model"
)

// What a class that moves would rather not have, in empty seats.
const (
	// Another room, and one in another building.
	otherRoom, otherBuilding = 5, 10
	// A room that its department has no class in, and a building.
	strangeRoom, strangeBuilding = 5, 30
	// A room that holds only other kinds of class, such as labs, and each feature of its old room that the new one lacks.
	unlikeRoom, lostFeature = 60, 60
	// Another time costs otherTime, one more for each minutesPerPoint between the starts, and otherDays on top.
	otherTime, minutesPerPoint, otherDays = 200, 20, 20
	// Unless rooms are what is to get better, seatsPerPoint empty seats count as one.
	seatsPerPoint = 8
)

// breed is a class's department, and the name of its part.
type breed struct{ department, part string }

// addTastes makes the places that are most like an event's old one its cheapest.
// No score knows of them: they only choose between changes that do as well.
func (b *board) addTastes() {
	p, breeds := b.p, breedsOf(b.p)
	strangeness := map[breed][]int{}
	for e, at := range b.tenure.from {
		if at.Placed() {
			b.priceTimes(e, p.When(e, at.Slot))
		}
		if at.Room == none {
			continue
		}
		own := breeds[p.Events[e].Course]
		if strangeness[own] == nil {
			strangeness[own] = b.strangenessTo(own, breeds)
		}
		for i := range b.events[e].choices {
			if c := &b.events[e].choices[i]; c.room != none {
				c.cost += b.misfit(e, int(c.room)) + strangeness[own][c.room] + unlikeness(&p.Rooms[at.Room], &p.Rooms[c.room])
			}
		}
	}
}

// breedsOf returns each course's.
func breedsOf(p *model.Problem) []breed {
	breeds := make([]breed, len(p.Courses))
	for course := range breeds {
		breeds[course].department = p.Courses[course].Department
	}
	for _, offering := range p.Offerings {
		for _, configuration := range offering.Configurations {
			for _, part := range configuration.Parts {
				for _, section := range part.Sections {
					breeds[section.Course].part = part.Name
				}
			}
		}
	}
	return breeds
}

// strangenessTo prices each room by what the timetable in use holds there.
func (b *board) strangenessTo(own breed, breeds []breed) []int {
	rooms := b.p.Rooms
	used, known, alike, buildings := make([]bool, len(rooms)), make([]bool, len(rooms)), make([]bool, len(rooms)), map[string]bool{}
	for e, at := range b.tenure.from {
		if other := breeds[b.p.Events[e].Course]; at.Room != none {
			used[at.Room], alike[at.Room] = true, alike[at.Room] || other.part == own.part
			if other.department == own.department {
				known[at.Room], buildings[rooms[at.Room].Building] = true, true
			}
		}
	}
	costs := make([]int, len(rooms))
	for room := range rooms {
		costs[room] = unless(known[room], strangeRoom) + unless(alike[room] || !used[room], unlikeRoom) + unless(buildings[rooms[room].Building], strangeBuilding)
	}
	return costs
}

func unlikeness(old, room *model.Room) int {
	cost := unless(room == old, otherRoom) + unless(room.Building == old.Building, otherBuilding)
	for _, feature := range old.Features {
		cost += unless(slices.Contains(room.Features, feature), lostFeature)
	}
	return cost
}

func unless(fine bool, cost int) int {
	if fine {
		return 0
	}
	return cost
}

func (b *board) priceTimes(e int, was model.Time) {
	for i := range b.events[e].options {
		o := &b.events[e].options[i]
		if when := b.p.When(e, int(o.slot)); when != was {
			o.cost += otherTime + int(max(when.Start-was.Start, was.Start-when.Start))/minutesPerPoint + unless(when.Days == was.Days, otherDays)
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
