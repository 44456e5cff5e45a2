package audit_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"slotwise/internal/audit"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

// term builds a problem of ten weeks class by class, with its timetable.
type term struct {
	model.Problem
	timetable model.Timetable
}

func newTerm(rooms ...model.Room) *term {
	return &term{Problem: model.Problem{Name: "term", Week: model.DefaultWeek(), Weeks: 10, Rooms: rooms}}
}

var (
	monday, tuesday = model.DaysOf(time.Monday), model.DaysOf(time.Tuesday)
	allWeeks        = model.FirstWeeks(10)
	firstHalf       = model.FirstWeeks(5)
)

func hourOn(days model.DaySet, start model.Clock, weeks model.WeekSet) model.Time {
	return model.Time{Days: days, Start: start, End: start + 60, Weeks: weeks}
}

func (m *term) add(name string, size, room int, when model.Time) {
	m.Courses = append(m.Courses, model.Course{Name: name, Meetings: 1, Length: 1, Size: size, NoRoom: room == model.None, Times: []model.TimeOption{{Time: when}}})
	m.Events, m.timetable = model.EventsOf(m.Courses), append(m.timetable, model.Place{Room: room})
}

func (m *term) audit() *audit.Audit { return audit.Of(&m.Problem, slices.Clone(m.timetable)) }

func list(a *audit.Audit, kind audit.Kind) audit.List {
	lists := a.Lists()
	return lists[slices.IndexFunc(lists, func(l audit.List) bool { return l.Kind == kind })]
}

func TestTheCountsAreTheScorers(t *testing.T) {
	for seed := range uint64(6) {
		p, timetable, sections, err := generate.Term(generate.TermOptions{Classes: 80, Students: 200, Seed: seed, Strict: seed%2 == 0})
		if err != nil {
			t.Fatal(err)
		}
		p = p.WithSections(sections)
		random := rand.New(rand.NewPCG(seed, 0))
		for event := range timetable {
			if timetable[event].Slot = random.IntN(p.Slots(event)); timetable[event].Room != model.None {
				timetable[event].Room = random.IntN(len(p.Rooms))
			}
		}
		timetable[0] = model.Nowhere()
		a, score := audit.Of(p, timetable), p.Score(timetable)
		got := []int{a.Rooms.Count, a.Teachers.Count, a.Clashes.Count}
		if want := []int{score.RoomClashes, score.TeacherClashes, score.StudentClashes + score.StudentConflicts}; !slices.Equal(got, want) || slices.Contains(want, 0) {
			t.Errorf("seed %d: got %v, want %v, none of them 0", seed, got, want)
		}
	}
}

func TestUseCountsWeeksFairlyAndARoomOnce(t *testing.T) {
	m := newTerm(model.Room{Name: "A 1", Building: "A"}, model.Room{Name: "B 1", Building: "B"})
	m.add("twice", 0, 0, hourOn(monday, 9*60, allWeeks))
	m.add("booked", 0, 0, hourOn(monday, 9*60+30, allWeeks))
	m.add("half", 0, 1, hourOn(monday, 9*60, firstHalf))
	m.add("online", 0, model.None, hourOn(tuesday, 9*60, allWeeks))
	use := m.audit().Use
	if len(use.Days) != 1 || !slices.Equal(use.Hours, []int{9, 10}) || !slices.Equal(use.Days[0].Shares, []float64{0.75, 0.25}) {
		t.Errorf("by hour: %v %v", use.Hours, use.Days)
	}
	want := []audit.Load{{Name: "A", Rooms: 1, Classes: 2, Hours: 1.5, Share: 0.75}, {Name: "B", Rooms: 1, Classes: 1, Hours: 0.5, Share: 0.25}}
	if !slices.Equal(use.ByBuilding, want) {
		t.Errorf("by building: %v", use.ByBuilding)
	}
}

func TestOneLongCourseDoesNotThinTheUse(t *testing.T) {
	m := newTerm(model.Room{Name: "Hall"})
	for hour := range model.Clock(6) {
		m.add("short", 0, 0, hourOn(monday, (9+hour)*60, firstHalf))
	}
	m.add("long", 0, 0, hourOn(monday, 15*60, allWeeks))
	if use := m.audit().Use; use.Weeks != firstHalf || math.Abs(use.Share-1) > 1e-9 || len(use.ByBuilding) > 0 {
		t.Errorf("got %+v", use)
	}
}

