//go:build !js

package e2e

import (
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/systeminfo"
	"github.com/chromedp/chromedp"

	"slotwise/internal/dev/browser"
	"slotwise/solver"
	"slotwise/solver/generate"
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

// BenchmarkOpenSchedule times a schedule of 8,000 rows, from the drop until its audit has been drawn.
// The processor time depends less on the machine's load. It sums all Chromium's threads, its background compiler's too.
func BenchmarkOpenSchedule(b *testing.B) {
	tables, err := generate.Schedule(generate.ScheduleOptions{Rows: 8000, Seed: 1})
	if err != nil {
		b.Fatal(err)
	}
	url, file := serve(b, built), writeFile(b, "schedule.csv", tables.Schedule.CSV())
	elapsed, processor := 0.0, 0.0
	for b.Loop() {
		p := newPage(b).open(url)
		p.run(`void (window.opening = new Promise((done) => addEventListener('drop', ({timeStamp}) => {
			const look = () => document.querySelector('#audit') ? setTimeout(() => done(performance.now() - timeStamp)) : requestAnimationFrame(look);
			look();
		}, true)))`)
		before := p.processorSeconds()
		p.drop(file)
		elapsed += eval[float64](p, "opening")
		for process, seconds := range p.processorSeconds() {
			processor += 1000 * (seconds - before[process])
		}
		p.Close()
	}
	b.ReportMetric(elapsed/float64(b.N), "ms-to-audit")
	b.ReportMetric(processor/float64(b.N), "processor-ms")
}

// processorSeconds gives the time that each of Chromium's processes has used.
func (p *page) processorSeconds() map[int64]float64 {
	info, err := chromedp.CallBrowser(p.Context, systeminfo.GetProcessInfo, cdp.Empty{})
	p.must(err)
	seconds := map[int64]float64{}
	for _, process := range info.ProcessInfo {
		seconds[process.ID] = process.CPUTime
	}
	return seconds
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
