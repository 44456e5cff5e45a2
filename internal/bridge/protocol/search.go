package protocol

import (
	"time"

	"slotwise/solver"
	"slotwise/solver/model"
)

// Search runs one worker's part of a solve. It takes [Offer] and [Stop] frames.
var Search = Job[SearchRequest, Report]{Solver, "search"}

// SearchRequest is what all the workers of a run have in common, so that it is
// encoded once. [Frame.Worker] tells them apart.
type SearchRequest struct {
	Problem *model.Problem
	Options solver.Options
}

// Outcome is what the page makes of all the reports of a run.
type Outcome struct {
	// Snapshot sums the workers' steps. Its Elapsed is search time, which leaves
	// out starting the workers and sending them the problem.
	solver.Snapshot
	// FirstFeasible is the search time of the first report of a feasible timetable, or 0.
	FirstFeasible time.Duration
	// Memory is the size of each worker's WebAssembly memory in bytes.
	Memory []int
}
