//go:build js && wasm

package ui

import (
	"context"
	"fmt"
	"time"

	"slotwise/app/internal/pool"
	"slotwise/internal/words"
	"slotwise/solver"
)

// saveInterval is the most work that a closed tab can lose during a run.
const saveInterval = time.Second

// A run is a solve or a repair of the current document.
type run struct {
	options solver.Options
	cancel  context.CancelFunc
	stopped bool
	elapsed time.Duration
	// complete is when every event first had a place, or 0.
	complete time.Duration
	// savedAt and savedRevision describe the last save during the run.
	savedAt       time.Duration
	savedRevision int
	stall         stall
}

// solve continues from the timetable on show. Asked for while files are read, it waits for them.
func (s *Shell) solve() {
	if s.loading.active() {
		s.loading.thenSolve = true
		return
	}
	if d := s.current; d.isSchedule() {
		s.improve()
	} else if d != nil {
		options := optionsOf(d.settings)
		if d.Started() {
			options.From = d.Timetable()
		}
		s.begin(options)
	}
}

func (s *Shell) startOver() { s.begin(optionsOf(s.current.settings)) }

// repair may be joined to the step before it, so that one undo takes back both.
func (s *Shell) repair(joined bool) {
	options := optionsOf(s.current.settings)
	if s.current.isSchedule() {
		options = s.current.revision(solver.Revision{})
	}
	options.Algorithm, options.Goal = solver.Auto, solver.GoalBest
	options.From, options.Repair = s.current.Timetable(), true
	if s.begin(options); joined {
		s.current.JoinRun()
	}
}

func (s *Shell) begin(options solver.Options) {
	d := s.current
	if s.run != nil {
		return
	}
	if err := options.Check(d.Problem()); err != nil {
		s.fail("The search cannot start.", err)
		return
	}
	if options.From == nil {
		d.history = history{unplacedAtFirst: len(d.Timetable())}
	} else if options.Repair || d.history.readings == nil {
		d.history = history{unplacedAtFirst: d.Score().Unplaced}
	}
	d.history.earlier = d.history.elapsed()
	ctx, cancel := context.WithCancel(context.Background())
	r := &run{options: options, cancel: cancel, savedAt: -saveInterval, savedRevision: d.Revision()}
	s.run, s.panel = r, noPanel
	s.dismissPassing()
	s.noteFewerWorkers(options)
	d.postponeExamining()
	s.goTo(timetableScreen)
	d.BeginRun(options.Repair || options.Revise != nil)

	problem := d.Problem()
	options.Progress = func(snapshot solver.Snapshot) { s.quietly(func() { s.progress(r, snapshot) }) }
	s.background(func() func() {
		result, err := pool.Solve(ctx, problem, options)
		return func() { s.finish(r, result.Snapshot, err) }
	})
}

// noteFewerWorkers says so if the pool will hold workers back.
func (s *Shell) noteFewerWorkers(options solver.Options) {
	if workers := pool.Workers(options.Workers, s.current.Problem(), options.Algorithm); workers < options.Workers {
		s.notify(notice{key: "workers", text: fmt.Sprintf(
			"The search uses %d of this device’s %d cores, so that a problem of this size fits in memory. It may take a little longer.", workers, pool.Cores())})
	}
}

func (s *Shell) progress(r *run, snapshot solver.Snapshot) {
	if r != s.run {
		return
	}
	d := s.current
	if !d.Solving() {
		// An edit has ended the run in the workspace.
		s.change(s.abandonRun)
		return
	}
	d.Report(snapshot.Best, snapshot.Sections, snapshot.Score, snapshot.Current)
	d.history.add(snapshot)
	if r.elapsed = snapshot.Elapsed; r.complete == 0 && snapshot.Score.Feasible() {
		r.complete = snapshot.Elapsed
	}
	if r.elapsed-r.savedAt >= saveInterval && r.savedRevision != d.Revision() && !d.unkept {
		r.savedAt, r.savedRevision = r.elapsed, d.Revision()
		s.touch(d)
	}
	if r.complete == 0 && r.elapsed >= headStart {
		s.resumeExamining(d)
	}
	s.watchStall(r, d)
	s.live.Update()
}

func (s *Shell) finish(r *run, last solver.Snapshot, err error) {
	if r != s.run {
		return
	}
	// Without one report, the result is only the starting point.
	if last.Elapsed > 0 {
		s.progress(r, last)
	}
	s.abandonRun()
	s.resumeExamining(s.current)
	if s.current.outcome = r.outcome(last.Finished); err != nil {
		s.current.outcome = ""
		s.fail("The search broke off. The best timetable so far is kept.", err)
		return
	}
	if r.options.Revise != nil {
		s.current.outcome = s.current.gain(r.options)
		return
	}
	s.adviseAfter(r, s.current)
}

func (r *run) outcome(finished bool) string {
	spent, placed := seconds(r.elapsed), ""
	if r.options.From == nil && r.complete > 0 && seconds(r.complete) != spent {
		placed = "Placed in " + seconds(r.complete) + ". "
	}
	switch {
	case r.options.Repair:
		return "The repair took " + spent + "."
	case finished:
		return placed + "Finished in " + spent + "."
	case r.stopped:
		return placed + "Stopped at " + spent + ". " + solveContinues
	}
	return placed + "Time was up at " + limit(r.options.Time) + ". " + solveContinues
}

// stop asks the workers for their best timetable, which ends the run.
func (s *Shell) stop() {
	if s.loading.thenSolve = false; s.run != nil {
		s.run.stopped = true
		s.run.cancel()
	}
}

// abandonRun ends any run at once, with the best timetable reported so far.
func (s *Shell) abandonRun() {
	if s.run == nil {
		return
	}
	s.run.cancel()
	s.run, s.current.ran, s.failure = nil, true, ""
	s.current.EndRun()
	s.touch(s.current)
}

// fail reports an error in #status, and in full in a notice.
func (s *Shell) fail(what string, err error) {
	s.failure = what
	s.notify(notice{key: failureKey, tone: alarm, text: what + " " + words.Sentence(err.Error())})
}
