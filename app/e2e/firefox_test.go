//go:build firefox && !js

package e2e

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"testing"
	"time"

	"slotwise/internal/dev/browser"
	"slotwise/solver/format/tim"
)

func TestMainJobInFirefox(t *testing.T) {
	for name, url := range map[string]string{"served": serve(t, staticSite(t, built)), "file": singleFile(t)} {
		t.Run(name, func(t *testing.T) {
			f := startFirefox(t)
			f.command("WebDriver:Navigate", object{"url": url})
			const status = "document.querySelector('#status')?.dataset"
			f.wait(status + "?.state === 'empty'")
			f.command("WebDriver:ElementSendKeys", object{"id": f.element(query("input[type=file]")), "text": busyFile(t)})
			f.wait(status + ".state === 'ready'")
			f.wait("window.before = " + query("canvas") + "?.toDataURL()")
			f.click("Solve")
			f.wait(status + ".state === 'solving' && " + status + ".unplaced === '0' && " + query("canvas") + ".toDataURL() !== window.before")
			f.click("Stop")
			f.wait(status + ".state === 'done'")
			f.click("Download .sln")

			p := busyProblem(t)
			timetable, err := tim.ReadSolution(bytes.NewReader(waitForFile(t, filepath.Join(f.downloads, "busy.sln"))), "busy.sln", p)
			f.must(err)
			score := p.Score(timetable)
			if shown := f.wait(status + ".soft"); !score.Feasible() || shown != fmt.Sprint(score.Soft) {
				t.Errorf("the download scores %+v; the page showed a soft cost of %v", score, shown)
			}
		})
	}
}

func TestCompareInFirefox(t *testing.T) {
	f := startFirefox(t)
	f.command("WebDriver:Navigate", object{"url": singleFile(t)})
	f.wait("document.querySelector('#status')?.dataset.state === 'empty'")
	f.command("WebDriver:ElementSendKeys", object{"id": f.element(query("input[type=file]")), "text": busyFile(t)})
	f.wait(query("#status") + ".dataset.state === 'ready'")
	f.click("Compare")
	f.click("Run comparison")
	f.wait(query(".compare") + ".innerText.includes('Finished 5 runs.')")
	f.click("runs.csv")
	if runs := waitForFile(t, filepath.Join(f.downloads, "runs.csv")); bytes.Count(runs, []byte("\nbusy,")) != 5 {
		t.Errorf("runs.csv holds\n%s", runs)
	}
}

func TestSavedPageInFirefox(t *testing.T) {
	const status = "document.querySelector('#status')?.dataset"
	term, score := markedUpTerm(t)
	f := startFirefox(t)
	f.command("WebDriver:Navigate", object{"url": singleFile(t)})
	f.wait("document.body.innerText.includes('Missing your work?')")
	f.command("WebDriver:ElementSendKeys", object{"id": f.element(query("input[type=file]")), "text": term})
	f.wait(status + ".state === 'ready'")
	f.click("Saved work")
	f.wait(query("#panel") + "?.innerText.includes('under this file’s path')")
	f.click("Save as a page")
	saved := filepath.Join(f.downloads, "title-script----script-é.slotwise.html")
	waitForFile(t, saved)
	f.command("WebDriver:Navigate", object{"url": "file://" + saved})
	f.wait(fmt.Sprintf("%s?.soft === '%d' && %s?.checkVisibility()", status, score.Soft, query("canvas")))
}

func TestScheduleInFirefox(t *testing.T) {
	f := startFirefox(t)
	f.command("WebDriver:Navigate", object{"url": singleFile(t)})
	f.wait("document.querySelector('#status')?.dataset.state === 'empty'")
	f.command("WebDriver:ElementSendKeys", object{"id": f.element(query("input[type=file]")), "text": writeFile(t, "autumn.csv", []byte(ownSchedule))})
	f.wait(query("#audit") + "?.innerText.includes('CHE 100')")
	f.click("Keep the times, choose better rooms")
	f.wait(query("#gain") + "?.innerText.includes('double bookings fall from 1 to 0')")
	f.click("Download schedule")
	if revised := waitForFile(t, filepath.Join(f.downloads, "autumn-revised.csv")); bytes.Count(revised, []byte("North,1")) != 1 {
		t.Errorf("the export is\n%s", revised)
	}
	f.click("Export")
	f.wait(query("#time-zone") + "?.options.length > 100")
	f.click("About")
	f.wait(query("#components") + "?.innerText.includes('excelize')")
}

// waitForFile returns a file's contents once it has some.
func waitForFile(t *testing.T, path string) []byte {
	t.Helper()
	for deadline := time.Now().Add(browser.Patience); time.Now().Before(deadline); time.Sleep(100 * time.Millisecond) {
		if data, _ := os.ReadFile(path); len(data) > 0 {
			return data
		}
	}
	t.Fatalf("%s never came", path)
	return nil
}
