//go:build js && wasm

package pool

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"slotwise/internal/bridge/protocol"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver"
	"slotwise/solver/model"
)

const (
	// stopGrace is how long a search has to hand in its result before it is terminated.
	stopGrace = 90 * time.Millisecond
	// progressGap is a little under the workers' own interval, so that jitter drops no frame.
	progressGap = 75 * time.Millisecond
)

var errTooSlow = errors.New("the search did not stop in time")

// Result is the end of a run.
type Result = protocol.Outcome

// Solve is [solver.Solve] on as many Web Workers as [Workers] allows. Ending the
// context stops the run, and is no error. The result holds the best timetable so
// far even beside an error; if no worker got as far as one, that is options.From
// or an empty timetable.
func Solve(ctx context.Context, p *model.Problem, options solver.Options) (Result, error) {
	r := &run{problem: p, options: options, reported: make(chan struct{})}
	// The click that asked for this has work enough of its own.
	webapi.Yield()
	err := options.Check(p)
	if err == nil {
		err = r.search(ctx)
	}
	if r.result.Best == nil {
		r.result.Best = slices.Clone(options.From)
		if p.ValidateTimetable(options.From) != nil {
			r.result.Best = model.NewTimetable(len(p.Events))
		}
		r.result.Current, r.result.Sections, r.result.Score = r.result.Best, p.Sectioning(), p.Score(r.result.Best)
	}
	return r.result, err
}

// run gathers the reports of the workers that search one problem.
type run struct {
	problem *model.Problem
	options solver.Options
	// reported is closed at the first report.
	reported chan struct{}

	// mu guards the rest, and the searches' own counts.
	mu       sync.Mutex
	searches []*search
	result   Result
	leader   *search
	// offer holds the leader's best timetable for the others.
	offer protocol.Report
	shown time.Time
	// stop asks every search to end, and err is the first failure among them.
	stop context.CancelFunc
	err  error
}

// search is one worker's part in a run.
type search struct {
	*worker
	steps int64
	// silence counts the seconds since the last report.
	silence int
	ended   bool
}

func (r *run) search(ctx context.Context) error {
	call, err := protocol.Search.Call(protocol.SearchRequest{Problem: r.problem, Options: r.options})
	if err != nil {
		return err
	}
	ctx, r.stop = context.WithCancel(ctx)
	defer r.stop()

	wanted := cmp.Or(r.options.Workers, Cores())
	workers := Workers(wanted, r.problem, r.options.Algorithm)
	if workers < wanted {
		MakeRoom(workers)
	}
	r.result.Memory = make([]int, workers)
	var running sync.WaitGroup
	held := r.holdsBack(workers)
	for index := range workers {
		running.Go(func() {
			call := call
			if call.Worker = index; held && index == workers-1 {
				if call.Late = r.holdBack(ctx); ctx.Err() != nil {
					return
				}
			}
			r.follow(call)
		})
	}
	done := make(chan struct{})
	go func() { running.Wait(); close(done) }()
	r.supervise(ctx, done)
	if r.err == nil {
		Warm()
	}
	return r.err
}

// follow sees one search through to its end.
func (r *run) follow(call protocol.Frame) {
	s := &search{worker: acquire(protocol.Solver)}
	r.mu.Lock()
	r.searches = append(r.searches, s)
	r.mu.Unlock()
	take := func(frame protocol.Frame) error {
		report, err := protocol.Open[protocol.Report](frame)
		if err != nil {
			return err
		}
		searching := frame.Kind == protocol.Progress
		report.Summary.Elapsed += call.Late
		r.mu.Lock()
		r.result.Memory[call.Worker] = frame.Memory
		r.record(s, report, searching)
		due := searching && r.options.Progress != nil && time.Since(r.shown) >= progressGap
		if due {
			r.shown = time.Now()
		}
		r.mu.Unlock()
		if due {
			r.show()
		}
		return nil
	}
	last, err := s.do(context.Background(), call, take)
	r.mu.Lock()
	s.ended = true
	r.mu.Unlock()
	if err == nil {
		err = take(last)
	}
	if err != nil && !errors.Is(err, errTooSlow) {
		r.mu.Lock()
		defer r.mu.Unlock()
		r.err = cmp.Or(r.err, err)
		r.stop()
	}
}

// record ranks a report, and answers a search that is behind with the best timetable.
func (r *run) record(s *search, report protocol.Report, searching bool) {
	snapshot, before := report.Timetables(), r.result.Snapshot
	if r.leader == nil {
		close(r.reported)
	}
	// Only a repair is ranked by its sectioning; any other needs it only once it leads.
	if r.options.Repair {
		snapshot.Sections = r.sectionsOf(report)
	}
	if r.leader == nil || r.leader == s || r.options.Better(r.problem, snapshot, before) {
		if !r.options.Repair {
			snapshot.Sections = r.sectionsOf(report)
		}
		r.result.Snapshot, r.leader, r.offer = snapshot, s, report.Offered()
	} else if searching {
		if offer, err := protocol.NewFrame(protocol.Offer, r.offer); err == nil {
			s.send(offer)
		}
	}
	r.result.Steps = before.Steps + snapshot.Steps - s.steps
	r.result.Elapsed = max(before.Elapsed, snapshot.Elapsed)
	r.result.Finished = before.Finished || snapshot.Finished
	s.steps, s.silence = snapshot.Steps, 0
	if r.result.FirstFeasible == 0 && snapshot.Score.Feasible() {
		r.result.FirstFeasible = max(snapshot.Elapsed, 1)
	}
	if snapshot.Finished {
		r.stop()
	}
}

// show hands over the result so far, in a task apart from the one that unpacked it.
// Reports drive it, because a timer would crawl in a background tab.
func (r *run) show() {
	webapi.Yield()
	r.mu.Lock()
	defer r.mu.Unlock()
	r.options.Progress(r.result.Snapshot)
}

// sectionsOf unpacks a report's sectioning, which is large, unless it is the leader's still.
func (r *run) sectionsOf(report protocol.Report) model.Sectioning {
	if slices.Equal(report.Sections, r.offer.Sections) {
		return r.result.Sections
	}
	return report.Sections.Unpack()
}
