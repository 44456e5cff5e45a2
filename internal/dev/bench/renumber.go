//go:build !js

package main

import (
	"math/rand/v2"
	"slices"

	"slotwise/solver/model"
)

// renumber returns the same problem with its courses, rooms and students in a
// random order, so that no result can rest on the order of a file.
func renumber(p *model.Problem, seed uint64) *model.Problem {
	random := rand.New(rand.NewPCG(seed, 0))
	courses, students, rooms := random.Perm(len(p.Courses)), random.Perm(len(p.Students)), random.Perm(len(p.Rooms))
	shuffled := *p
	shuffled.Students = permute(p.Students, students)
	shuffled.Rooms = edited(permute(p.Rooms, rooms), func(room *model.Room) {
		room.Trips = edited(room.Trips, func(trip *model.Trip) { trip.Room = rooms[trip.Room] })
	})
	shuffled.Courses = edited(permute(p.Courses, courses), func(course *model.Course) {
		course.Students, course.After = translate(course.Students, students), translate(course.After, courses)
		course.Within = translate(course.Within, rooms)
		course.Rooms = edited(course.Rooms, func(option *model.RoomOption) { option.Room = rooms[option.Room] })
	})
	shuffled.Rules = edited(p.Rules, func(rule *model.Rule) {
		switch rule.For {
		case model.ForCourses, model.ForEachCourse:
			rule.Of = translate(rule.Of, courses)
		case model.ForEachStudent:
			rule.Of = translate(rule.Of, students)
		case model.ForEachRoom:
			rule.Of = translate(rule.Of, rooms)
		}
	})
	shuffled.Offerings = edited(p.Offerings, func(offering *model.Offering) {
		offering.Students = translate(offering.Students, students)
		offering.Configurations = edited(offering.Configurations, func(configuration *model.Configuration) {
			configuration.Parts = edited(configuration.Parts, func(part *model.Part) {
				part.Sections = edited(part.Sections, func(section *model.Section) {
					section.Kept = translate(section.Kept, students)
					if section.Course = courses[section.Course]; section.Parent != model.None {
						section.Parent = courses[section.Parent]
					}
				})
			})
		})
	})
	shuffled.Events = model.EventsOf(shuffled.Courses)
	return &shuffled
}

func permute[T any](items []T, newIndex []int) []T {
	moved := make([]T, len(items))
	for old, item := range items {
		moved[newIndex[old]] = item
	}
	return moved
}

// edited returns a copy of a list with each item edited.
func edited[T any](items []T, edit func(*T)) []T {
	items = slices.Clone(items)
	for i := range items {
		edit(&items[i])
	}
	return items
}

func translate(indexes, newIndex []int) []int {
	return edited(indexes, func(index *int) { *index = newIndex[*index] })
}
