// Package diagnose says, in the user's own names, why events do not fit.
//
// [Examine] finds what cannot work before any search, and proves how many events
// must stay unplaced. An [Index] answers what blocks an event in a given
// timetable, and the smallest change that would let it in. [Violations] lists the
// constraints that a timetable breaks, and [BreakDown] says what its soft cost is for.
// [Advise] says what to change or allow in a problem that does not fit.
//
// Problems must pass [model.Problem.Validate], and timetables
// [model.Problem.ValidateTimetable].
package diagnose
