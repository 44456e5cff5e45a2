// Package model describes a timetabling problem, a timetable for it, and the
// plain scorer that every faster evaluation is checked against.
//
// A [Course] meets one or more times a week; each meeting is an [Event]. A slot
// is an index into the periods of the [Week]. A [Timetable] gives each event a
// starting slot and a room, or leaves it unplaced. Everything refers to
// everything else by its index in the [Problem].
package model
