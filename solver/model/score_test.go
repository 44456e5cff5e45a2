package model_test

import (
	"testing"

	"slotwise/solver/model"
)

// college has a Monday of five periods with a break after the third (slots 0 to
// 4) and a Tuesday of three (5 to 7). A cohort of ten takes A and B; C has nobody.
func college() *model.Problem {
	week := model.DefaultWeek()
	p := &model.Problem{
		Week:     model.Week{week[0], week[1], week[2], week[4], week[5], week[9], week[10], week[11]},
		Features: []string{"lab"}, Weights: model.DefaultWeights(),
		Rooms:    []model.Room{{Name: "Hall", Capacity: 50}, {Name: "Lab", Capacity: 10, Features: []int{0}}},
		Students: []model.Student{{Name: "Cohort", Count: 10}},
		Teachers: []model.Teacher{{Name: "Lecturer"}},
		Courses: []model.Course{
			{Name: "A", Meetings: 2, Length: 1, Students: []int{0}},
			{Name: "B", Meetings: 1, Length: 2, Students: []int{0}, Teachers: []int{0}},
			{Name: "C", Meetings: 1, Length: 1},
		},
	}
	p.Events = model.EventsOf(p.Courses)
	return p
}

// inHall starts the events at the slots, None leaving one unplaced.
func inHall(slots ...int) model.Timetable {
	t := model.NewTimetable(len(slots))
	for event, slot := range slots {
		if slot != model.None {
			t[event] = model.Place{Slot: slot}
		}
	}
	return t
}

func TestHardCounts(t *testing.T) {
	type counts = model.HardCounts
	for name, c := range map[string]struct {
		change func(p *model.Problem, t model.Timetable)
		want   counts
	}{
		"nothing wrong":         {func(*model.Problem, model.Timetable) {}, counts{}},
		"room exactly full":     {func(_ *model.Problem, t model.Timetable) { t[0].Room = 1 }, counts{}},
		"size overrides":        {func(p *model.Problem, _ model.Timetable) { p.Courses[0].Size = 51 }, counts{UnsuitableRooms: 2}},
		"feature missing":       {func(p *model.Problem, _ model.Timetable) { p.Courses[2].Features = []int{0} }, counts{UnsuitableRooms: 1}},
		"across a break":        {func(_ *model.Problem, t model.Timetable) { t[2].Slot = 2 }, counts{UnsuitableSlots: 1}},
		"past the week's end":   {func(_ *model.Problem, t model.Timetable) { t[2], t[3].Slot = model.Place{Slot: 7}, 3 }, counts{UnsuitableSlots: 1}},
		"teacher away for part": {func(p *model.Problem, _ model.Timetable) { p.Teachers[0].Unavailable.Add(2) }, counts{UnsuitableSlots: 1}},
		"student away":          {func(p *model.Problem, _ model.Timetable) { p.Students[0].Unavailable.Add(0) }, counts{UnsuitableSlots: 1}},
		"room closed":           {func(p *model.Problem, _ model.Timetable) { p.Rooms[0].Unavailable.Add(7) }, counts{UnsuitableSlots: 1}},
		"room in second period": {func(_ *model.Problem, t model.Timetable) { t[3].Slot = 2 }, counts{RoomClashes: 1}},
		"three in a room": {
			func(_ *model.Problem, t model.Timetable) { t[0].Slot, t[3].Slot = 1, 1 }, counts{RoomClashes: 3, StudentClashes: 10},
		},
		"teacher twice": {func(p *model.Problem, t model.Timetable) {
			p.Courses[2].Teachers, t[3] = []int{0}, model.Place{Slot: 2, Room: 1}
		}, counts{TeacherClashes: 1}},
		"same day":             {func(_ *model.Problem, t model.Timetable) { t[1].Slot = 4 }, counts{SameDay: 1}},
		"same day, short week": {func(p *model.Problem, t model.Timetable) { p.Week, t[1].Slot, t[3].Slot = p.Week[:5], 4, 3 }, counts{}},
		"after first meeting":  {func(p *model.Problem, _ model.Timetable) { p.Courses[1].After = []int{0} }, counts{}},
		"wrong order":          {func(p *model.Problem, _ model.Timetable) { p.Courses[0].After = []int{1} }, counts{Order: 1}},
		"earlier not yet over": {func(p *model.Problem, t model.Timetable) {
			p.Courses[2].After, t[3] = []int{1}, model.Place{Slot: 2, Room: 1}
		}, counts{Order: 1}},
		"earlier part placed": {func(p *model.Problem, t model.Timetable) { p.Courses[1].After, t[0] = []int{0}, model.Nowhere() }, counts{}},
		"pins": {func(p *model.Problem, t model.Timetable) {
			t[3] = model.Nowhere()
			p.Pins = []model.Pin{{Event: 0, Slot: 0, Room: model.None}, {Event: 1, Slot: model.None, Room: 1}, {Event: 3, Slot: 1, Room: 1}}
		}, counts{BrokenPins: 1}},
	} {
		p, timetable := college(), inHall(0, 5, 1, 7)
		c.change(p, timetable)
		if got := p.Score(timetable); got.HardCounts != c.want || (got.Hard == 0) != (c.want == counts{}) {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestSoftCostCountsPeriodsAndPeople(t *testing.T) {
	p := college()
	p.Weights = model.Weights{InARow: 1, Single: 2, EndOfDay: 4}
	for name, c := range map[string]struct {
		timetable model.Timetable
		counts    model.SoftCounts
		soft      int
	}{
		"three in a row":       {inHall(0, 5, 1, 7), model.SoftCounts{InARow: 10, Single: 10}, 30},
		"a break ends the run": {inHall(2, model.None, 3, 7), model.SoftCounts{EndOfDay: 10}, 40},
		"a night ends the run": {inHall(5, model.None, 3, 7), model.SoftCounts{Single: 10, EndOfDay: 10}, 60},
		"a double is not lone": {inHall(model.None, model.None, 0, 7), model.SoftCounts{}, 0},
	} {
		if got := p.Score(c.timetable); got.SoftCounts != c.counts || got.Soft != c.soft {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}

func TestUnplacedEventsCountTheirPeople(t *testing.T) {
	if got := college().Score(inHall(model.None, model.None, 0, model.None)); got.Unplaced != 3 || got.Distance != 20 || got.Feasible() {
		t.Errorf("got %+v", got)
	}
}

func TestCompareRanksByHardThenUnplacedThenSoft(t *testing.T) {
	ranked := []model.Score{{Soft: 1}, {Soft: 2}, {Unplaced: 1, Distance: 9}, {Unplaced: 2, Distance: 3}, {Hard: 1}}
	p := college()
	for _, p.RankByDistance = range []bool{false, true} {
		for i := 1; i < len(ranked); i++ {
			if p.Compare(ranked[i-1], ranked[i]) >= 0 || p.Compare(ranked[i], ranked[i-1]) <= 0 {
				t.Errorf("by distance %v: %+v must rank before %+v", p.RankByDistance, ranked[i-1], ranked[i])
			}
		}
		ranked[2], ranked[3] = ranked[3], ranked[2]
	}
}
