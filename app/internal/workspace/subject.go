package workspace

import "slotwise/solver/model"

// Kind says what a calendar is of.
type Kind int

// The kinds. A cohort is a Student with a count above one.
const (
	Everything Kind = iota
	Room
	Teacher
	Student
	Course
)

// Subject is a room, a teacher, a student or a course, by its index in the
// problem. The zero value is the whole timetable.
type Subject struct {
	Kind  Kind
	Index int
}

// source is a problem as it was loaded, before any pin or closure.
type source struct {
	problem *model.Problem
}
