// Package solver finds course timetables.
//
// [Solve] takes a problem from package model, usually read by one of the format
// packages, and searches on every core. Whatever it returns breaks no hard
// constraint, though it may leave events unplaced; package diagnose says why.
// The one exception is a course whose sections cannot hold all who ask for it:
// those left over stay out, and the score counts them.
// [Search] is one worker of such a run, for callers with an event loop of their own.
package solver
