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

// Report is a [solver.Snapshot] with its timetables packed, since the page takes
// ten a second from every worker.
type Report struct {
	Summary       solver.Snapshot
	Best, Current Places
	Sections      Rosters
}

// NewReport packs a snapshot.
func NewReport(s solver.Snapshot) Report {
	report := Report{Summary: s, Best: Pack(s.Best), Current: Pack(s.Current), Sections: PackRosters(s.Sections)}
	report.Summary.Best, report.Summary.Current, report.Summary.Sections = nil, nil, nil
	return report
}

// Snapshot unpacks the report.
func (r Report) Snapshot() solver.Snapshot {
	s := r.Timetables()
	s.Sections = r.Sections.Unpack()
	return s
}

// Timetables unpacks all of the report but its sectioning.
func (r Report) Timetables() solver.Snapshot {
	s := r.Summary
	s.Best, s.Current = r.Best.Unpack(), r.Current.Unpack()
	return s
}

// Offered is the part of a report that other workers may take up.
func (r Report) Offered() Report { return Report{Best: r.Best, Sections: r.Sections} }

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
