package workspace

import (
	"fmt"
	"slices"
	"time"

	"pgregory.net/rapid"

	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// The events of [school].
const (
	algebra = iota
	biology
	chemistry
)

// school has two rooms and three classes. Algebra and Biology share a cohort,
// and Biology and Chemistry a teacher.
func school() *model.Problem {
	p := &model.Problem{
		Week: model.DefaultWeek(), Weights: model.DefaultWeights(),
		Rooms:    []model.Room{{Name: "Hörsaal 1", Capacity: 40}, {Name: "Seminar room", Capacity: 10}},
		Students: []model.Student{{Name: "Year 1", Count: 30}, {Name: "007", Count: 1}},
		Teachers: []model.Teacher{{Name: "Science lecturer 11"}, {Name: "Science lecturer 1"}},
		Courses: []model.Course{
			{Name: "ALG1", Title: "Linear algebra", Students: []int{0}, Meetings: 1, Length: 1},
			{Name: "BIO1", Students: []int{0}, Teachers: []int{0}, Meetings: 1, Length: 1},
			{Name: "CHE1", Students: []int{1}, Teachers: []int{0}, Meetings: 1, Length: 2},
		},
	}
	p.Events = model.EventsOf(p.Courses)
	return p
}

func at(slot, room int) model.Place { return model.Place{Slot: slot, Room: room} }

func timetabledSchool() *Workspace {
	return New(school(), model.Timetable{algebra: at(0, 0), biology: at(1, 0), chemistry: at(9, 1)})
}

func slotsOf(slots ...int) (set model.SlotSet) {
	for _, slot := range slots {
		set.Add(slot)
	}
	return set
}

func move(w *Workspace, event int, to model.Place) {
	w.Apply(w.Plan(diagnose.Move{Event: event, To: to}))
}

func below(t *rapid.T, count int) int { return rapid.IntRange(0, count-1).Draw(t, "index") }

func someOf(t *rapid.T, count, most int) []int {
	if count == 0 {
		return nil
	}
	return slices.Sorted(slices.Values(rapid.SliceOfNDistinct(rapid.IntRange(0, count-1), 0, most, rapid.ID).Draw(t, "subset")))
}

// anyProblem uses the whole model: breaks, uneven days, cohorts, long and repeated meetings, order and weights.
func anyProblem(t *rapid.T) *model.Problem {
	p := &model.Problem{Weights: model.Weights{InARow: below(t, 4), Single: below(t, 4), EndOfDay: below(t, 4)}}
	for day := range 1 + below(t, 4) {
		start := model.Clock(0)
		for range 1 + below(t, 6) {
			p.Week = append(p.Week, model.Period{Day: time.Weekday(day), Start: start, End: start + 50})
			start += []model.Clock{60, 60, 60, 120}[below(t, 4)]
		}
	}
	barred := func() model.SlotSet { return slotsOf(someOf(t, len(p.Week), 1)...) }
	for i := range 1 + below(t, 3) {
		p.Rooms = append(p.Rooms, model.Room{Name: fmt.Sprint("Room ", i), Capacity: 12 - below(t, 9), Unavailable: barred()})
		p.Teachers = append(p.Teachers, model.Teacher{Name: fmt.Sprint("Teacher ", i), Unavailable: barred()})
	}
	for i := range 5 {
		p.Students = append(p.Students, model.Student{Name: fmt.Sprint("Student ", i), Count: 1 + below(t, 3)})
	}
	for i := range 2 + below(t, 8) {
		p.Courses = append(p.Courses, model.Course{
			Name: fmt.Sprint("Course ", i), Meetings: 1 + below(t, 2), Length: 1 + below(t, 3),
			Students: someOf(t, len(p.Students), 3), Teachers: someOf(t, len(p.Teachers), 1), After: someOf(t, i, below(t, 2)),
		})
	}
	p.Events = model.EventsOf(p.Courses)
	return p
}

func anyPlace(t *rapid.T, p *model.Problem) model.Place {
	return at(below(t, len(p.Week)), below(t, len(p.Rooms)))
}

// anyValidWorkspace places and pins events at random, keeping what the reference scorer accepts.
func anyValidWorkspace(t *rapid.T) *Workspace {
	p := anyProblem(t)
	timetable := model.NewTimetable(len(p.Events))
	for event := range timetable {
		for try := 0; try < 4 && !timetable[event].Placed(); try++ {
			if timetable[event] = anyPlace(t, p); p.Score(timetable).Hard > 0 {
				timetable[event] = model.Nowhere()
			}
		}
	}
	w := New(p, timetable)
	w.Pin(someOf(t, len(timetable), 2), Pinning(below(t, 4)))
	return w
}
