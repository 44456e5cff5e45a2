//go:build js && wasm

package pool

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"slotwise/internal/bridge/protocol"
	"slotwise/internal/bridge/webapi"
)

// maxCores bounds the memory of a run, since each worker holds the whole problem.
const maxCores = 16

// keptMemory is the most that an idle worker may hold.
const keptMemory = 256 << 20

// idle holds the solver workers that have no job, some perhaps still starting.
var (
	idle     []*worker
	idleLock sync.Mutex
)

// Cores is the number of workers that can usefully run at once.
func Cores() int {
	return min(max(webapi.Global("navigator").Get("hardwareConcurrency").Int(), 1), maxCores)
}

// Warm starts a worker for each core, as far as memory allows, so that a solve begins at once. It does not block.
func Warm() {
	idleLock.Lock()
	defer idleLock.Unlock()
	dropEnded()
	for len(idle) < warmed() {
		idle = append(idle, startWorker(protocol.Solver))
	}
}

func dropEnded() {
	idle = slices.DeleteFunc(idle, func(w *worker) bool { return w.life.Err() != nil })
}

func acquire(program protocol.Program) *worker {
	idleLock.Lock()
	defer idleLock.Unlock()
	dropEnded()
	if program != protocol.Solver || len(idle) == 0 {
		return startWorker(program)
	}
	w := idle[0]
	idle = slices.Delete(idle, 0, 1)
	return w
}

// release takes back a worker that has ended its job. One more than are warmed
// are kept, for the jobs that run beside a solve. Workbook workers are rarely
// needed, so they are not; nor are large ones, as WebAssembly memory never shrinks.
func release(w *worker, memory int) {
	idleLock.Lock()
	defer idleLock.Unlock()
	dropEnded()
	if w.program != protocol.Solver || len(idle) > warmed() || memory > kept() {
		w.end(context.Canceled)
		return
	}
	idle = append(idle, w)
}

// do runs a job in a worker. Progress may be nil for a job that reports none.
func do[In, Out any](ctx context.Context, job protocol.Job[In, Out], in In, files []protocol.File, progress func(Out)) (Out, error) {
	var none Out
	// Jobs often start together, and would otherwise all be encoded in one task.
	webapi.Yield()
	call, err := job.Call(in)
	if err = cmp.Or(err, context.Cause(ctx)); err != nil {
		return none, err
	}
	call.Files = files
	last, err := acquire(job.Program).do(ctx, call, func(frame protocol.Frame) error {
		part, err := protocol.Open[Out](frame)
		if err == nil {
			progress(part)
		}
		return err
	})
	if err != nil {
		return none, err
	}
	return protocol.Open[Out](last)
}
