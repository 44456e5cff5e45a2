package project

import (
	"cmp"
	"errors"
	"fmt"

	"slotwise/solver/model"
)

func (f *file) decode() (Project, error) {
	if f.Version < 1 {
		return Project{}, errors.New("it has no version")
	}
	p, err := f.problem()
	if err != nil {
		return Project{}, err
	}
	project := Project{Problem: p, Settings: f.Settings}
	if f.Timetable == nil {
		return project, nil
	}
	if len(f.Timetable.Slots) != len(f.Timetable.Rooms) {
		return Project{}, fmt.Errorf("the timetable has %d slots but %d rooms", len(f.Timetable.Slots), len(f.Timetable.Rooms))
	}
	project.Timetable = make(model.Timetable, len(f.Timetable.Slots))
	for event, slot := range f.Timetable.Slots {
		project.Timetable[event] = model.Place{Slot: slot, Room: f.Timetable.Rooms[event]}
	}
	return project, p.ValidateTimetable(project.Timetable)
}

func (f *file) problem() (*model.Problem, error) {
	var err error
	set := func(slots []int) (set model.SlotSet) {
		for _, slot := range slots {
			if slot < 0 || slot >= min(len(f.Week), model.MaxSlots) {
				err = fmt.Errorf("slot %d is barred, but the week has %d periods", slot, len(f.Week))
				break
			}
			set.Add(slot)
		}
		return set
	}
	p := &model.Problem{
		Name: f.Name, Numbered: f.Numbered, RankByDistance: f.RankByDistance, Features: f.Features,
		Weights: model.Weights{InARow: f.Weights.InARow, Single: f.Weights.Single, EndOfDay: f.Weights.EndOfDay},
		Week:    convert(f.Week, period.decode),
		Rooms: convert(f.Rooms, func(x room) model.Room {
			return model.Room{Name: x.Name, Capacity: x.Capacity, Features: x.Features, Unavailable: set(x.Unavailable), Building: x.Building}
		}),
		Teachers: convert(f.Teachers, func(x person) model.Teacher { return model.Teacher{Name: x.Name, Unavailable: set(x.Unavailable)} }),
		Students: convert(f.Students, func(x person) model.Student {
			return model.Student{Name: x.Name, Count: cmp.Or(x.Count, 1), Unavailable: set(x.Unavailable), Cohort: x.Cohort}
		}),
		Courses: convert(f.Courses, func(x course) model.Course {
			return model.Course{
				Name: x.Name, Title: x.Title, Meetings: cmp.Or(x.Meetings, 1), Length: cmp.Or(x.Length, 1), Size: x.Size,
				Teachers: x.Teachers, Students: x.Students, Features: x.Features, After: x.After, Unavailable: set(x.Unavailable),
				Department: x.Department, NoRoom: x.NoRoom, Within: x.Within, Entry: (*model.Entry)(x.Entry),
			}
		}),
		Pins:  convert(f.Pins, func(x pin) model.Pin { return model.Pin{Event: x.Event, Slot: x.Slot, Room: x.Room} }),
		Weeks: f.Weeks, Curricula: f.Curricula, Emphasis: (*model.Emphasis)(f.Emphasis), Offerings: convert(f.Offerings, offering.decode),
		Holidays: convert(f.Holidays, func(x dates) model.Dates { return model.Dates(x) }),
	}
	if f.Term != nil {
		p.Term = model.Dates(*f.Term)
	}
	if failed := cmp.Or(f.addLists(p), f.addTrips(p), f.addRules(p, set)); failed != nil || err != nil {
		return nil, cmp.Or(err, failed)
	}
	// The events are allocated from these counts, so they are checked first.
	meetings := 0
	for _, c := range p.Courses {
		if meetings += c.Meetings; c.Meetings < 1 || c.Meetings > model.MaxSlots || meetings > model.MaxEvents {
			return nil, fmt.Errorf("course %q has %d meetings; expected 1 to %d, and at most %d in all", c.Name, c.Meetings, model.MaxSlots, model.MaxEvents)
		}
	}
	p.Events = model.EventsOf(p.Courses)
	return p, p.Validate()
}
