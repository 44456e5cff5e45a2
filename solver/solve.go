package solver

import (
	"context"
	"runtime"
	"sync"
	"time"

	"slotwise/solver/model"
)

const (
	sliceLength    = 5 * time.Millisecond
	reportInterval = 100 * time.Millisecond
	// searchPerReport keeps the scoring of a very large timetable from taking over.
	searchPerReport = 12
)

// Solve searches until the goal is reached, the budget is gone or the context
// ends, and returns the best timetable found. An ended context is no error.
func Solve(ctx context.Context, p *model.Problem, options Options) (Snapshot, error) {
	started := time.Now()
	in, err := compile(p, options)
	if err != nil {
		return Snapshot{}, err
	}
	workers := options.Workers
	if workers == 0 {
		workers = runtime.GOMAXPROCS(0)
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()

	board := &board{problem: p, options: options, steps: make([]int64, workers)}
	var running sync.WaitGroup
	for worker := range workers {
		running.Go(func() {
			if board.work(ctx, worker, newSearch(p, in, options, worker, started)) {
				stop()
			}
		})
	}
	done := make(chan struct{})
	go func() { running.Wait(); close(done) }()

	ticker := time.NewTicker(reportInterval)
	defer ticker.Stop()
	for {
		select {
		case <-done:
			return board.read(started), nil
		case <-ticker.C:
			if snapshot := board.read(started); options.Progress != nil && snapshot.Best != nil {
				options.Progress(snapshot)
			}
		}
	}
}

// board is where the workers of a run post their results and see the best one.
type board struct {
	problem *model.Problem
	options Options

	mu       sync.Mutex
	best     Snapshot
	leader   int
	finished bool
	steps    []int64
}

// work runs one search to its end, and reports whether it reached the goal.
func (b *board) work(ctx context.Context, worker int, s *Search) bool {
	due := time.Now().Add(reportInterval)
	for ctx.Err() == nil && s.Advance(sliceLength) {
		now := time.Now()
		if now.Before(due) {
			continue
		}
		if best, leads := b.post(worker, s.Snapshot()); !leads {
			s.OfferSectioned(best.Best, best.Sections)
		}
		due = now.Add(max(reportInterval, searchPerReport*time.Since(now)))
	}
	last := s.Snapshot()
	b.post(worker, last)
	return last.Finished
}

// post records a snapshot, and returns the best one and whether it is this worker's.
func (b *board) post(worker int, snapshot Snapshot) (best Snapshot, leads bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.steps[worker] = snapshot.Steps
	b.finished = b.finished || snapshot.Finished
	if b.best.Best == nil || worker == b.leader || b.options.Better(b.problem, snapshot, b.best) {
		b.best, b.leader = snapshot, worker
	}
	return b.best, worker == b.leader
}

func (b *board) read(started time.Time) Snapshot {
	b.mu.Lock()
	defer b.mu.Unlock()
	snapshot := b.best
	snapshot.Steps, snapshot.Elapsed, snapshot.Finished = 0, time.Since(started), b.finished
	for _, steps := range b.steps {
		snapshot.Steps += steps
	}
	return snapshot
}
