// Package schedule reads a registrar's class schedule, one sheet with a row for each
// section or meeting, into a problem and its timetable, and writes it back with changes.
//
// [Recognise] finds the columns. Each row is then read into a record, whose meetings
// remember where in the row each value stands. [Read] folds those meetings into classes,
// and [Revise] replaces the values of the classes that have moved.
package schedule
