package project_test

import (
	"bytes"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/format/project"
	"slotwise/solver/internal/testproblem"
	"slotwise/solver/model"
)

func fixture(t testing.TB, version int) string {
	t.Helper()
	data, err := os.ReadFile(fmt.Sprintf("testdata/version%d.slotwise", version))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func written(t testing.TB, p project.Project) string {
	t.Helper()
	var out bytes.Buffer
	if err := project.Write(&out, p); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestVersion1(t *testing.T) {
	got, err := project.Read(strings.NewReader(fixture(t, 1)), "a.slotwise")
	if err != nil {
		t.Fatal(err)
	}
	p := got.Problem
	for what, ok := range map[string]bool{
		"events":    len(p.Events) == 7 && p.Courses[1].Length == 2 && p.Courses[2].Size == 100,
		"cohort":    p.Students[2].Count == 25 && p.Students[0].Count == 1,
		"closure":   slices.Equal(slices.Collect(p.Rooms[1].Unavailable.All()), []int{3, 4}),
		"week":      p.Week.Label(7) == "Wed 13:30",
		"weights":   p.Weights == model.Weights{InARow: 2, EndOfDay: 3},
		"pins":      slices.Equal(p.Pins, []model.Pin{{Event: 0, Slot: 1, Room: model.None}, {Event: 2, Slot: 4, Room: 1}}),
		"timetable": got.Timetable[1] == model.Place{Slot: 6, Room: 1} && !got.Timetable[5].Placed(),
		"settings":  got.Settings.Seconds == 2.5 && got.Settings.Memetic.Population == 20 && got.Settings.TermEnd == "2027-04-02",
	} {
		if !ok {
			t.Errorf("wrong %s in %+v", what, got)
		}
	}
	if again := written(t, got); again != fixture(t, 1) {
		t.Errorf("version 1 is now written differently:\n%s", again)
	}
}

func TestRoundTrip(t *testing.T) {
	for seed := range uint64(40) {
		want := project.Project{Problem: testproblem.General(seed), Settings: project.Settings{Seed: ^seed}}
		want.Problem.RankByDistance, want.Problem.Numbered = seed%3 == 0, seed%5 == 0
		if seed%2 == 0 {
			want.Timetable = testproblem.Scatter(want.Problem, seed)
		}
		got, err := project.Read(strings.NewReader(written(t, want)), "a")
		if err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("seed %d: the project changed (error: %v)", seed, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{`"version":1,"name":"college"`, `"version":4,"week":[1],"name":{"en":"college"}`, "newer version of Slotwise (file version 4"},
		{`"version":1,`, ``, "no version"},
		{`slotwise-project`, `other`, "not a Slotwise project"},
		{`]}}`, ``, "line 2: the project file is damaged"},
		{`"meetings":3`, `"meetings":2000000000`, "2000000000 meetings"},
		{`"meetings":3`, `"meetings":-3`, "-3 meetings"},
		{`"unavailable":[3,4]`, `"unavailable":[300]`, "slot 300 is barred"},
		{`"slots":[1,`, `"slots":[`, "6 slots but 7 rooms"},
		{`"slots":[1,`, `"slots":[8,`, "no such place"},
		{`"event":2`, `"event":7`, "a pin names event 7"},
		{`ü`, "\xfc", "not in UTF-8"},
		{`"rooms":[{`, `"rooms":[` + strings.Repeat("{},", 1_200_000) + "{", "more than the limits"},
		{`"rooms":[{`, `"rooms":[null,{`, "null where an object"},
		{`"rooms":[{`, `"rooms":[0,{`, "damaged"},
	} {
		_, err := project.Read(strings.NewReader(strings.Replace(fixture(t, 1), c.old, c.new, 1)), "a.slotwise")
		if err == nil || !strings.Contains(err.Error(), c.want) || !strings.HasPrefix(err.Error(), "a.slotwise") {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add(fixture(f, 1))
	f.Add(fixture(f, 2))
	f.Add(fixture(f, 3))
	f.Add(written(f, project.Project{Problem: testproblem.Term(1)}))
	f.Fuzz(func(t *testing.T, content string) {
		got, err := project.Read(strings.NewReader(content), "a")
		if err != nil {
			return
		}
		if got.Timetable != nil {
			got.Problem.Score(got.Timetable)
		}
		if _, err := project.Read(strings.NewReader(written(t, got)), "a"); err != nil {
			t.Fatal(err)
		}
	})
}
