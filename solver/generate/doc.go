// Package generate makes problems around a planted timetable, so that each is
// known to have a complete one.
//
// [Instance] makes a problem that a .tim file can hold, [University] one that
// the tables can, and [Term] one with sections, patterns, weeks and rules.
// [Schedule] makes a registrar's files instead, with the faults of real ones.
// [Samples] lists the ready-made ones. The same options give the same problem
// on every platform.
package generate
