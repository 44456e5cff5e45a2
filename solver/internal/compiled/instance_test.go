package compiled_test

import (
	"slices"
	"testing"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

// allows reports whether the tables let an unplaced event take a place.
func allows(in *compiled.Instance, t model.Timetable, event int, place model.Place) bool {
	e := &in.Events[event]
	if !e.Starts.Has(place.Slot) || !slices.Contains(e.Rooms, int32(place.Room)) || !in.RoomOpen(place.Room, event, place.Slot) {
		return false
	}
	for other, at := range t {
		before, after := at.Slot+in.Events[other].Length <= place.Slot, place.Slot+e.Length <= at.Slot
		listed := func(list []int32) bool { return slices.Contains(list, int32(other)) }
		if at.Placed() && (!before && !after && (in.Clash(event, other) || at.Room == place.Room) ||
			listed(e.OtherDays) && in.DayOf[at.Slot] == in.DayOf[place.Slot] || listed(e.Earlier) && !before || listed(e.Later) && !after) {
			return false
		}
	}
	return true
}

func TestTheTablesAgreeWithTheReferenceScorer(t *testing.T) {
	placed := 0
	for seed := range uint64(100) {
		p, random := testproblem.General(seed), search.NewRandom(seed, 1)
		p.Pins = []model.Pin{{Event: 0, Slot: random.Below(len(p.Week)+1) - 1, Room: random.Below(len(p.Rooms)+1) - 1}}
		in, timetable := compiled.New(p, nil), model.NewTimetable(len(p.Events))
		for range 200 {
			event, place := random.Below(len(timetable)), model.Place{Slot: random.Below(in.Slots), Room: random.Below(in.Rooms)}
			timetable[event] = model.Nowhere()
			allowed := allows(in, timetable, event, place)
			timetable[event] = place
			// Order is stricter in the tables, which choose the meeting that goes first.
			ordered := len(in.Events[event].Earlier)+len(in.Events[event].Later) > 0
			if valid := p.Score(timetable).Hard == 0; allowed && !valid || valid && !allowed && !ordered {
				t.Fatalf("seed %d: event %d at %v is allowed: %v, valid: %v", seed, event, place, allowed, valid)
			}
			if allowed {
				placed++
			} else {
				timetable[event] = model.Nowhere()
			}
		}
	}
	if placed < 1000 {
		t.Errorf("only %d places were allowed", placed)
	}
}

func TestTheEarliestMeetingOfAStartingTimetableStaysTheLead(t *testing.T) {
	p := &model.Problem{Week: model.DefaultWeek(), Rooms: make([]model.Room, 1), Courses: []model.Course{
		{Meetings: 2, Length: 1}, {Meetings: 1, Length: 1, After: []int{0}},
	}}
	p.Events = model.EventsOf(p.Courses)
	in := compiled.New(p, model.Timetable{{Slot: 30}, {Slot: 0}, {Slot: 10}})
	if !slices.Equal(in.Events[2].Earlier, []int32{1}) || !slices.Equal(in.Events[1].Later, []int32{2}) || in.Events[0].Later != nil {
		t.Errorf("got %+v", in.Events)
	}
}

func TestBitset(t *testing.T) {
	set := compiled.NewBitset(65)
	set.Add(0)
	set.Add(64)
	set.Remove(0)
	if len(set) != 2 || set.Has(0) || !set.Has(64) {
		t.Errorf("got %b", set)
	}
}
