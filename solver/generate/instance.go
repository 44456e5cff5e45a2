package generate

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"slotwise/solver/model"
)

// The values that [InstanceOptions] takes for a field left at 0.
const (
	DefaultFill             = 0.85
	DefaultEventsPerStudent = 20
)

const (
	leastFill        = 0.1
	instanceFeatures = 8
)

// InstanceOptions give the size of an [Instance].
type InstanceOptions struct {
	Events, Rooms, Students int
	Seed                    uint64
	// Fill is the mean share of its room's seats that an event takes in the planted
	// timetable, from 0.1 to 1. Fuller rooms leave each event fewer to choose from.
	Fill float64
	// EventsPerStudent is the mean number of events that a student attends, give or
	// take a quarter. It is lowered if there are too few events.
	EventsPerStudent int
}

// Instance makes a problem like those of the paper, in 45 slots with rooms of
// several sizes and features, and returns it with its planted timetable.
func Instance(options InstanceOptions) (*model.Problem, model.Timetable, error) {
	options.Fill = cmp.Or(options.Fill, DefaultFill)
	options.EventsPerStudent = cmp.Or(options.EventsPerStudent, DefaultEventsPerStudent)
	p := &model.Problem{
		Name: fmt.Sprintf("generated-%d", options.Events), Week: model.DefaultWeek(),
		Weights: model.DefaultWeights(), Numbered: true,
	}
	if err := options.check(len(p.Week)); err != nil {
		return nil, nil, err
	}
	g := &instance{InstanceOptions: options, dice: newDice(options.Seed), problem: p, percentFull: int(math.Round(options.Fill * 100))}
	g.plant()
	g.addRooms()
	g.addEvents()
	g.addStudents()
	return p, g.planted, nil
}

func (o InstanceOptions) check(slots int) error {
	if err := errors.Join(
		checkRange("events", o.Events, 1, model.MaxEvents),
		checkRange("rooms", o.Rooms, 1, model.MaxRooms),
		checkRange("students", o.Students, 0, model.MaxStudents),
		checkRange("events for each student", o.EventsPerStudent, 1, slots),
	); err != nil {
		return err
	}
	if math.IsNaN(o.Fill) || o.Fill < leastFill || o.Fill > 1 {
		return fmt.Errorf("the fill is %v; expected %v to 1", o.Fill, leastFill)
	}
	if o.Events > o.Rooms*slots {
		return fmt.Errorf("%d events do not fit: %d slots in each room make %d places; ask for at least %d rooms, or for fewer events",
			o.Events, slots, o.Rooms*slots, divideUp(o.Events, slots))
	}
	return nil
}

type instance struct {
	InstanceOptions
	*dice
	percentFull int
	problem     *model.Problem
	planted     model.Timetable
	// bySlot lists the planted events of each slot that has any.
	bySlot [][]int
}

// plant spreads the events evenly over the slots, in random rooms.
func (g *instance) plant() {
	slots := g.order(len(g.problem.Week))
	g.planted = model.NewTimetable(g.Events)
	g.bySlot = make([][]int, min(len(slots), g.Events))
	for i, event := range g.order(g.Events) {
		g.bySlot[i%len(slots)] = append(g.bySlot[i%len(slots)], event)
	}
	for i, events := range g.bySlot {
		rooms := g.order(g.Rooms)
		for j, event := range events {
			g.planted[event] = model.Place{Slot: slots[i], Room: rooms[j]}
		}
	}
	if len(g.bySlot) < len(slots) {
		g.EventsPerStudent = min(g.EventsPerStudent, divideUp(len(g.bySlot), 2))
	}
}

// addRooms sizes the rooms so that the planted events seat every enrolment.
func (g *instance) addRooms() {
	p := g.problem
	for feature := range instanceFeatures {
		p.Features = append(p.Features, fmt.Sprint("Feature ", feature))
	}
	relativeSizes := []int{6, 8, 10, 8, 14, 10, 6, 12, 18, 8}
	sizes, total := g.order(g.Rooms), 0
	for room, i := range sizes {
		sizes[room] = relativeSizes[i%len(relativeSizes)]
	}
	for _, place := range g.planted {
		total += sizes[place.Room]
	}
	for index, size := range sizes {
		seats := g.divide(g.Students*g.EventsPerStudent*size*100, total*g.percentFull)
		room := model.Room{Name: fmt.Sprint("Room ", index), Capacity: min(max(seats, 1), model.MaxPeople)}
		for feature := range p.Features {
			if g.chance(55) {
				room.Features = append(room.Features, feature)
			}
		}
		p.Rooms = append(p.Rooms, room)
	}
}

func (g *instance) addEvents() {
	p := g.problem
	for event, place := range g.planted {
		course := model.Course{Name: fmt.Sprint("Event ", event), Meetings: 1, Length: 1}
		for _, feature := range p.Rooms[place.Room].Features {
			if g.chance(40) {
				course.Features = append(course.Features, feature)
			}
		}
		p.Courses = append(p.Courses, course)
	}
	p.Events = model.EventsOf(p.Courses)
}
