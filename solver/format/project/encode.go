package project

import (
	"slices"

	"slotwise/solver/model"
)

func convert[From, To any](items []From, to func(From) To) []To {
	converted := slices.Grow([]To(nil), len(items))
	for _, item := range items {
		converted = append(converted, to(item))
	}
	return converted
}

func encode(project Project) file {
	p := project.Problem
	slots := func(set model.SlotSet) []int { return slices.Collect(set.All()) }
	unlessOne := func(n int) int {
		if n == 1 {
			return 0
		}
		return n
	}
	lists := newListWriter(p)
	f := file{
		Format: marker, Version: versionFor(p), Name: p.Name, Numbered: p.Numbered, RankByDistance: p.RankByDistance,
		Settings: project.Settings, Features: p.Features,
		Weights: weights{p.Weights.InARow, p.Weights.Single, p.Weights.EndOfDay},
		Week:    convert(p.Week, encodePeriod),
		Rooms: convert(p.Rooms, func(x model.Room) room {
			return room{x.Name, x.Capacity, x.Features, slots(x.Unavailable), x.Building, convert(x.Closed, lists.time), encodeTrips(x.Trips)}
		}),
		Teachers: convert(p.Teachers, func(x model.Teacher) person { return person{x.Name, 0, slots(x.Unavailable), ""} }),
		Students: convert(p.Students, func(x model.Student) person {
			return person{x.Name, unlessOne(x.Count), slots(x.Unavailable), x.Cohort}
		}),
		Pins: convert(p.Pins, func(x model.Pin) pin { return pin{x.Event, x.Slot, x.Room} }),
		Courses: convert(p.Courses, func(x model.Course) course {
			return course{
				Name: x.Name, Title: x.Title, Meetings: unlessOne(x.Meetings), Length: unlessOne(x.Length), Size: x.Size,
				Teachers: x.Teachers, Students: x.Students, Features: x.Features, After: x.After, Unavailable: slots(x.Unavailable),
				Department: x.Department, TimeList: lists.timeList(x.Times), RoomList: lists.roomList(x.Rooms), NoRoom: x.NoRoom, Within: x.Within, Entry: (*entry)(x.Entry),
			}
		}),
		Weeks: p.Weeks, Curricula: p.Curricula, Emphasis: (*emphasis)(p.Emphasis),
		Offerings: convert(p.Offerings, encodeOffering), Rules: convert(p.Rules, encodeRule),
		Holidays: convert(p.Holidays, func(x model.Dates) dates { return dates(x) }),
	}
	f.Sheets = encodeSheets(p.Sheets, lists)
	if p.Term != (model.Dates{}) {
		f.Term = (*dates)(&p.Term)
	}
	f.Times, f.TimeLists, f.RoomLists = lists.spans, lists.timeLists.lists, lists.roomLists.lists
	if project.Timetable != nil {
		f.Timetable = &places{
			Slots: convert(project.Timetable, func(x model.Place) int { return x.Slot }),
			Rooms: convert(project.Timetable, func(x model.Place) int { return x.Room }),
		}
	}
	return f
}

// versionFor returns the earliest version that holds a problem, so that an
// earlier Slotwise opens whatever it can.
func versionFor(p *model.Problem) int {
	if p.OnPeriods() && !p.Curricula && p.Emphasis == nil && p.Term == (model.Dates{}) && p.Holidays == nil && p.Sheets == nil &&
		!slices.ContainsFunc(p.Rooms, func(r model.Room) bool { return r.Building != "" }) &&
		!slices.ContainsFunc(p.Courses, func(c model.Course) bool { return c.Department != "" || c.Entry != nil }) {
		return 1
	}
	if p.Schedule() == nil {
		return 2
	}
	return version
}
