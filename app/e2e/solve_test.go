//go:build !js

package e2e

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"testing"

	"slotwise/internal/dev/sharedtest"
	"slotwise/solver/format/tim"
	"slotwise/solver/model"
)

// twoEvents is a .tim of two events that share their one student, and two rooms.
const twoEvents = "2 2 0 1\n5\n5\n1\n1\n"

// savedTimetable downloads the .sln, and checks that it has the score that the page shows.
func (p *page) savedTimetable(problem *model.Problem) model.Timetable {
	p.t.Helper()
	name, data := p.download("Download .sln")
	timetable, err := tim.ReadSolution(bytes.NewReader(data), name, problem)
	p.must(err)
	score := problem.Score(timetable)
	if score.Hard != 0 || score.Unplaced != p.status("unplaced") || score.Soft != p.status("soft") {
		p.t.Errorf("%s scores %+v, but the page shows %d unplaced and a soft cost of %d", name, score, p.status("unplaced"), p.status("soft"))
	}
	return timetable
}

// stopRun stops the run, unless it has just ended by itself.
func (p *page) stopRun() {
	p.t.Helper()
	p.run(query("#stop") + ".click()")
	p.waitState("done")
}

func (p *page) waitAllPlaced() { p.t.Helper(); p.wait(query("#status") + ".dataset.unplaced === '0'") }

// waitRedrawn waits for the overview to change three times.
func (p *page) waitRedrawn() {
	p.t.Helper()
	for range 3 {
		p.run("window.grid = " + query("canvas") + ".toDataURL()")
		p.wait(query("canvas") + ".toDataURL() !== grid")
	}
}

// placeAll solves until everything has a place.
func (p *page) placeAll() {
	p.t.Helper()
	p.choose("#goal", "feasible")
	p.click("Solve")
	p.waitState("done")
	p.waitAllPlaced()
}

func TestDropSolveStopAndDownload(t *testing.T) {
	bothWays(t, func(t *testing.T, p *page) {
		problem := busyProblem(t)
		p.waitState("empty")
		p.drop(busyFile(t))
		p.waitState("ready")
		p.waitText("210 events · 5 rooms · 200 students · week 93% full")
		p.choose("#time", "5 min")

		p.click("Solve")
		p.waitAllPlaced()
		p.waitRedrawn()
		p.wait(query("progress") + ".checkVisibility() && " + query("#chart-soft path"))
		if name, data := p.download("Download .sln"); name != "busy.sln" || bytes.Contains(data, []byte("-1")) {
			t.Errorf("during the run, %s holds:\n%s", name, data)
		}
		p.click("Stop")
		p.waitState("done")
		p.savedTimetable(problem)

		stopped := p.status("soft")
		p.click("Solve")
		p.waitState("solving")
		p.wait(query("#status") + ".innerText.includes('Improving')")
		p.click("Stop")
		p.waitState("done")
		if p.savedTimetable(problem); p.status("unplaced") != 0 || p.status("soft") > stopped {
			t.Errorf("continuing from a soft cost of %d gave %d", stopped, p.status("soft"))
		}

		continued := p.status("soft")
		p.choose("#goal", "feasible")
		p.click("Start over")
		p.waitText("Finished in")
		p.click("Undo")
		p.wait(fmt.Sprintf("%s.dataset.soft === '%d'", query("#status"), continued))
	})
}

func TestPublishedInstancesPassTheIndependentChecker(t *testing.T) {
	checker := sharedtest.Path(t, "check-sln")
	p := openServed(t)
	for _, name := range []string{"lewis-paechter/big_1", "lewis-paechter/med_7", "itc2007/comp-2007-2-4"} {
		instance := sharedtest.Path(t, "benchmarks/"+name+".tim.gz")
		p.pick(instance)
		p.waitState("ready")
		p.click("Solve")
		p.waitAllPlaced()
		p.stopRun()
		file, data := p.download("Download .sln")
		report, err := exec.CommandContext(t.Context(), checker, instance, writeFile(t, file, data)).Output()
		var score model.Score
		if err != nil || json.Unmarshal(report, &score) != nil || score.Soft != p.status("soft") {
			t.Errorf("%s: the page shows a soft cost of %d; check-sln says %s (%v)", name, p.status("soft"), report, err)
		}
	}
}

