// Package search is the small interface that every algorithm stands behind.
package search

import "slotwise/solver/model"

// Config is what every algorithm is told about its run.
type Config struct {
	Seed uint64
	// Worker tells apart the searches that run side by side, from 0.
	Worker int
	// From is a timetable to start from, or nil. It may break constraints.
	From model.Timetable
	// FeasibleOnly says that soft cost does not matter.
	FeasibleOnly bool
	// Revision, if set, lets From keep its double bookings and its classes that are over their seats.
	Revision *Revision
}

// Revision is the terms on which a timetable in use may change.
type Revision struct {
	KeepTimes bool
	// MaxMoves is 0 for no limit.
	MaxMoves int
	// MovePrice is the cost of moving a class, and Grievance that of leaving something broken.
	MovePrice, Grievance int
	// Tasteful makes a class that moves prefer a place like its old one.
	Tasteful bool
}

// Algorithm improves a timetable in bounded batches. It never reads a clock, so
// the same calls give the same timetables on every platform.
type Algorithm interface {
	// Advance does one batch of work, of a few milliseconds at most, and returns
	// how many steps that was: at least 1 and at most limit. Spent is the share
	// of the run's budget that is gone, from 0 to 1.
	Advance(limit int64, spent float64) int64
	// Best returns a copy of the best timetable so far. It breaks no hard constraint.
	Best() model.Timetable
	// Current returns a copy of the timetable being worked on, for drawing. It
	// breaks no hard constraint, other than those of students who could change section.
	Current() model.Timetable
	// Finished reports that more work cannot improve on Best.
	Finished() bool
}

// Sectioner is an [Algorithm] that shares students among sections too.
type Sectioner interface {
	// Sections returns the sectioning that goes with Best. The caller must not change it.
	Sections() model.Sectioning
}

// Population describes a generation of an evolutionary algorithm.
type Population struct {
	Generation int
	// BestUnplaced and MeanUnplaced count unplaced events over the individuals.
	BestUnplaced int
	MeanUnplaced float64
	// BestFitness and MeanFitness are in the algorithm's own measure.
	BestFitness, MeanFitness float64
}

// Evolutionary is an [Algorithm] that keeps a population.
type Evolutionary interface {
	Population() Population
}
