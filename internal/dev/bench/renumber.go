//go:build !js

package main

import (
	"math/rand/v2"

	"slotwise/solver/model"
)

// renumber returns the same problem with its courses, rooms and students in a
// random order, so that no result can rest on the order of a file.
func renumber(p *model.Problem, seed uint64) *model.Problem {
	random := rand.New(rand.NewPCG(seed, 0))
	courses, students := random.Perm(len(p.Courses)), random.Perm(len(p.Students))
	shuffled := *p
	shuffled.Rooms = permute(p.Rooms, random.Perm(len(p.Rooms)))
	shuffled.Students = permute(p.Students, students)
	shuffled.Courses = permute(p.Courses, courses)
	for i := range shuffled.Courses {
		course := &shuffled.Courses[i]
		course.Students, course.After = translate(course.Students, students), translate(course.After, courses)
	}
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

func translate(indexes, newIndex []int) []int {
	translated := make([]int, len(indexes))
	for i, old := range indexes {
		translated[i] = newIndex[old]
	}
	return translated
}
