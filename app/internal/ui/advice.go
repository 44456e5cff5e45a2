//go:build js && wasm

package ui

import (
	"context"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/pool"
	"slotwise/internal/words"
	"slotwise/solver"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

const (
	offerKey = "offer"
	// stallTime is how long a search may place nothing more before it counts as stuck.
	stallTime = 3 * time.Second
)

// counsel is what is known of how to make a document's problem fit.
type counsel struct {
	diagnose.Advice
	// about is the problem that the advice is for.
	about *model.Problem
	// stuck is set once a search has given up on some events. It stays set, for an undo to come back to.
	stuck bool
	stop  context.CancelFunc
}

// stall watches a run for the time when it last placed more.
type stall struct {
	unplaced int
	since    time.Duration
	told     bool
}

// advise asks a worker what to do, if the diagnosis or the search has shown that not everything fits.
func (s *Shell) advise(d *document) {
	c, stated, t := &d.counsel, d.stated, d.Timetable()
	if c.stop != nil {
		c.stop()
	}
	stuck := c.stuck && d.ran
	if d.Solving() {
		stuck = s.run != nil && s.run.stall.told
	}
	if stuck = stuck && d.Score().Unplaced > 0; !stuck {
		t = model.NewTimetable(len(t))
	}
	if !stuck && len(d.report.Findings) == 0 {
		c.about = nil
		s.announce(d)
		return
	}
	ctx, cancel := context.WithCancel(context.Background())
	p := d.Problem()
	c.stop = cancel
	s.background(func() func() {
		advice, err := pool.Advise(ctx, p, t)
		return func() {
			// The findings stand without it, and a failing worker is reported by whatever else it fails at.
			if err == nil && ctx.Err() == nil {
				c.Advice, c.about = advice, stated
				s.announce(d)
			}
		}
	})
}

func (s *Shell) announce(d *document) {
	if d == s.current {
		s.announceFindings()
	}
}

// watchStall follows a report of a run.
func (s *Shell) watchStall(r *run, d *document) {
	switch unplaced := d.Score().Unplaced; {
	case r.stall.since == 0 || unplaced < r.stall.unplaced:
		r.stall.unplaced, r.stall.since = unplaced, r.elapsed
		if unplaced == 0 && r.stall.told {
			s.change(func() { s.advise(d) })
		}
	case unplaced > 0 && !r.stall.told && r.elapsed-r.stall.since >= stallTime && r.isAuto():
		r.stall.told, d.counsel.stuck = true, true
		s.advise(d)
	}
}

// adviseAfter follows a run. One that was stopped before it stalled shows nothing.
func (s *Shell) adviseAfter(r *run, d *document) {
	d.counsel.stuck, d.fitted = d.counsel.stuck || !r.stopped && r.isAuto() && d.Score().Unplaced > 0, d.Score().Feasible()
	s.advise(d)
}

// isAuto is false for the paper's algorithms, which leave out what would fit.
func (r *run) isAuto() bool { return r.options.Algorithm == "" || r.options.Algorithm == solver.Auto }

// findings are those of the advice, which have their fixes, as soon as there is any.
func (d *document) findings() []diagnose.Finding {
	if d.counsel.about == d.stated {
		return d.counsel.Findings
	}
	return d.report.Findings
}

func (s *Shell) announceOffer() {
	d := s.current
	if d == nil || d.counsel.about != d.stated || d.counsel.Allow == (model.Allowance{}) || d.Score().Feasible() {
		s.dismiss(offerKey)
		return
	}
	p, allow := d.Problem(), d.counsel.Allow
	var given []string
	if allow.Clashes {
		given = append(given, "some "+words.Students(p)+" may have a clash")
	}
	if allow.Overfull {
		given = append(given, "some rooms may be over-full")
	}
	action, outcome := "Place everything anyway", "Everything should fit if "
	if !d.counsel.Enough {
		action, outcome = "Place more anyway", "More should fit if "
	}
	s.notify(notice{
		key: offerKey, text: outcome + words.All(given) + ". You will see who, and Undo takes it back.",
		action: action, do: func() { s.allow(action, allow) }, lasting: true,
	})
}

// allow solves on from the timetable, with something given up.
func (s *Shell) allow(label string, allowance model.Allowance) {
	d := s.current
	s.abandonRun()
	d.Allow(label, allowance)
	options := optionsOf(d.settings)
	if options.Algorithm = solver.Auto; d.Started() {
		options.From = d.Timetable()
	}
	s.dismiss(offerKey)
	s.begin(options)
	d.JoinRun()
	s.ctx.Defer(func(app.Context) { element("stop").Call("focus") })
}

// fixesOf gives a finding's fixes, unless they were made for an earlier state of the problem.
func (d *document) fixesOf(finding int) []diagnose.Fix {
	if d.counsel.about != d.stated || finding >= len(d.counsel.Findings) {
		return nil
	}
	return d.counsel.Findings[finding].Fixes
}

// fix carries out one of a finding's fixes.
func (s *Shell) fix(finding, which int) {
	fixes := s.current.fixesOf(finding)
	if which >= len(fixes) {
		return
	}
	s.abandonRun()
	s.current.Fix(fixes[which])
	element("panel").Call("focus")
}
