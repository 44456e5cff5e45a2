package model

// BrokenAmong is [Judge.Broken] for a caller that asks often, and keeps the
// [Judge.Meeting] of each placed event.
func (j *Judge) BrokenAmong(c *Check, t Timetable, meetings []Meeting) int {
	return j.broken(c, t, func(event int) Meeting { return meetings[event] })
}

// MayOverfill reports whether a wish lets a course into rooms that are too small.
func (j *Judge) MayOverfill(course int) bool { return j.mayOverfill[course] }
