package diagnose_test

import (
	"reflect"
	"testing"

	"slotwise/solver/diagnose"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func TestWhatIsGivenUpIsListedOnlyWhereItIsAllowed(t *testing.T) {
	p := &model.Problem{
		Week:     model.DefaultWeek(),
		Rooms:    []model.Room{{Name: "A", Capacity: 39, Trips: []model.Trip{{Room: 1, Minutes: 10}}}, {Name: "B", Capacity: 40}},
		Students: []model.Student{{Name: "Year 1", Count: 40}, {Name: "2", Count: 1}, {Name: "3", Count: 1}},
		Courses: []model.Course{
			{Name: "ART", Meetings: 1, Length: 1, Students: []int{0, 1}},
			{Name: "BIO", Meetings: 1, Length: 1, Students: []int{0, 2}},
			{Name: "LAW", Meetings: 1, Length: 1, Students: []int{1}},
		},
	}
	p.Events = model.EventsOf(p.Courses)
	timetable := model.Timetable{{Slot: 0, Room: 0}, {Slot: 0, Room: 1}, {Slot: 1, Room: 1}}
	for allowed, want := range map[model.Allowance]string{
		{}:                              "",
		{Clashes: true}:                 "41 students have a clash",
		{Overfull: true}:                "2 classes are over their room by 3 seats",
		{Clashes: true, Overfull: true}: "41 students have a clash; 2 classes are over their room by 3 seats",
	} {
		if got := diagnose.GivenUpBy(p.Allowing(allowed), timetable); got.Summary(p) != want || got.Nothing() != (want == "") {
			t.Errorf("%+v: got %q", allowed, got.Summary(p))
		}
	}
	want := diagnose.GivenUp{
		Clashes:  []diagnose.StudentClash{{Student: 0, Events: [2]int{0, 1}}, {Student: 1, Events: [2]int{0, 2}, Travel: true}},
		Overfull: []diagnose.Overfull{{Event: 0, Seats: 2}, {Event: 1, Seats: 1}}, Students: 41, Seats: 3,
	}
	if got := diagnose.GivenUpBy(p.Allowing(model.Allowance{Clashes: true, Overfull: true}), timetable); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func TestTheClashesGivenUpAreThoseThatTheScorerCounts(t *testing.T) {
	total := 0
	for seed := range uint64(50) {
		p := testproblem.ScatterStudents(testproblem.Term(seed), seed).Allowing(model.Allowance{Clashes: true})
		timetable, clashes := testproblem.Scatter(p, seed), 0
		for _, clash := range diagnose.GivenUpBy(p, timetable).Clashes {
			clashes += p.Students[clash.Student].Count
		}
		if total += clashes; clashes != p.Score(timetable).StudentConflicts {
			t.Errorf("seed %d: %d are listed, and %d counted", seed, clashes, p.Score(timetable).StudentConflicts)
		}
	}
	if total == 0 {
		t.Error("no timetable had a clash")
	}
}
