//go:build js && wasm

package pool

import (
	"context"
	"sync/atomic"
	"time"
)

// During a page's first search the browser compiles it, and the code that shows it,
// on threads of its own. So the last core is left free until calmAfter the first
// report, or for mostHeld. A search shorter than leastHeld cannot spare it.
const (
	calmAfter = 1200 * time.Millisecond
	mostHeld  = 3 * time.Second
	leastHeld = 10 * time.Second
)

var searchedBefore atomic.Bool

// holdsBack reports whether the last of so many workers is to start late.
func (r *run) holdsBack(workers int) bool {
	return !searchedBefore.Swap(true) && workers >= max(2, Cores()) && r.options.Time >= leastHeld && r.options.Steps == 0
}

// holdBack blocks until the last worker may start, or the run ends, and returns how long that took.
func (r *run) holdBack(ctx context.Context) time.Duration {
	began := time.Now()
	ctx, cancel := context.WithTimeout(ctx, mostHeld)
	defer cancel()
	select {
	case <-ctx.Done():
	case <-r.reported:
	}
	select {
	case <-ctx.Done():
	case <-time.After(calmAfter):
	}
	// The clock jumps when a laptop wakes.
	return min(time.Since(began), mostHeld)
}
