package solver_test

import (
	"fmt"
	"slices"
	"testing"

	"slotwise/solver"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// inUse returns classes of an hour on Mondays, thrown at random into times and rooms, with students who may clash.
func inUse(seed uint64, classes int) (*model.Problem, model.Timetable) {
	random := search.NewRandom(seed, 0)
	p := &model.Problem{Week: model.DefaultWeek()}
	for i := range 8 {
		p.Rooms = append(p.Rooms, model.Room{Name: fmt.Sprint("Room ", i), Building: fmt.Sprint("Building ", i/2), Capacity: 20 + 20*(i%4)})
	}
	for i := range classes / 2 {
		p.Teachers = append(p.Teachers, model.Teacher{Name: fmt.Sprint("Teacher ", i)})
		p.Students = append(p.Students, model.Student{Name: fmt.Sprint("Student ", i), Count: 1 + i%3})
	}
	var times []model.TimeOption
	for start := model.Clock(9 * 60); start < 17*60; start += 30 {
		times = append(times, model.TimeOption{Time: model.Time{Days: 1, Start: start, End: start + 60, Weeks: 1}})
	}
	var from model.Timetable
	for i := range classes {
		p.Courses = append(p.Courses, model.Course{
			Name: fmt.Sprint("Class ", i), Meetings: 1, Length: 1, Times: times, Size: 10 + random.Below(30),
			Teachers: []int{random.Below(len(p.Teachers))}, Students: []int{i % 3, 3 + random.Below(len(p.Students)-3)},
		})
		from = append(from, model.Place{Slot: random.Below(len(times)), Room: random.Below(len(p.Rooms))})
	}
	p.Events = model.EventsOf(p.Courses)
	return p.Allowing(model.Allowance{Clashes: true}), from
}

// faults names what a timetable breaks.
func faults(p *model.Problem, t model.Timetable) []string {
	var found []string
	for a, x := range t {
		if p.Rooms[x.Room].Capacity < p.Courses[a].Size || !p.RoomOpen(a, x) {
			found = append(found, fmt.Sprint(a, " unfit at ", x))
		}
		for b, y := range t[:a] {
			overlap := p.When(a, x.Slot).Overlaps(p.When(b, y.Slot))
			if overlap && x.Room == y.Room {
				found = append(found, fmt.Sprint(a, b, " share ", x, y))
			}
			if overlap && p.Courses[a].Teachers[0] == p.Courses[b].Teachers[0] {
				found = append(found, fmt.Sprint(a, b, " share a teacher"))
			}
		}
	}
	return found
}

func revise(t *testing.T, p *model.Problem, from model.Timetable, repair bool, revision solver.Revision) solver.Snapshot {
	t.Helper()
	result, err := solver.Solve(t.Context(), p, solver.Options{From: from, Repair: repair, Revise: &revision, Steps: 60_000, Workers: 1})
	if err != nil || result.Score.Unplaced > 0 || result.Score != p.Score(result.Best) {
		t.Fatalf("%+v gave %+v and %v", revision, result.Score, err)
	}
	old := faults(p, from)
	for _, fault := range faults(p, result.Best) {
		if !slices.Contains(old, fault) {
			t.Errorf("%+v made a new fault: %s", revision, fault)
		}
	}
	return result
}

func TestRepairingARevisionMovesOnlyWhatIsInTheClosedRoom(t *testing.T) {
	for seed := range uint64(10) {
		p, from := inUse(seed, 20)
		if moved := revise(t, p, from, true, solver.Revision{}).Best.Moved(from); len(moved) > 0 || p.Score(from).Hard == 0 {
			t.Errorf("seed %d: with nothing closed and %d faults, %v moved", seed, p.Score(from).Hard, moved)
		}
		for slot := range p.Week {
			p.Rooms[1].Unavailable.Add(slot)
		}
		for e, at := range revise(t, p, from, true, solver.Revision{}).Best {
			if at.Room == 1 || (at != from[e]) != (from[e].Room == 1) {
				t.Errorf("seed %d: class %d went from %v to %v", seed, e, from[e], at)
			}
		}
	}
}

// tooManyLarge returns by how much the classes of over 20 ever outnumber their six rooms.
func tooManyLarge(p *model.Problem, t model.Timetable) int {
	atOnce := make([]int, p.Slots(0)+1)
	for e, at := range t {
		if p.Courses[e].Size > 20 {
			atOnce[at.Slot]++
			atOnce[at.Slot+1]++
		}
	}
	return max(0, slices.Max(atOnce)-6)
}

func TestBetterRoomsKeepTheTimesAndMendTheRooms(t *testing.T) {
	for seed := range uint64(10) {
		p, from := inUse(seed, 20)
		result, before := revise(t, p, from, false, solver.Revision{KeepTimes: true}), p.Score(from)
		if !slices.EqualFunc(result.Best, from, func(a, b model.Place) bool { return a.Slot == b.Slot }) {
			t.Errorf("seed %d: a time changed", seed)
		}
		if s := result.Score; s.RoomClashes+s.UnsuitableRooms != tooManyLarge(p, from) || s.TeacherClashes != before.TeacherClashes {
			t.Errorf("seed %d: %+v became %+v", seed, before.HardCounts, s.HardCounts)
		}
	}
}

func TestMoreMovesBuyFewerClashes(t *testing.T) {
	for seed := range uint64(5) {
		p, from := inUse(seed, 30)
		last := p.Score(from)
		for _, limit := range []int{1, 4, 12} {
			result := revise(t, p, from, false, solver.Revision{MaxMoves: limit})
			if moved := len(result.Best.Moved(from)); moved != limit || result.Score.StudentConflicts >= last.StudentConflicts {
				t.Errorf("seed %d: %d of %d moves took clashes from %d to %d", seed, moved, limit, last.StudentConflicts, result.Score.StudentConflicts)
			}
			last = result.Score
		}
	}
}

func TestALimitOnMovesHoldsOnPeriodsToo(t *testing.T) {
	p, from := sampleFaculty(t)
	result, err := solver.Solve(t.Context(), p, solver.Options{From: from, Revise: &solver.Revision{MaxMoves: 5}, Steps: 20_000, Workers: 2})
	if moved := len(result.Best.Moved(from)); err != nil || moved != 5 || !result.Score.Feasible() || result.Score.Soft >= p.Score(from).Soft {
		t.Errorf("%d moves took the soft cost from %d to %+v: %v", moved, p.Score(from).Soft, result.Score, err)
	}
}

func TestADisplacedClassTakesTheRoomMostLikeItsOwn(t *testing.T) {
	p, _ := inUse(0, 8)
	p.Courses, p.Events, p.Features = p.Courses[:1], p.Events[:1], []string{"sinks"}
	p.Rooms[3].Features, p.Rooms[7].Features = []int{0}, []int{0}
	p.Rooms[3].Closed = []model.Time{p.When(0, 4)}
	from := model.Timetable{{Slot: 4, Room: 3}}
	if got := revise(t, p, from, true, solver.Revision{}).Best[0]; got != (model.Place{Slot: 4, Room: 7}) {
		t.Errorf("it went to %v, not to the other room with sinks", got)
	}
	p.Rooms[3].Features = nil
	if got := revise(t, p, from, true, solver.Revision{}).Best[0]; got != (model.Place{Slot: 4, Room: 2}) {
		t.Errorf("it went to %v, not next door", got)
	}
}
