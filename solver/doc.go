// Package solver finds course timetables.
//
// [Solve] takes a problem from package model, usually read by one of the format
// packages, and searches on every core. Whatever it returns breaks no hard
// constraint, though it may leave events unplaced; package diagnose says why.
// There are two exceptions, which the score counts: students whom a course's
// sections cannot hold stay out, and a [Revision] may leave what was already broken.
// [Search] is one worker of such a run, for callers with an event loop of their own.
package solver
