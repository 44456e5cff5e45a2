package solver

// Revision asks for a few changes to a timetable that is in use, [Options.From],
// rather than for a new one. No class is taken out to mend what that timetable
// already breaks: a double-booked room or teacher, or a class over its seats, may
// stay as it is, and the score then counts it. Nothing new is broken.
//
// With [Options.Repair], only what must move does, such as the classes in a
// closed room. Without it, a class moves where that is worth a change.
type Revision struct {
	// KeepTimes changes rooms alone. A room is better if it is free, seats the
	// class, and leaves fewer seats empty.
	KeepTimes bool
	// MaxMoves, if it is not 0, limits the classes that change their time or
	// room. Those that must move do so whatever the limit.
	MaxMoves int
}
