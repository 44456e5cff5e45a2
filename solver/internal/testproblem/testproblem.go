// Package testproblem makes small random problems for property tests.
package testproblem

import (
	"fmt"
	"time"

	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// Simple returns a problem that a 2007 .tim file could hold. It may have no
// complete timetable.
func Simple(seed uint64) *model.Problem {
	random := search.NewRandom(seed, 0)
	return build(&random, model.DefaultWeek(), false)
}

// General returns a problem that uses all that periods allow: an uneven week with
// breaks, teachers, cohorts, long and repeated meetings, closed rooms, weights
// and sometimes more than 64 rooms. It may have no complete timetable.
func General(seed uint64) *model.Problem {
	random := search.NewRandom(seed, 0)
	return build(&random, unevenWeek(&random), true)
}

func unevenWeek(random *search.Random) model.Week {
	var week model.Week
	longest := []int{4, 9, 24}[random.Below(3)]
	for day := range 1 + random.Below(model.MaxDays) {
		start := model.Clock(0)
		for range 1 + random.Below(longest) {
			week = append(week, model.Period{Day: time.Weekday((day + 1) % 7), Start: start, End: start + 30})
			start += []model.Clock{30, 30, 40, 45, 60}[random.Below(5)]
		}
	}
	return week
}

// subset picks each number below count with a chance of one in oneIn.
func subset(random *search.Random, count, oneIn int) []int {
	var picked []int
	for i := range count {
		if random.Below(oneIn) == 0 {
			picked = append(picked, i)
		}
	}
	return picked
}

func build(random *search.Random, week model.Week, general bool) *model.Problem {
	p := &model.Problem{Name: "test", Week: week, Features: []string{"lab", "projector"}, Weights: model.DefaultWeights()}
	someSlots := func(wanted bool, oneIn int) (slots model.SlotSet) {
		if wanted && random.Below(3) == 0 {
			for _, slot := range subset(random, len(week), oneIn) {
				slots.Add(slot)
			}
		}
		return slots
	}
	upTo := func(most int) int {
		if !general {
			return 1
		}
		return 1 + random.Below(most)*random.Below(2)
	}
	rooms := 1 + random.Below(5)
	if general {
		p.Weights = model.Weights{InARow: random.Below(4), Single: random.Below(4), EndOfDay: random.Below(4)}
		rooms += 70 * (random.Below(6) / 5)
		for i := range 6 {
			p.Teachers = append(p.Teachers, model.Teacher{Name: fmt.Sprint("Teacher ", i), Unavailable: someSlots(true, 6)})
		}
	}
	for i := range rooms {
		p.Rooms = append(p.Rooms, model.Room{
			Name: fmt.Sprint("Room ", i), Capacity: 3 + random.Below(20),
			Features: subset(random, 2, 1+random.Below(2)), Unavailable: someSlots(general, 5),
		})
	}
	for i := range random.Below(30) {
		p.Students = append(p.Students, model.Student{Name: fmt.Sprint("Student ", i), Count: upTo(4), Unavailable: someSlots(general, 30)})
	}
	courses := 1 + random.Below(len(week)*3/2/upTo(3)+1)
	for i := range courses {
		p.Courses = append(p.Courses, model.Course{
			Name: fmt.Sprint("Course ", i), Meetings: upTo(4), Length: upTo(3),
			Students: subset(random, len(p.Students), 7), Teachers: subset(random, len(p.Teachers), 8),
			Features: subset(random, 2, 4), After: subset(random, i, 3*courses), Unavailable: someSlots(true, 3),
		})
	}
	p.Events = model.EventsOf(p.Courses)
	return p
}

// Scatter returns a timetable with most events at random places, constraints ignored.
func Scatter(p *model.Problem, seed uint64) model.Timetable {
	random := search.NewRandom(seed, 1)
	t := model.NewTimetable(len(p.Events))
	for event := range t {
		if random.Below(8) != 0 {
			t[event] = model.Place{Slot: random.Below(p.Slots(event)), Room: random.Below(len(p.Rooms))}
			if p.CourseOf(event).NoRoom {
				t[event].Room = model.None
			}
		}
	}
	return t
}
