package format

import "slotwise/solver/model"

// Solution is what a competition's solution file holds.
type Solution struct {
	Timetable model.Timetable
	// Sections is nil if the format has none.
	Sections model.Sectioning
	// Faults counts the entries that break a hard rule in a way that a timetable
	// cannot hold, such as a time that is not the class's own. They are left out.
	Faults int
	// Notes names the first few faults, and anything else in doubt.
	Notes Errors
}
