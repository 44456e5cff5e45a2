package generate_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"slotwise/solver/generate"
	"slotwise/solver/model"
)

func TestTermHasItsSizeAndAFeasiblePlantedTimetable(t *testing.T) {
	for _, options := range []generate.TermOptions{
		{Classes: 7}, {Classes: 14, Students: 3}, {Classes: 50, Students: 900}, {Classes: 312, Students: 1800}, {Classes: 1000, Students: 4000},
	} {
		for options.Seed = range 6 {
			options.Strict = options.Seed%2 == 1
			p, planted, sections, err := generate.Term(options)
			if err != nil || p.ValidateSectioning(sections) != nil {
				t.Fatalf("%+v: error %v, or a bad sectioning", options, err)
			}
			checkPlanted(t, p.WithSections(sections), planted, nil)
			if len(p.Events) != options.Classes || len(p.Students) != options.Students {
				t.Errorf("%+v: got %d classes, %d students", options, len(p.Events), len(p.Students))
			}
		}
	}
	if _, _, _, err := generate.Term(generate.TermOptions{Classes: 6}); err == nil || !strings.Contains(err.Error(), "classes is 6") {
		t.Errorf("too small a term gives %v", err)
	}
}

func TestTheSeedDecidesTheTerm(t *testing.T) {
	build := func(seed uint64) *model.Problem {
		p, _, _, _ := generate.Term(generate.TermOptions{Classes: 60, Students: 300, Seed: seed})
		return p
	}
	if first := build(1); !reflect.DeepEqual(first, build(1)) || reflect.DeepEqual(first, build(2)) {
		t.Error("one seed must give one term, and another seed another")
	}
}

func TestTheTermSampleHasWhatRealTermsHave(t *testing.T) {
	p, err := generate.FromSample("term")
	if err != nil {
		t.Fatal(err)
	}
	course := func(test func(model.Course) bool) bool { return slices.ContainsFunc(p.Courses, test) }
	meets := func(days int, minutes model.Clock, weeks string) bool {
		return course(func(c model.Course) bool {
			return slices.ContainsFunc(c.Times, func(o model.TimeOption) bool {
				return o.Days.Len() == days && o.End-o.Start == minutes && o.Weeks.String() == weeks && o.Cost > 0
			})
		})
	}
	first := p.Offerings[0].Configurations[0].Parts
	for feature, used := range map[string]bool{
		"patterns":          meets(3, 50, "1-12") && meets(2, 75, "1-12"),
		"alternating weeks": meets(1, 170, "1,3,5,7,9,11") && meets(1, 170, "2,4,6,8,10,12"),
		"online classes":    course(func(c model.Course) bool { return c.NoRoom }),
		"parents":           len(first[0].Sections) == 2 && first[1].Sections[1].Parent == first[0].Sections[1].Course,
		"empty sections":    !course(func(c model.Course) bool { return len(c.Students) > 0 }),
		"full courses":      !course(func(c model.Course) bool { return c.Title == "" || c.Department == "" || len(c.Teachers) == 0 }),
		"travel":            p.Travel().Longest() > 15,
		"closed rooms":      slices.ContainsFunc(p.Rooms, func(r model.Room) bool { return len(r.Closed) > 0 }),
		"absent teachers":   slices.ContainsFunc(p.Teachers, func(s model.Teacher) bool { return s.Unavailable.Len() > 0 }),
		"part-time staff":   slices.ContainsFunc(p.Rules, func(r model.Rule) bool { return r.Must && r.For == model.ForEachTeacher }),
		"tolerated clashes": slices.ContainsFunc(p.Rules, func(r model.Rule) bool { return !r.Must && r.Kind == "clash" }),
	} {
		if !used {
			t.Errorf("the sample lacks %s", feature)
		}
	}
}

func TestAStrictTermForbidsWhatARegistrarWould(t *testing.T) {
	p, planted, sections, err := generate.Term(generate.TermOptions{Classes: 650, Students: 4000, Seed: 1, Strict: true})
	checkPlanted(t, p.WithSections(sections), planted, err)
	if p.Allows() != (model.Allowance{}) || p.Weights != model.DefaultWeights() {
		t.Errorf("it allows %+v, with the comforts %+v", p.Allows(), p.Weights)
	}
	musts := map[model.Scope][]string{}
	for _, r := range p.Rules {
		if r.Must && len(r.Of) == 0 {
			musts[r.For] = append(musts[r.For], r.Kind)
		}
	}
	if want := (map[model.Scope][]string{
		model.ForEachStudent: {"break"}, model.ForEachTeacher: {"break", "max days", "max hours a day", "max hours in a row"},
	}); !reflect.DeepEqual(musts, want) {
		t.Errorf("the musts for everyone are %v", musts)
	}
	electives, commuters, travel := 0, 0, p.Travel()
	for _, events := range p.WithSections(sections).EventsByStudent() {
		const ownClasses, withinCampus = 6, 20
		electives += len(events) - ownClasses
		if travel.Between(planted[events[0]].Room, planted[events[len(events)-1]].Room) > withinCampus {
			commuters++
		}
	}
	if electives < len(p.Students)/2 || commuters < len(p.Students)/50 {
		t.Errorf("%d students have an elective, %d of them on another campus", electives, commuters)
	}
}
