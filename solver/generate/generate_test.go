package generate_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/generate"
	"slotwise/solver/model"
)

func checkPlanted(t *testing.T, p *model.Problem, planted model.Timetable, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	if err := p.Validate(); err != nil {
		t.Fatal(err)
	}
	if err := p.ValidateTimetable(planted); err != nil {
		t.Fatal(err)
	}
	if score := p.Score(planted); !score.Feasible() {
		t.Fatalf("the planted timetable scores %+v", score)
	}
}

func TestInstanceHasItsSizeAndAFeasiblePlantedTimetable(t *testing.T) {
	for _, options := range []generate.InstanceOptions{
		{Events: 1, Rooms: 1}, {Events: 1, Rooms: 9, Students: 500}, {Events: 10, Rooms: 2, Students: 3},
		{Events: 45, Rooms: 1, Students: 50, Fill: 1, EventsPerStudent: 45}, {Events: 225, Rooms: 5, Students: 900, Fill: 0.1},
		{Events: 400, Rooms: 10, Students: 1}, {Events: 1000, Rooms: 25, Students: 1000},
	} {
		for options.Seed = range 5 {
			p, planted, err := generate.Instance(options)
			checkPlanted(t, p, planted, err)
			if len(p.Events) != options.Events || len(p.Rooms) != options.Rooms || len(p.Students) != options.Students {
				t.Errorf("%+v: got %d events, %d rooms, %d students", options, len(p.Events), len(p.Rooms), len(p.Students))
			}
		}
	}
}

func TestInstanceResemblesThePapersFamilies(t *testing.T) {
	for _, fill := range []float64{0.5, 0.85, 1} {
		p, planted, err := generate.Instance(generate.InstanceOptions{Events: 1000, Rooms: 25, Students: 1000, Fill: fill})
		checkPlanted(t, p, planted, err)
		for student, events := range p.EventsByStudent() {
			if len(events) < 14 || len(events) > 26 {
				t.Fatalf("fill %v: student %d has %d events", fill, student, len(events))
			}
		}
		shares, capacities := 0.0, map[int]bool{}
		for event, place := range planted {
			shares += float64(p.Seats(p.CourseOf(event))) / float64(p.Rooms[place.Room].Capacity)
			capacities[p.Rooms[place.Room].Capacity] = true
		}
		if got := shares / float64(len(planted)); math.Abs(got-fill) > 0.02 || len(capacities) < 5 {
			t.Errorf("fill %v: rooms are %.2f full and of %d sizes", fill, got, len(capacities))
		}
	}
}

func TestUniversityHasItsSizeAndAFeasiblePlantedTimetable(t *testing.T) {
	for _, options := range []generate.UniversityOptions{
		{Meetings: 1, Rooms: 4}, {Meetings: 104, Rooms: 4, Students: 7}, {Meetings: 520, Rooms: 20, Students: 2000},
		{Meetings: 3000, Rooms: 150, Students: 20_000},
	} {
		for options.Seed = range 3 {
			p, planted, err := generate.University(options)
			checkPlanted(t, p, planted, err)
			people := 0
			for _, student := range p.Students {
				people += student.Count
			}
			if len(p.Events) != options.Meetings || len(p.Rooms) != options.Rooms || people != options.Students {
				t.Errorf("%+v: got %d meetings, %d rooms, %d people", options, len(p.Events), len(p.Rooms), people)
			}
		}
	}
}

func TestTheFirstSampleUsesTheWholeModel(t *testing.T) {
	p, err := generate.FromSample(generate.Samples()[0].ID)
	if err != nil {
		t.Fatal(err)
	}
	course := func(test func(model.Course) bool) bool { return slices.ContainsFunc(p.Courses, test) }
	for feature, used := range map[string]bool{
		"co-teachers":      course(func(c model.Course) bool { return len(c.Teachers) > 1 }),
		"double periods":   course(func(c model.Course) bool { return c.Length == 2 }),
		"several meetings": course(func(c model.Course) bool { return c.Meetings > 1 }),
		"order":            course(func(c model.Course) bool { return len(c.After) > 0 }),
		"full courses":     !course(func(c model.Course) bool { return c.Title == "" || len(c.Students) == 0 }),
		"cohorts":          slices.ContainsFunc(p.Students, func(s model.Student) bool { return s.Count > 1 }),
		"absent teachers":  slices.ContainsFunc(p.Teachers, func(s model.Teacher) bool { return s.Unavailable.Len() > 0 }),
		"closed rooms":     slices.ContainsFunc(p.Rooms, func(r model.Room) bool { return r.Unavailable.Len() > 0 }),
		"a break":          !p.Week.Fits(0, p.Week.Days()[0].Periods),
		"a single campus":  !course(func(c model.Course) bool { return strings.Contains(c.Name, "-") }),
	} {
		if !used {
			t.Errorf("the sample lacks %s", feature)
		}
	}
}

func TestEverySampleIsValid(t *testing.T) {
	for _, sample := range generate.Samples() {
		p, err := generate.FromSample(sample.ID)
		if err != nil || p.Validate() != nil || !strings.HasPrefix(p.Name, sample.Title) {
			t.Errorf("%s: %v", sample.ID, err)
		}
	}
	if _, err := generate.FromSample("huge"); err == nil || !strings.Contains(err.Error(), "university, small, medium, big") {
		t.Errorf("an unknown sample gives %v", err)
	}
}

func TestTheSeedDecidesTheProblem(t *testing.T) {
	for name, build := range map[string]func(seed uint64) *model.Problem{
		"instance": func(seed uint64) *model.Problem {
			p, _, _ := generate.Instance(generate.InstanceOptions{Events: 100, Rooms: 4, Students: 60, Seed: seed})
			return p
		},
		"university": func(seed uint64) *model.Problem {
			p, _, _ := generate.University(generate.UniversityOptions{Meetings: 100, Rooms: 6, Students: 300, Seed: seed})
			return p
		},
	} {
		if first := build(1); !reflect.DeepEqual(first, build(1)) || reflect.DeepEqual(first, build(2)) {
			t.Errorf("%s: one seed must give one problem, and another seed another", name)
		}
	}
}

func TestImpossibleSizesAreRefused(t *testing.T) {
	for want, options := range map[string]generate.InstanceOptions{
		"at least 3 rooms":       {Events: 91, Rooms: 2},
		"number of events is 0":  {Rooms: 2},
		"number of rooms is -1":  {Events: 1, Rooms: -1},
		"expected 0 to 200000":   {Events: 1, Rooms: 1, Students: 1 << 30},
		"the fill is 85":         {Events: 1, Rooms: 1, Fill: 85},
		"the fill is NaN":        {Events: 1, Rooms: 1, Fill: math.NaN()},
		"for each student is 46": {Events: 1, Rooms: 1, EventsPerStudent: 46},
	} {
		if _, _, err := generate.Instance(options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", options, err, want)
		}
	}
	if _, _, err := generate.University(generate.UniversityOptions{Meetings: 500, Rooms: 5}); err == nil || !strings.Contains(err.Error(), "at least 20 rooms") {
		t.Errorf("an overfull university gives %v", err)
	}
}

func BenchmarkInstanceOf10000Events(b *testing.B) {
	for b.Loop() {
		if _, _, err := generate.Instance(generate.InstanceOptions{Events: 10_000, Rooms: 250, Students: 10_000}); err != nil {
			b.Fatal(err)
		}
	}
}
