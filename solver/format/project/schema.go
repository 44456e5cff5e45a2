package project

import (
	"slices"

	"slotwise/solver/model"
)

// file is version 1 of the stored form. It is apart from the model so that the
// model can change. Numbers in lists are indexes from 0.
type file struct {
	Format         string   `json:"format"`
	Version        int      `json:"version"`
	Name           string   `json:"name"`
	Numbered       bool     `json:"numbered,omitempty"`
	RankByDistance bool     `json:"rank_by_distance,omitempty"`
	Settings       Settings `json:"settings"`
	Weights        weights  `json:"weights"`
	Week           []period `json:"week"`
	Features       []string `json:"features,omitempty"`
	Rooms          []room   `json:"rooms,omitempty"`
	Teachers       []person `json:"teachers,omitempty"`
	Students       []person `json:"students,omitempty"`
	Courses        []course `json:"courses,omitempty"`
	Pins           []pin    `json:"pins,omitempty"`
	Timetable      *places  `json:"timetable,omitempty"`
}

type weights struct {
	InARow   int `json:"in_a_row"`
	Single   int `json:"single"`
	EndOfDay int `json:"end_of_day"`
}

// period has its day from 0 for Sunday, and its times in minutes after midnight.
type period struct {
	Day   int `json:"day"`
	Start int `json:"start"`
	End   int `json:"end"`
}

type room struct {
	Name        string `json:"name"`
	Capacity    int    `json:"capacity"`
	Features    []int  `json:"features,omitempty"`
	Unavailable []int  `json:"unavailable,omitempty"`
}

// person, like course, leaves out a count of 1.
type person struct {
	Name        string `json:"name"`
	Count       int    `json:"count,omitempty"`
	Unavailable []int  `json:"unavailable,omitempty"`
}

type course struct {
	Name        string `json:"name"`
	Title       string `json:"title,omitempty"`
	Meetings    int    `json:"meetings,omitempty"`
	Length      int    `json:"length,omitempty"`
	Size        int    `json:"size,omitempty"`
	Teachers    []int  `json:"teachers,omitempty"`
	Students    []int  `json:"students,omitempty"`
	Features    []int  `json:"features,omitempty"`
	After       []int  `json:"after,omitempty"`
	Unavailable []int  `json:"unavailable,omitempty"`
}

type pin struct {
	Event int `json:"event"`
	Slot  int `json:"slot"`
	Room  int `json:"room"`
}

// places has an entry for each event in both lists: -1 where it is unplaced.
type places struct {
	Slots []int `json:"slots"`
	Rooms []int `json:"rooms"`
}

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
	f := file{
		Format: marker, Version: version, Name: p.Name, Numbered: p.Numbered, RankByDistance: p.RankByDistance,
		Settings: project.Settings, Features: p.Features,
		Weights:  weights{p.Weights.InARow, p.Weights.Single, p.Weights.EndOfDay},
		Week:     convert(p.Week, func(x model.Period) period { return period{int(x.Day), int(x.Start), int(x.End)} }),
		Rooms:    convert(p.Rooms, func(x model.Room) room { return room{x.Name, x.Capacity, x.Features, slots(x.Unavailable)} }),
		Teachers: convert(p.Teachers, func(x model.Teacher) person { return person{x.Name, 0, slots(x.Unavailable)} }),
		Students: convert(p.Students, func(x model.Student) person { return person{x.Name, unlessOne(x.Count), slots(x.Unavailable)} }),
		Pins:     convert(p.Pins, func(x model.Pin) pin { return pin{x.Event, x.Slot, x.Room} }),
		Courses: convert(p.Courses, func(x model.Course) course {
			return course{
				Name: x.Name, Title: x.Title, Meetings: unlessOne(x.Meetings), Length: unlessOne(x.Length), Size: x.Size,
				Teachers: x.Teachers, Students: x.Students, Features: x.Features, After: x.After, Unavailable: slots(x.Unavailable),
			}
		}),
	}
	if project.Timetable != nil {
		f.Timetable = &places{
			Slots: convert(project.Timetable, func(x model.Place) int { return x.Slot }),
			Rooms: convert(project.Timetable, func(x model.Place) int { return x.Room }),
		}
	}
	return f
}