func TestAnOddTimeGetsTheNearestCommonOne(t *testing.T) {
	m := newTerm()
	for range 3 {
		m.add("early", 0, model.None, hourOn(monday, 9*60, allWeeks))
		m.add("late", 0, model.None, hourOn(tuesday, 14*60, allWeeks))
	}
	m.add("usual day and hour", 0, model.None, hourOn(tuesday, 9*60, firstHalf))
	m.add("odd", 0, model.None, hourOn(tuesday, 13*60+40, allWeeks))
	if off := list(m.audit(), audit.OffPatterns); off.Len != 1 || off.Row(0).Line != "odd meets Tue 13:40–14:40; the nearest is Tue 14:00–15:00" {
		t.Errorf("got %d, the first %+v", off.Len, off.Row(0))
	}
}

func TestGuessedSeatsAreMarkedAndUnknownOnesLeftOut(t *testing.T) {
	m := newTerm(model.Room{Name: "Given", Capacity: 20}, model.Room{Name: "Guessed", Capacity: 25}, model.Room{Name: "Unknown"})
	for room := range m.Rooms {
		m.add("class", 30, room, hourOn(monday, 9*60, allWeeks))
	}
	m.Sheets = &model.Sheets{Schedule: &model.Schedule{
		Seats:    []model.Seating{model.SeatsGiven, model.SeatsGuessed, model.SeatsUnknown},
		Sections: []model.ScheduleSection{{Course: "full", Enrolled: 12, Limit: 10}, {Course: "by permission", Enrolled: 2}, {Course: "unsized", Enrolled: model.None, Limit: 5}},
		Rows:     []model.ScheduleRow{{Number: 2, Fate: model.RowUntimed}, {Number: 3, Fate: model.RowUntimed, Section: 1}, {Number: 4, Fate: model.RowUntimed, Section: 2}},
	}}
	over := list(m.audit(), audit.OverSeats)
	var got []string
	for i := range over.Len {
		got = append(got, strings.Join(over.Row(i).Cells, "|"))
	}
	if want := []string{"class|30|20|Given|", "class|30|25|Guessed (a guess)|", "full|12|10|its limit|2"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWhatTheDataCannotTellIsNotCalledSound(t *testing.T) {
	m := newTerm(model.Room{Name: "Hall"})
	m.add("class", 0, 0, hourOn(monday, 9*60, allWeeks))
	var figures []string
	for _, l := range m.audit().Findings() {
		figures = append(figures, l.Figure())
	}
	if got := strings.Join(figures, " "); got != "0 – – – –" {
		t.Errorf("got %s", got)
	}
}

func TestGainNamesOnlyWhatChanged(t *testing.T) {
	m := newTerm(model.Room{Name: "Small", Capacity: 20}, model.Room{Name: "Large", Capacity: 50})
	m.add("fits", 15, 0, hourOn(monday, 9*60, allWeeks))
	m.add("too big", 40, 0, hourOn(monday, 9*60, allWeeks))
	before := m.audit()
	m.timetable[1].Room = 1
	const want = "1 move: double bookings fall from 1 to 0; classes over their seats fall from 1 to 0; empty seats rise from 5 to 15"
	if got := audit.Gain(before, m.audit()); got != want {
		t.Errorf("got %q", got)
	}
	if got := audit.Gain(before, before); got != "No moves" {
		t.Errorf("got %q", got)
	}
}

func TestTooManyPairsToListAreStillCounted(t *testing.T) {
	m := newTerm(model.Room{Name: "Hall"})
	for range 400 {
		m.add("class", 0, 0, hourOn(monday, 9*60, allWeeks))
	}
	a := m.audit()
	rooms, table := list(a, audit.RoomBookings), a.Table()
	if rooms.Count != 400*399/2 || rooms.Len+rooms.Unlisted != rooms.Count || table[1+rooms.Len][1] != "and 29,800 more" {
		t.Errorf("%d pairs, %d listed, then %q", rooms.Count, rooms.Len, table[1+rooms.Len])
	}
}
