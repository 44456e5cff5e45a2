// Package board shows a workspace's timetable and lets the user edit it.
//
// It is one component. Its files each render one part, or handle one kind of
// input, and share the [session]. Only the overview is not DOM: it is painted
// on a canvas, so that a run can redraw it without a render. Package grid says
// what lies where, for the overview and the calendars alike.
package board
