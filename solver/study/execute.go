package study

import (
	"context"
	"fmt"
	"sync"
	"time"

	"slotwise/solver/model"
)

// Runner does one job. It returns an error if the context ends first.
type Runner func(context.Context, *model.Problem, Job) (Result, error)

// RunHere is the [Runner] that uses the calling goroutine.
func RunHere(ctx context.Context, p *model.Problem, job Job) (Result, error) {
	const slice = 5 * time.Millisecond
	run, err := Start(p, job)
	if err != nil {
		return Result{}, err
	}
	for run.Advance(slice) {
		if err := ctx.Err(); err != nil {
			return Result{}, err
		}
	}
	return run.Result(), nil
}

// Execute runs the jobs in order, up to workers of them at once, and hands each
// result to done, one call at a time. The first error of a run or of done ends
// it. So does the context, which is no error: runs under way are then dropped.
func Execute(ctx context.Context, problems []*model.Problem, jobs []Job, workers int, run Runner, done func(Result) error) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	queue := make(chan Job, len(jobs))
	for _, job := range jobs {
		queue <- job
	}
	close(queue)

	var (
		mu      sync.Mutex
		failure error
		running sync.WaitGroup
	)
	settle := func(job Job, result Result, err error) {
		mu.Lock()
		defer mu.Unlock()
		switch {
		case err == nil:
			err = done(result)
		case ctx.Err() != nil:
			return
		default:
			err = fmt.Errorf("%s on %s: %w", job.Algorithm, job.Instance, err)
		}
		if err != nil && failure == nil {
			failure = err
			stop()
		}
	}
	for range max(1, min(workers, len(jobs))) {
		running.Go(func() {
			for job := range queue {
				if ctx.Err() != nil {
					return
				}
				result, err := run(ctx, problems[job.Problem], job)
				settle(job, result, err)
			}
		})
	}
	running.Wait()
	return failure
}
