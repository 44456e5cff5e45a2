// Package itc2019 reads the problems of the International Timetabling
// Competition 2019, and reads and writes their solutions.
//
// A class becomes a [model.Course] with its own times and rooms, a course a
// [model.Offering], and a distribution a [model.Rule]. The files' ids live on in
// the names ("Class 12", "Room 7", "Student 3"), from which a solution takes them back.
package itc2019

import "slotwise/solver/model"

const (
	slotMinutes = 5
	slotsPerDay = 24 * 60 / slotMinutes
)

// What stands before an id in a name.
const (
	classPrefix   = "Class "
	roomPrefix    = "Room "
	studentPrefix = "Student "
)

// timeKey is all that a solution says of a time.
type timeKey struct {
	days  model.DaySet
	start model.Clock
	weeks model.WeekSet
}

func keyOf(t model.Time) timeKey { return timeKey{t.Days, t.Start, t.Weeks} }
