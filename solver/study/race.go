package study

import (
	"math"
	"slices"
	"time"

	"slotwise/solver"
	"slotwise/solver/model"
)

// race is a run of the comparison.
type race struct {
	search  *solver.Search
	elapsed func() time.Duration
	// limit is the budget in processor time, if that is what counts.
	limit      time.Duration
	nextSample time.Duration
	result     Result
}

func startRace(p *model.Problem, job Job) (Run, error) {
	started, options := time.Now(), job.options()
	r := &race{result: Result{Job: job}, elapsed: func() time.Duration { return time.Since(started) }, limit: math.MaxInt64}
	var err error
	if job.CPUTime && job.Time > 0 && job.Algorithm != solver.Auto {
		r.limit, options.Time = job.Time, math.MaxInt64
		if r.elapsed, err = startProcessorClock(); err != nil {
			return nil, err
		}
	}
	if r.search, err = solver.NewSearch(p, options, 0); err != nil {
		return nil, err
	}
	r.sample()
	return r, nil
}

func (r *race) Advance(slice time.Duration) bool {
	// Short slices at first, since that is when the curve falls fastest.
	running := r.search.Advance(min(slice, max(0, r.nextSample-r.elapsed())))
	now := r.elapsed()
	running = running && now < r.limit
	if !running || now >= r.nextSample {
		r.sample()
	}
	return running
}

// sample scores the best timetable. Samples grow a tenth further apart each
// time, so they cost a long run next to nothing.
func (r *race) sample() {
	now, result := r.elapsed(), &r.result
	result.Score, result.Elapsed = r.search.Snapshot().Score, now
	if last := len(result.Curve) - 1; last < 0 || result.Curve[last].Unplaced != result.Score.Unplaced {
		result.Curve = append(result.Curve, Point{At: now, Unplaced: result.Score.Unplaced})
	}
	scored := r.elapsed()
	r.nextSample = scored + max(now/10, 4*(scored-now), time.Millisecond)
}

func (r *race) Result() Result {
	result := r.result
	result.Curve = slices.Clone(result.Curve)
	return result
}
