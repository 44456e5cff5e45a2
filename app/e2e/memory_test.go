//go:build !js

package e2e

import (
	"testing"

	"slotwise/app/internal/pool"
	"slotwise/solver"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

// smallDevice has many cores and little memory, and counts the workers that are alive and the most that ever were.
const smallDevice = `
	Object.defineProperty(navigator, 'hardwareConcurrency', {value: 8});
	Object.defineProperty(navigator, 'deviceMemory', {value: 0.15});
	window.alive = window.mostAlive = 0;
	window.Worker = class extends Worker {
		constructor(...args) { super(...args); mostAlive = Math.max(mostAlive, ++alive); }
		terminate() { super.terminate(); alive--; }
	};`

func TestASmallDeviceStartsFewerWorkersAndSaysSo(t *testing.T) {
	p := newPage(t)
	p.beforeLoad(smallDevice)
	p.open(serve(t, built))
	p.wait("alive === 2")
	p.solveBriefly(busyFile(t))
	p.waitText("The search uses 2 of this device’s 8 cores")
	p.screenshot("fewer-workers")

	p.click("Compare")
	p.fill(".compare [name=seconds]", "0.1")
	p.waitText("at once so that they fit in memory")
	p.click("Run comparison")
	p.waitText("Finished 5 runs.")
	// Saving and diagnosis may each run beside a search.
	if most := eval[int](p, "mostAlive"); most > 4 {
		t.Errorf("%d workers were alive at once", most)
	}
}

func TestAWorkerStaysWithinItsEstimate(t *testing.T) {
	university, _, err := generate.University(generate.UniversityOptions{Meetings: 3000, Rooms: 150, Students: 20_000})
	if err != nil {
		t.Fatal(err)
	}
	term, _, _, err := generate.Term(generate.TermOptions{Classes: 400, Students: 3000, Strict: true})
	if err != nil {
		t.Fatal(err)
	}
	// A worker's memory never shrinks, so the smaller goes first.
	s := openSolver(t, built)
	for _, p := range []*model.Problem{university, term} {
		outcome, err := s.Solve(t.Context(), p, solver.Options{Steps: 200_000, Workers: 1})
		if err != nil {
			t.Fatal(err)
		}
		if got, need := int64(outcome.Memory[0]), pool.Need(p, solver.Auto); got > need || got < need/4 {
			t.Errorf("%s: a worker took %d MB, and the estimate is %d MB", p.Name, got>>20, need>>20)
		}
	}
}
