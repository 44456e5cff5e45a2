package study

import (
	"time"

	"slotwise/solver/model"
)

// Result is what a run found.
type Result struct {
	Job
	// Score is the reference scorer's verdict on the run's best timetable.
	Score   model.Score
	Elapsed time.Duration
	// Curve follows the best timetable through a run of the comparison.
	Curve []Point
	// Trace holds each generation of an analysis of recombination, from the first.
	Trace []Generation
}

// Point says how many events the best timetable left unplaced at some time into a run.
type Point struct {
	At       time.Duration
	Unplaced int
}

// Generation holds the two measures of the paper's Figure 5.
type Generation struct {
	// Repair is the mean number of events that a recombination left to be reinserted.
	Repair float64
	// DistanceToDiversity is equation 3: the pairs of events that could share a
	// slot, yet do so in no timetable of the population.
	DistanceToDiversity int
}

// Run is a job under way, advanced in slices by its caller.
type Run interface {
	// Advance works for about the length of the slice. It returns false once the run is over.
	Advance(slice time.Duration) bool
	// Result returns what the run has found so far.
	Result() Result
}

// Start prepares a job. It serves a [Runner] with an event loop of its own.
func Start(p *model.Problem, job Job) (Run, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	if err := job.check(p); err != nil {
		return nil, err
	}
	if job.Generations > 0 {
		return startAnalysis(p, job), nil
	}
	return startRace(p, job)
}
