//go:build !js

package e2e

import (
	"bytes"
	"context"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"

	"slotwise/internal/bridge/protocol"
	"slotwise/internal/dev/browser"
	"slotwise/internal/dev/site"
	"slotwise/solver"
	"slotwise/solver/format/tim"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

// endless outlasts any test.
var endless = solver.Options{Time: time.Hour, Workers: 2}

// busyProblem is quick to make feasible, but too dense for a soft cost of 0, so a search of it goes on.
func busyProblem(t testing.TB) *model.Problem {
	t.Helper()
	p, _, err := generate.Instance(generate.InstanceOptions{Events: 210, Rooms: 5, Students: 200, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func busyFile(t testing.TB) string {
	t.Helper()
	var file bytes.Buffer
	if err := tim.Write(&file, busyProblem(t)); err != nil {
		t.Fatal(err)
	}
	return writeFile(t, "busy.tim", file.Bytes())
}

func openSolver(t testing.TB, files site.Files) *browser.Solver {
	t.Helper()
	s, err := chromium.NewSolver(root, files)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Close)
	return s
}

func TestSeedAndStepsGiveTheNativeTimetable(t *testing.T) {
	s := openSolver(t, built)
	university, _, err := generate.University(generate.UniversityOptions{Meetings: 150, Rooms: 8, Students: 500, Seed: 2})
	if err != nil {
		t.Fatal(err)
	}
	compare := func(p *model.Problem, algorithm solver.Algorithm, steps int64) {
		options := solver.Options{Algorithm: algorithm, Seed: 5, Steps: steps, Workers: 1}
		native, err := solver.Solve(t.Context(), p, options)
		if err != nil {
			t.Fatal(err)
		}
		got, err := s.Solve(t.Context(), p, options)
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(got.Best, native.Best) || got.Steps != native.Steps || got.Score != native.Score || !slices.EqualFunc(got.Sections, native.Sections, slices.Equal) {
			t.Errorf("%s on %s: the browser has %+v after %d steps; natively %+v after %d", algorithm, p.Name, got.Score, got.Steps, native.Score, native.Steps)
		}
	}
	compare(university, solver.Auto, 500_000)
	for _, strict := range []bool{false, true} {
		term, _, _, err := generate.Term(generate.TermOptions{Classes: 100, Students: 500, Seed: 2, Strict: strict})
		if err != nil {
			t.Fatal(err)
		}
		compare(term, solver.Auto, 100_000)
	}
	compare(busyProblem(t), solver.Auto, 1_000_000)
	for _, algorithm := range solver.Algorithms()[1:] {
		compare(busyProblem(t), algorithm, 100)
	}
}

// interrupt starts an endless run and does something once it has reported.
func interrupt(t *testing.T, s *browser.Solver, do func(stop func()) error) (protocol.Outcome, error) {
	t.Helper()
	p := busyProblem(t)
	ctx, stop := context.WithTimeout(t.Context(), 2*browser.Patience)
	defer stop()
	if err := s.Wait("probe.steps = 0, kinds.clear(), true"); err != nil {
		t.Fatal(err)
	}
	failed := make(chan error, 1)
	go func() {
		err := s.Wait("probe.steps > 0")
		if err == nil {
			err = do(stop)
		}
		failed <- err
	}()
	outcome, err := s.Solve(ctx, p, endless)
	if err := <-failed; err != nil {
		t.Fatal(err)
	}
	if outcome.Score != p.Score(outcome.Best) || outcome.Score.Hard > 0 || outcome.Score.Unplaced == len(p.Events) {
		t.Errorf("the best timetable was not kept: %+v", outcome.Score)
	}
	return outcome, err
}

// spyOnWorkers lists in `busy` the workers that are given a job, and drops the frames of kind `lost`.
func spyOnWorkers(t *testing.T, s *browser.Solver) {
	t.Helper()
	if err := s.Wait(`((post) => {
		window.busy = [];
		window.lateness = [];
		window.kinds = new Set();
		return Worker.prototype.postMessage = function (frame) {
			kinds.add(frame.kind);
			if (frame.kind === 'call') busy.push(this), lateness.push(frame.late);
			if (!window.lost || frame.kind !== lost) post.call(this, frame);
		};
	})(Worker.prototype.postMessage)`); err != nil {
		t.Fatal(err)
	}
}

func TestPoolKeepsTheBestTimetable(t *testing.T) {
	s := openSolver(t, built)
	spyOnWorkers(t, s)
	t.Run("when a worker crashes", func(t *testing.T) {
		// A worker panics at a frame of another version.
		_, err := interrupt(t, s, func(func()) error { return s.Wait("busy[0].postMessage({version: -1}), true") })
		if err == nil || !strings.Contains(err.Error(), "the solver worker") {
			t.Errorf("got the error %v, want one about the worker", err)
		}
	})
	t.Run("when stopped after an exchange", func(t *testing.T) {
		outcome, err := interrupt(t, s, func(stop func()) error { defer stop(); return s.Wait("kinds.has('offer')") })
		if err != nil || len(outcome.Memory) != endless.Workers || slices.Min(outcome.Memory) == 0 {
			t.Errorf("got %v, and memory %v; want a report from each worker", err, outcome.Memory)
		}
	})
	t.Run("when the workers do not hear Stop", func(t *testing.T) {
		if _, err := interrupt(t, s, func(stop func()) error { defer stop(); return s.Wait("window.lost = 'stop'") }); err != nil {
			t.Error(err)
		}
	})
}

func TestOnlyAPagesFirstSearchHoldsAWorkerBack(t *testing.T) {
	s := openSolver(t, built)
	spyOnWorkers(t, s)
	if err := s.Wait("Object.defineProperty(navigator, 'hardwareConcurrency', {value: 2}), true"); err != nil {
		t.Fatal(err)
	}
	for _, started := range []string{"lateness[0] === 0 && lateness[1] >= 1000", "lateness[2] === 0 && lateness[3] === 0"} {
		if _, err := interrupt(t, s, func(stop func()) error { defer stop(); return s.Wait(started) }); err != nil {
			t.Error(err)
		}
	}
}

func TestWorkerThatFailsToLoadIsReported(t *testing.T) {
	p := busyProblem(t)
	options := endless
	options.From = model.NewTimetable(len(p.Events))
	options.From[0] = model.Place{Slot: 3, Room: 1}
	for name, damage := range map[string]func(site.Files){
		"missing program": func(f site.Files) { delete(f, "web/solver.wasm") },
		"cut program":     func(f site.Files) { f["web/solver.wasm"] = f["web/solver.wasm"][:5000] },
		"broken script":   func(f site.Files) { f["web/worker.js"] = []byte("(") },
	} {
		t.Run(name, func(t *testing.T) {
			files := maps.Clone(built)
			damage(files)
			outcome, err := openSolver(t, files).Solve(t.Context(), p, options)
			if err == nil || !strings.Contains(err.Error(), "could not be loaded") || !slices.Equal(outcome.Best, options.From) {
				t.Errorf("got the error %v; want a failure to load, and the timetable kept", err)
			}
		})
	}
}

// hide minimises the tab's window, which puts the tab in the background.
func hide(t testing.TB, tab *browser.Tab) {
	t.Helper()
	window, err := chromedp.Call(tab.Context, cdpbrowser.GetWindowForTarget, cdpbrowser.GetWindowForTargetParams{})
	if err == nil {
		_, err = chromedp.Call(tab.Context, cdpbrowser.SetWindowBounds, cdpbrowser.SetWindowBoundsParams{
			WindowID: window.WindowID, Bounds: &cdpbrowser.Bounds{WindowState: cdpbrowser.WindowStateMinimized},
		})
	}
	if err == nil {
		err = tab.Wait("document.hidden")
	}
	if err != nil {
		t.Fatal(err)
	}
}

// A browser slows the timers of a background tab, so a solve must need none.
func TestSolveGoesOnInABackgroundTab(t *testing.T) {
	s := openSolver(t, built)
	hide(t, s.Tab)
	if err := s.Wait("window.setTimeout = () => 0"); err != nil {
		t.Fatal(err)
	}
	defer time.AfterFunc(browser.Patience, s.Tab.Close).Stop()
	options := solver.Options{Steps: 1_000_000, Workers: 2}
	outcome, err := s.Solve(t.Context(), busyProblem(t), options)
	if err != nil || outcome.Steps != 2*options.Steps {
		t.Errorf("got %d steps and the error %v; want all the steps of both workers", outcome.Steps, err)
	}
}
