//go:build !js

package e2e

import (
	"testing"
	"time"

	"slotwise/internal/dev/browser"
	"slotwise/solver"
)

// timeStates notes in `reached` when #status last entered each state, and in `clicked` the last click.
const timeStates = `window.reached = {};
	addEventListener('click', (event) => window.clicked = event.timeStamp, true);
	let shown;
	new MutationObserver(() => {
		const state = document.querySelector('#status')?.dataset.state;
		if (state !== shown) reached[shown = state] = performance.now();
	}).observe(document, {subtree: true, childList: true, attributeFilter: ['data-state']});`

func BenchmarkOpenFromDisk(b *testing.B) {
	url, total := singleFile(b), 0.0
	for b.Loop() {
		p := newPage(b)
		p.beforeLoad(timeStates)
		total += eval[float64](p.open(url), "reached.empty")
		p.Close()
	}
	b.ReportMetric(total/float64(b.N), "ms-to-usable")
}

func BenchmarkStop(b *testing.B) {
	p := newPage(b)
	p.beforeLoad(timeStates)
	p.open(serve(b, built))
	p.click("Big")
	p.waitState("ready")
	slowest := 0.0
	for b.Loop() {
		p.solveUntilPlaced()
		p.click("Stop")
		p.waitState("done")
		slowest = max(slowest, eval[float64](p, "reached.done - clicked"))
	}
	b.ReportMetric(slowest, "ms-at-worst")
}

func BenchmarkBackgroundTab(b *testing.B) {
	front, back, p := openSolver(b, built), openSolver(b, built), busyProblem(b)
	hide(b, back.Tab)
	// A browser starts to throttle a tab ten seconds after it is hidden.
	time.Sleep(11 * time.Second)
	var steps [2]float64
	for b.Loop() {
		for i, s := range []*browser.Solver{front, back} {
			outcome, err := s.Solve(b.Context(), p, solver.Options{Time: 2 * time.Second})
			if err != nil {
				b.Fatal(err)
			}
			steps[i] += float64(outcome.Steps)
		}
	}
	b.ReportMetric(steps[1]/steps[0], "of-foreground-speed")
}
