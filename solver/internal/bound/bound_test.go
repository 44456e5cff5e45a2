package bound_test

import (
	"fmt"
	"math"
	"path/filepath"
	"testing"
	"time"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/generate"
	"slotwise/solver/internal/bound"
	"slotwise/solver/internal/compiled"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// tiny returns a problem small enough to try every timetable, with every feature of the model.
func tiny(seed uint64) *model.Problem {
	random := search.NewRandom(seed, 0)
	some := func(count, oneIn int) (picked []int) {
		for i := range count {
			if random.Below(oneIn) == 0 {
				picked = append(picked, i)
			}
		}
		return picked
	}
	p := &model.Problem{Features: []string{"lab"}}
	for day := range 1 + random.Below(2) {
		start := model.Clock(0)
		for range 1 + random.Below(3) {
			p.Week = append(p.Week, model.Period{Day: time.Weekday(day), Start: start, End: start + 60})
			start += []model.Clock{60, 60, 60, 120}[random.Below(4)]
		}
	}
	barred := func() (slots model.SlotSet) {
		for _, slot := range some(len(p.Week), 12) {
			slots.Add(slot)
		}
		return slots
	}
	for range 1 + random.Below(min(3, 12/len(p.Week))) {
		p.Rooms = append(p.Rooms, model.Room{Capacity: 3 + random.Below(6), Features: some(1, 2), Unavailable: barred()})
	}
	for range random.Below(7) {
		p.Students = append(p.Students, model.Student{Count: 1 + random.Below(2), Unavailable: barred()})
	}
	p.Teachers = []model.Teacher{{Unavailable: barred()}}
	const mostEvents = 6
	courses := 2 + random.Below(4)
	spare := mostEvents - courses
	for i := range courses {
		meetings := 1
		if i < 2 {
			meetings += min([]int{0, 0, 1, 2}[random.Below(4)], spare)
			spare -= meetings - 1
		}
		p.Courses = append(p.Courses, model.Course{
			Name: fmt.Sprint(i), Meetings: meetings, Length: 1 + random.Below(4)/3,
			Students: some(len(p.Students), 3), Teachers: some(1, 4), Features: some(1, 8), After: some(courses, 12), Unavailable: barred(),
		})
	}
	p.Events = model.EventsOf(p.Courses)
	for _, event := range some(len(p.Events), 2+random.Below(12)) {
		p.Pins = append(p.Pins, model.Pin{Event: event, Slot: random.Below(len(p.Week)+1) - 1, Room: random.Below(len(p.Rooms)+1) - 1})
	}
	return p
}

// bruteForce returns the least unplaced and the least distance that the reference scorer allows.
func bruteForce(p *model.Problem) (unplaced, distance int) {
	unplaced, distance = math.MaxInt, math.MaxInt
	t := model.NewTimetable(len(p.Events))
	var extend func(event, left, people int)
	extend = func(event, left, people int) {
		if left >= unplaced && people >= distance || p.Score(t).Hard > 0 {
			return
		}
		if event == len(t) {
			unplaced, distance = min(unplaced, left), min(distance, people)
			return
		}
		for cell := range len(p.Week) * len(p.Rooms) {
			t[event] = model.Place{Slot: cell % len(p.Week), Room: cell / len(p.Week)}
			extend(event+1, left, people)
		}
		t[event] = model.Nowhere()
		extend(event+1, left+1, people+p.Enrolment(p.CourseOf(event)))
	}
	extend(0, 0, 0)
	return unplaced, distance
}

func TestTheBoundNeverPassesTheTrueOptimum(t *testing.T) {
	const problems = 600
	exact, causes := 0, map[bound.Cause]int{}
	for seed := range uint64(problems) {
		p := tiny(seed)
		if err := p.Validate(); err != nil {
			t.Fatal(err)
		}
		got := bound.Of(compiled.New(p, nil))
		unplaced, distance := bruteForce(p)
		if got.Events > unplaced || got.Distance > distance {
			t.Fatalf("seed %d: the optimum is %d events and %d students, but the bound is %+v", seed, unplaced, distance, got)
		}
		for _, proof := range got.Proofs {
			causes[proof.Cause]++
			if proof.Unplaced < 1 || proof.Unplaced > got.Events {
				t.Fatalf("seed %d: a proof of %d in a bound of %d", seed, proof.Unplaced, got.Events)
			}
		}
		if got.Events == unplaced {
			exact++
		}
	}
	if exact < problems*3/4 || len(causes) != int(bound.Clique)+1 {
		t.Errorf("the bound is exact on %d of %d problems, with causes %v", exact, problems, causes)
	}
}

func checkNoProofs(t *testing.T, p *model.Problem) {
	t.Helper()
	if got := bound.Of(compiled.New(p, nil)); got.Events != 0 || got.Distance != 0 || len(got.Proofs) != 0 {
		t.Errorf("%s has a complete timetable, but the bound is %+v", p.Name, got)
	}
}

func TestPlantedProblemsHaveNoProofsEvenWhenPinned(t *testing.T) {
	for seed := range uint64(6) {
		p, planted, err := generate.University(generate.UniversityOptions{Meetings: 260, Rooms: 10, Students: 500, Seed: seed})
		if seed%2 == 0 {
			p, planted, err = generate.Instance(generate.InstanceOptions{Events: 225, Rooms: 5, Students: 100, Seed: seed, Fill: 1, EventsPerStudent: 40})
		}
		if err != nil {
			t.Fatal(err)
		}
		checkNoProofs(t, p)
		for event, place := range planted {
			p.Pins = append(p.Pins, model.Pin{Event: event, Slot: place.Slot, Room: []int{place.Room, model.None}[event%2]})
		}
		checkNoProofs(t, p)
	}
}

func TestBenchmarksHaveNoProofs(t *testing.T) {
	root := sharedtest.Path(t, "benchmarks")
	files, err := filepath.Glob(filepath.Join(root, "*", "*.tim.gz"))
	if err != nil || len(files) == 0 {
		t.Fatalf("no benchmarks: %v", err)
	}
	for _, file := range files {
		checkNoProofs(t, sharedtest.Instance(t, "benchmarks"+file[len(root):]))
	}
}

func BenchmarkOf(b *testing.B) {
	for name, build := range map[string]func(b *testing.B) (*model.Problem, model.Timetable, error){
		"big_17": func(b *testing.B) (*model.Problem, model.Timetable, error) {
			return sharedtest.Instance(b, "benchmarks/lewis-paechter/big_17.tim.gz"), nil, nil
		},
		"10000-events": func(*testing.B) (*model.Problem, model.Timetable, error) {
			return generate.Instance(generate.InstanceOptions{Events: 10_000, Rooms: 250, Students: 10_000})
		},
		"3000-meetings": func(*testing.B) (*model.Problem, model.Timetable, error) {
			return generate.University(generate.UniversityOptions{Meetings: 3000, Rooms: 150, Students: 20_000})
		},
	} {
		b.Run(name, func(b *testing.B) {
			p, _, err := build(b)
			if err != nil {
				b.Fatal(err)
			}
			in := compiled.New(p, nil)
			for b.Loop() {
				bound.Of(in)
			}
		})
	}
}
