package project

import (
	"fmt"
	"slices"

	"slotwise/solver/model"
)

var scopeNames = [...]string{
	model.ForCourses: "courses", model.ForEachCourse: "each course", model.ForEachStudent: "each student", model.ForEachTeacher: "each teacher",
	model.ForEachRoom: "each room",
}

func encodeRule(r model.Rule) rule {
	return rule{Kind: r.Kind, Values: r.Values, For: scopeNames[r.For], Of: r.Of, Sizes: r.Sizes, Periods: slices.Collect(r.Periods.All()), Must: r.Must, Weight: r.Weight}
}

func (f *file) addRules(p *model.Problem, set func(slots []int) model.SlotSet) error {
	for i, r := range f.Rules {
		scope := slices.Index(scopeNames[:], r.For)
		if scope < 0 {
			return fmt.Errorf("rule %d is for %q; expected one of %q", i+1, r.For, scopeNames)
		}
		p.Rules = append(p.Rules, model.Rule{
			Kind: r.Kind, Values: r.Values, For: model.Scope(scope), Of: r.Of, Sizes: r.Sizes, Periods: set(r.Periods), Must: r.Must, Weight: r.Weight,
		})
	}
	return nil
}

func encodeTrips(all []model.Trip) *trips {
	if len(all) == 0 {
		return nil
	}
	return &trips{Rooms: convert(all, func(t model.Trip) int { return t.Room }), Minutes: convert(all, func(t model.Trip) int { return t.Minutes })}
}

func (f *file) addTrips(p *model.Problem) error {
	for i, r := range f.Rooms {
		if r.Trips == nil {
			continue
		}
		if len(r.Trips.Rooms) != len(r.Trips.Minutes) {
			return fmt.Errorf("room %q has trips to %d rooms, but minutes for %d", r.Name, len(r.Trips.Rooms), len(r.Trips.Minutes))
		}
		for trip, to := range r.Trips.Rooms {
			p.Rooms[i].Trips = append(p.Rooms[i].Trips, model.Trip{Room: to, Minutes: r.Trips.Minutes[trip]})
		}
	}
	return nil
}

func encodeOffering(o model.Offering) offering {
	return offering{o.Name, o.Title, o.Students, convert(o.Configurations, func(c model.Configuration) configuration {
		return configuration{c.Name, convert(c.Parts, func(x model.Part) part { return part{x.Name, convert(x.Sections, encodeSection)} })}
	})}
}

func encodeSection(s model.Section) section {
	stored := section{Name: s.Name, Course: s.Course, Limit: s.Limit, Kept: s.Kept}
	if s.Parent != model.None {
		stored.Parent = &s.Parent
	}
	return stored
}

func (o offering) decode() model.Offering {
	return model.Offering{Name: o.Name, Title: o.Title, Students: o.Students, Configurations: convert(o.Configurations, configuration.decode)}
}

func (c configuration) decode() model.Configuration {
	return model.Configuration{Name: c.Name, Parts: convert(c.Parts, func(x part) model.Part {
		return model.Part{Name: x.Name, Sections: convert(x.Sections, section.decode)}
	})}
}

func (s section) decode() model.Section {
	decoded := model.Section{Name: s.Name, Course: s.Course, Limit: s.Limit, Parent: model.None, Kept: s.Kept}
	if s.Parent != nil {
		decoded.Parent = *s.Parent
	}
	return decoded
}