func TestSolvePressedWhileReadingWaitsForTheFile(t *testing.T) {
	p := openServed(t)
	state := eval[string](p, fmt.Sprintf(`(() => {
		const input = document.querySelector('input[type=file]'), transfer = new DataTransfer();
		transfer.items.add(new File([%q], 'two.tim'));
		input.files = transfer.files;
		input.dispatchEvent(new Event('change'));
		document.querySelector('#solve').click();
		return document.querySelector('#status').dataset.state;
	})()`, twoEvents))
	if state != "solving" {
		t.Errorf("straight after the click the state is %q", state)
	}
	p.waitState("done")
	p.waitText("All 2 events placed")
}

func TestSeveralInstancesBecomeAList(t *testing.T) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, file := range [][2]string{{"first.tim", "1 1 0 0\n5\n"}, {"second.tim", twoEvents}, {"second.sln", "0 0\n0 1\n"}} {
		entry, err := archive.Create(file[0])
		if err == nil {
			_, err = entry.Write([]byte(file[1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	p := openServed(t)
	p.must(archive.Close())
	p.drop(writeFile(t, "set.zip", packed.Bytes()))
	p.waitText("Opened 2 problems")
	p.waitText("1 event · 1 room")

	p.choose("#instance", "second")
	p.waitText("1 rule broken")
	p.drop(writeFile(t, "better.sln", []byte("0 0\n1 1\n")))
	p.waitText("All 2 events placed")
	p.click("Undo")
	p.waitText("1 rule broken")

	p.drop(writeFile(t, "short.sln", []byte("0 0\n")))
	p.waitState("error")
	p.expectText("[data-notice=failure]", "short.sln")
	if _, data := p.download("Download .sln"); string(data) != "0 0\n0 1\n" {
		t.Errorf("after a bad file the timetable is %q", data)
	}
}

func TestInstancesDroppedOnCompareJoinItsList(t *testing.T) {
	p := openServed(t)
	p.click("Compare")
	p.drop(writeFile(t, "set_10.tim", []byte(twoEvents)), writeFile(t, "set_2.tim", []byte(twoEvents)))
	p.wait("/set_2\\s+set_10/.test(" + query(".compare") + ".innerText) && " + query(".compare") + ".checkVisibility()")
}

func TestMemeticShowsItsPopulationAndRefusesBadParameters(t *testing.T) {
	p := openServed(t)
	p.click("Big")
	p.waitState("ready")
	p.choose("#algorithm", "memetic")
	p.click("Settings")
	p.click("Advanced")
	p.fill("#population", "1\t")
	p.waitText("“1” was not taken")
	p.fill("#population", "4\t")
	p.click("Solve")
	p.wait("/Generation\\s+[1-9].*best \\d+, mean \\d/s.test(" + query("#chart-population") + ".innerText)")
	p.screenshot("memetic")
	p.stopRun()
}

func TestWeightsChangeTheSoftCost(t *testing.T) {
	p := openServed(t)
	p.drop(writeFile(t, "two.tim", []byte(twoEvents)), writeFile(t, "two.sln", []byte("0 0\n17 0\n")))
	p.waitState("ready")
	p.click("Settings")
	// There are two days with a single class, and one of the two is in the last period.
	for _, step := range []struct{ field, weight, soft string }{{"single", "5", "11"}, {"end-of-day", "0", "10"}} {
		p.fill("#weight-"+step.field, step.weight+"\t")
		p.wait(query("#status") + ".dataset.soft === '" + step.soft + "'")
	}
}

func TestCrashedWorkerLeavesTheBestTimetable(t *testing.T) {
	p := newPage(t)
	p.beforeLoad(`{
		const post = Worker.prototype.postMessage;
		Worker.prototype.postMessage = function (frame) {
			if (frame.job === 'search') window.searcher = this;
			post.call(this, frame);
		};
	}`)
	p.open(serve(t, built))
	p.drop(busyFile(t))
	p.waitState("ready")
	p.click("Solve")
	p.waitAllPlaced()
	p.run("searcher.dispatchEvent(new ErrorEvent('error', {message: 'out of memory'}))")
	p.waitState("error")
	p.waitText("The best timetable so far is kept")
	if len(p.savedTimetable(busyProblem(t)).Unplaced()) > 0 {
		t.Error("the crash lost places")
	}
	p.click("Solve")
	p.waitState("solving")
}

func mustRead(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}
