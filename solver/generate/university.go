package generate

import (
	"errors"
	"fmt"

	"slotwise/solver/model"
)

const (
	leastRooms = 4
	// mostMeetingsPerRoom leaves the planting enough free periods to succeed.
	mostMeetingsPerRoom = 26
	// meetingsPerProgramme is about what one year of one department teaches.
	meetingsPerProgramme = 12
)

// UniversityOptions give the size of a [University].
type UniversityOptions struct {
	// Students counts people; some of them are listed together as cohorts.
	Meetings, Rooms, Students int
	Seed                      uint64
}

// University makes a problem that uses all five tables: an uneven week with
// breaks, teachers and co-teachers, cohorts, unavailability, double periods,
// repeated meetings and order. It returns it with its planted timetable.
func University(options UniversityOptions) (*model.Problem, model.Timetable, error) {
	if err := options.check(); err != nil {
		return nil, nil, err
	}
	u := &university{UniversityOptions: options, dice: newDice(options.Seed), problem: &model.Problem{
		Name: "University", Week: universityWeek(), Features: append([]string(nil), featureNames...), Weights: model.DefaultWeights(),
	}}
	u.addRooms()
	if !u.addProgrammes() {
		return nil, nil, fmt.Errorf("only %d of %d meetings found a room; ask for more rooms", len(u.planted), options.Meetings)
	}
	u.problem.Events = model.EventsOf(u.problem.Courses)
	u.enrolStudents()
	u.fitRooms()
	u.addUnavailability()
	return u.problem, u.planted, nil
}

func (o UniversityOptions) check() error {
	if err := errors.Join(
		checkRange("meetings", o.Meetings, 1, model.MaxEvents),
		checkRange("rooms", o.Rooms, leastRooms, model.MaxRooms),
		checkRange("students", o.Students, 0, model.MaxStudents),
	); err != nil {
		return err
	}
	if o.Meetings > o.Rooms*mostMeetingsPerRoom {
		return fmt.Errorf("%d meetings do not fit in %d rooms; ask for at least %d rooms, or for fewer meetings",
			o.Meetings, o.Rooms, divideUp(o.Meetings, mostMeetingsPerRoom))
	}
	return nil
}

type university struct {
	UniversityOptions
	*dice
	problem    *model.Problem
	planted    model.Timetable
	programmes []*programme
	// These hold the planted periods of each room, teacher and course.
	roomBusy, teacherBusy, courseBusy []model.SlotSet
}

// addRooms makes rooms around the size of an average programme; fitRooms
// enlarges those that turn out too small.
func (u *university) addRooms() {
	kinds := []struct {
		name     string
		percent  int
		features []int
	}{
		{"Lecture Theatre", 190, []int{projector}},
		{"Laboratory", 140, []int{laboratory}},
		{"Computer Suite", 140, []int{projector, computers}},
		{"Classroom", 110, []int{projector}},
		{"Seminar Room", 75, nil},
		{"Lecture Theatre", 150, []int{projector}},
		{"Classroom", 130, nil},
		{"Seminar Room", 90, []int{projector}},
		{"Classroom", 100, []int{projector}},
	}
	average := u.Students / divideUp(u.Meetings, meetingsPerProgramme)
	numbers := map[string]int{}
	for i := range u.Rooms {
		kind := kinds[i%len(kinds)]
		numbers[kind.name]++
		u.problem.Rooms = append(u.problem.Rooms, model.Room{
			Name:     fmt.Sprint(kind.name, " ", numbers[kind.name]),
			Capacity: average * kind.percent / 100, Features: append([]int(nil), kind.features...),
		})
	}
	u.roomBusy = make([]model.SlotSet, u.Rooms)
}

func (u *university) fitRooms() {
	const seatsInARow = 5
	p := u.problem
	for event, place := range u.planted {
		room := &p.Rooms[place.Room]
		room.Capacity = max(room.Capacity, p.Seats(p.CourseOf(event)))
	}
	for i := range p.Rooms {
		p.Rooms[i].Capacity = divideUp(max(p.Rooms[i].Capacity, 1), seatsInARow) * seatsInARow
	}
}

// addUnavailability bars some stretches that the planted timetable does not use.
func (u *university) addUnavailability() {
	p := u.problem
	for i := range p.Teachers {
		if u.chance(40) {
			p.Teachers[i].Unavailable = u.freeStretch(u.teacherBusy[i], []int{4, model.MaxPeriodsPerDay}[u.Below(2)])
		}
	}
	for i := range p.Rooms {
		if u.chance(30) {
			p.Rooms[i].Unavailable = u.freeStretch(u.roomBusy[i], 2)
		}
	}
	for i := range p.Courses {
		if u.chance(4) {
			p.Courses[i].Unavailable = u.freeStretch(u.courseBusy[i], 4)
		}
	}
	for i, busy := range p.StudentWeeks(u.planted) {
		if p.Students[i].Count > 1 && u.chance(30) {
			p.Students[i].Unavailable = u.freeStretch(busy, 2)
		}
	}
}

// freeStretch returns the first periods of some day on which they are not busy, if there is one.
func (u *university) freeStretch(busy model.SlotSet, periods int) (stretch model.SlotSet) {
	days := u.problem.Week.Days()
	for _, i := range u.order(len(days)) {
		if length := min(periods, days[i].Periods); !busy.HasAny(days[i].First, length) {
			occupy(&stretch, days[i].First, length)
			break
		}
	}
	return stretch
}

func occupy(slots *model.SlotSet, start, length int) {
	for slot := start; slot < start+length; slot++ {
		slots.Add(slot)
	}
}
