package amend

import (
	"slices"

	"slotwise/solver/model"
)

func courseNamed(p *model.Problem, name string) int {
	return find(p.Courses, name, func(c *model.Course) string { return c.Name })
}

func inCourse(change func(a Amendment, p *model.Problem, course int) Outcome) func(Amendment, *model.Problem) Outcome {
	return func(a Amendment, p *model.Problem) Outcome {
		course := courseNamed(p, a.Course)
		if course == model.None {
			return Stale
		}
		p.Courses = slices.Clone(p.Courses)
		return change(a, p, course)
	}
}

// rewrite changes the cells that a course's row is written back with, if it remembers any.
func rewrite(course *model.Course, change func(*model.Entry)) {
	if course.Entry != nil {
		entry := *course.Entry
		change(&entry)
		course.Entry = &entry
	}
}

func allowRoom(a Amendment, p *model.Problem, index int) Outcome {
	course, room := &p.Courses[index], roomNamed(p, a.Room)
	switch {
	case room == model.None || course.NoRoom:
		return Stale
	case len(course.Rooms) > 0 && len(course.Within) == 0 && !slices.ContainsFunc(course.Rooms, func(option model.RoomOption) bool { return option.Room == room }):
		course.Rooms = append(slices.Clip(course.Rooms), model.RoomOption{Room: room})
	case len(course.Within) > 0 && !slices.Contains(course.Within, room):
		course.Within = append(slices.Clip(course.Within), room)
	default:
		return Present
	}
	rewrite(course, func(entry *model.Entry) {
		if len(entry.Rooms) > 0 {
			entry.Rooms = append(slices.Clip(entry.Rooms), a.Room)
		}
	})
	return Made
}

func allowTime(a Amendment, p *model.Problem, course int) Outcome {
	return lift(p.Week, &p.Courses[course].Unavailable, a.Time)
}

func length(a Amendment, p *model.Problem, course int) Outcome {
	if a.Now < 1 || a.Now > model.MaxPeriodsPerDay {
		return Stale
	}
	return a.set(&p.Courses[course].Length)
}

func limit(a Amendment, p *model.Problem, course int) Outcome {
	at := p.Positions()[course]
	if at.Offering == model.None {
		return Stale
	}
	ownOffering(p, at.Offering)
	rewrite(&p.Courses[course], func(entry *model.Entry) { entry.Limit, entry.Share = a.Now, a.Now })
	return a.set(&p.SectionAt(at).Limit)
}

// ownOffering copies an offering down to its sections, so that they can be written to.
func ownOffering(p *model.Problem, index int) (sections []*model.Section) {
	p.Offerings = slices.Clone(p.Offerings)
	offering := &p.Offerings[index]
	offering.Configurations = slices.Clone(offering.Configurations)
	for c := range offering.Configurations {
		parts := slices.Clone(offering.Configurations[c].Parts)
		offering.Configurations[c].Parts = parts
		for i := range parts {
			parts[i].Sections = slices.Clone(parts[i].Sections)
			for s := range parts[i].Sections {
				sections = append(sections, &parts[i].Sections[s])
			}
		}
	}
	return sections
}

func unorder(a Amendment, p *model.Problem, course int) Outcome {
	named := a.named()
	return remove(&p.Courses[course].After, func(earlier int) bool { return named(p.Courses[earlier].Name) })
}

func unpin(a Amendment, p *model.Problem, course int) Outcome {
	at := slices.IndexFunc(p.Pins, func(pin model.Pin) bool {
		return p.Events[pin.Event] == model.Event{Course: course, Meeting: a.Meeting}
	})
	if at < 0 {
		return Present
	}
	p.Pins = slices.Clone(p.Pins)
	switch pin := &p.Pins[at]; {
	case a.Kind == UnpinTime && pin.Slot == model.None, a.Kind == UnpinRoom && pin.Room == model.None:
		return Present
	case a.Kind == UnpinRoom && pin.Room == roomNamed(p, a.Room):
		pin.Room = model.None
	case a.Kind == UnpinTime && sameStart(p.When(pin.Event, pin.Slot), a.Time):
		pin.Slot = model.None
	default:
		return Stale
	}
	p.Pins = slices.DeleteFunc(p.Pins, func(pin model.Pin) bool { return pin.Slot == model.None && pin.Room == model.None })
	return Made
}

func sameStart(a, b model.Time) bool { return a.Days == b.Days && a.Start == b.Start }
