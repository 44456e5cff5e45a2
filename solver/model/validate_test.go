package model_test

import (
	"strings"
	"testing"

	"slotwise/solver/model"
)

func TestValidateNamesWhatIsWrong(t *testing.T) {
	if err := college().Validate(); err != nil {
		t.Fatal(err)
	}
	for want, change := range map[string]func(p *model.Problem){
		"no periods":                 func(p *model.Problem) { p.Week = nil },
		"period 2 of the week":       func(p *model.Problem) { p.Week[1].End = p.Week[1].Start },
		"Mon 09:30 starts before":    func(p *model.Problem) { p.Week[1].Start -= 30 },
		"Monday are not listed":      func(p *model.Problem) { p.Week = append(p.Week, p.Week[0]) },
		"number of rooms is 2001":    func(p *model.Problem) { p.Rooms = make([]model.Room, model.MaxRooms+1) },
		"single class is -1":         func(p *model.Problem) { p.Weights.Single = -1 },
		`room "Lab"`:                 func(p *model.Problem) { p.Rooms[1].Features = []int{1} },
		"a count of 0":               func(p *model.Problem) { p.Students[0].Count = 0 },
		`course "C" needs`:           func(p *model.Problem) { p.Courses[2].Length = 0 },
		`course "A" lists`:           func(p *model.Problem) { p.Courses[0].Students = []int{0, 0} },
		`course "B" lists`:           func(p *model.Problem) { p.Courses[1].After = []int{3} },
		"events are not the meeting": func(p *model.Problem) { p.Events = p.Events[1:] },
		"slot 8 and room 0":          func(p *model.Problem) { p.Pins = []model.Pin{{Slot: 8}} },
		"A (1 of 2) has two pins":    func(p *model.Problem) { p.Pins = []model.Pin{{}, {}} },
	} {
		p := college()
		change(p)
		if err := p.Validate(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestValidateTimetable(t *testing.T) {
	p := college()
	if err := p.ValidateTimetable(inHall(0, 0, model.None, 7)); err != nil {
		t.Errorf("clashes and unplaced events are well formed, but got %v", err)
	}
	halfPlaced := append(inHall(0, 0, 0), model.Place{Slot: model.None, Room: 0})
	for _, bad := range []model.Timetable{inHall(0), inHall(0, 0, 0, 8), halfPlaced, append(inHall(0, 0, 0), model.Place{Room: 2})} {
		if p.ValidateTimetable(bad) == nil {
			t.Errorf("%v was accepted", bad)
		}
	}
}
