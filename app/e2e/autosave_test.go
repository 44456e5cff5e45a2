//go:build !js

package e2e

import (
	"bytes"
	"reflect"
	"testing"

	"slotwise/solver/model"
)

func (p *page) waitSaved() { p.t.Helper(); p.wait(query("#saved-work") + ".dataset.saved === 'true'") }

func (p *page) waitValue(selector, value string) {
	p.t.Helper()
	p.wait(query(selector) + ".value === '" + value + "'")
}

// inDatabase is an expression for what a function makes of the store of records.
func inDatabase(use string) string {
	return `new Promise((done) => {
		const open = indexedDB.open('slotwise', 1);
		open.onupgradeneeded = () => open.result.createObjectStore('records');
		open.onsuccess = () => {
			const transaction = open.result.transaction('records', 'readwrite'), request = (` + use + `)(transaction.objectStore('records'));
			transaction.oncomplete = () => { open.result.close(); done(request?.result); };
		};
	})`
}

func TestWorkComesBackAfterAReloadDuringARun(t *testing.T) {
	bothWays(t, func(t *testing.T, p *page) {
		p.drop(busyFile(t))
		p.waitState("ready")
		p.choose("#time", "5 min")
		p.waitSaved()
		p.click("Solve")
		p.waitAllPlaced()
		p.wait(inDatabase("(store) => store.getAll()") + `.then((all) => all.some(({data}) => /"places":\[[\d,]+]/.test(new TextDecoder().decode(data))))`)
		p.waitState("solving")
		p.reload()
		p.waitText("All 210 events placed")
		p.waitValue("#time", "300")
		p.savedTimetable(busyProblem(t))
	})
}

func TestProjectFileAndStorageHoldPinsWeightsAndSettings(t *testing.T) {
	p := openServed(t)
	p.drop("../../solver/format/project/testdata/version1.slotwise")
	p.waitValue("#algorithm", "memetic")
	p.click("Saved work")
	name, first := p.download("Save a project file")
	if !bytes.Contains(first, []byte(`"pins"`)) || !bytes.Contains(first, []byte(`"term_start":"2027-01-11"`)) {
		t.Errorf("%s holds %s", name, first)
	}
	p.waitSaved()
	p.reload()
	p.waitValue("#algorithm", "memetic")
	p.click("Saved work")
	if _, second := p.download("Save a project file"); !bytes.Equal(first, second) {
		t.Errorf("before the reload:\n%s\nafter it:\n%s", first, second)
	}

	p.drop(writeFile(t, name, bytes.Replace(first, []byte(`"version":1`), []byte(`"version":99`), 1)))
	p.waitState("error")
	p.click("Details")
	p.expectText("#problems", "newer")
}

// restore puts the records of a fixture in the database, and reloads.
func (p *page) restore(records []byte) {
	p.t.Helper()
	p.run(inDatabase(`(store) => Object.entries(` + string(records) + `).forEach(([key, record]) =>
		store.put({revision: 1, data: new TextEncoder().encode(JSON.stringify(record))}, key))`))
	p.reload()
}

func TestRecordsOfVersion1AreRead(t *testing.T) {
	p := openServed(t)
	p.restore(mustRead(t, "testdata/stored-v1.json"))
	p.waitText("1 class not placed")
	p.expectText("#instance", "Spring term")
	p.waitValue("#time", "10")
	p.click("Changes")
	p.waitText("Closed or away")

	// The next save puts a card of the present version beside the old problem.
	p.choose("#time", "5 s")
	p.waitSaved()
	p.reload()
	p.waitValue("#time", "5")
	p.click("Changes")
	p.waitText("Closed or away")
	if _, places := p.download("Download .sln"); string(places) != "1 0\n-1 -1\n" {
		t.Errorf("the timetable is %q", places)
	}
}

func TestRecordsOfVersion2AreRead(t *testing.T) {
	p, records := openServed(t), mustRead(t, "testdata/stored-v2.json")
	p.restore(records)
	p.expectText("#status", "All 3 classes placed", "2 students have a clash")
	p.click("Changes")
	p.expectText(".board-closures", "Room 2", "Student 3", "Rather not, weight 4: Thursday")
	p.click("Rules")
	p.expectText(".rules-list", "at most 2 days a week", "Must · made here")
	problem := p.savedProject().Problem
	if !reflect.DeepEqual(problem.Sectioning(), model.Sectioning{{0, 1}, {2}, {0, 1, 2}}) || len(problem.Pins) != 1 {
		t.Errorf("the sections hold %v, and the pins are %v", problem.Sectioning(), problem.Pins)
	}

	// These sections name a tenth student.
	p.restore(bytes.Replace(records, []byte("AgABAQIDAAEC"), []byte("AgABAQkDAAEC"), 1))
	p.expectText("[data-notice=failure]", "“Autumn term” could not be opened")
}

func TestAnotherFileLeavesAWayBackUntilAllIsErased(t *testing.T) {
	p := openServed(t)
	p.drop("testdata/school")
	p.waitText(schoolSummary)
	p.placeAll()
	_, solved := p.download("Download .sln")
	p.drop(writeFile(t, "two.tim", []byte(twoEvents)))
	p.click("Go back to it")
	p.waitText("All 6 classes placed")

	p.choose("#instance", "two")
	p.waitText("2 events · 2 rooms")
	p.waitSaved()
	p.reload()
	p.waitText("2 events · 2 rooms")
	p.choose("#instance", "school")
	p.waitText("All 6 classes placed")
	if _, again := p.download("Download .sln"); !bytes.Equal(solved, again) {
		t.Errorf("the timetable was %q, and came back as %q", solved, again)
	}

	p.click("Saved work")
	p.click("Delete two")
	p.click("Yes, delete it")
	p.wait(inDatabase("(store) => store.count()") + ".then((records) => records === 2)")
	p.click("Erase everything")
	p.click("Yes, erase everything")
	p.waitText("is erased")
	p.waitState("empty")
	if left := eval[int](p, "indexedDB.databases().then((all) => all.length + sessionStorage.length)"); left != 0 {
		t.Errorf("%d things are still stored", left)
	}
}

func TestTwoTabsKeepBothVersions(t *testing.T) {
	for name, script := range map[string]string{"with locks": "", "without": "delete Navigator.prototype.locks"} {
		t.Run(name, func(t *testing.T) {
			first := newPage(t)
			first.beforeLoad(script)
			first.open(serve(t, built)).drop(writeFile(t, "two.tim", []byte(twoEvents)))
			first.waitState("ready")
			first.waitSaved()

			second := first.secondTab()
			second.waitState("ready")
			second.choose("#time", "5 s")
			second.waitSaved()
			first.choose("#time", "10 s")
			first.waitSaved()
			copied := second
			if script != "" {
				copied = first
			}
			copied.wait(query("[data-notice=tabs]") + ".textContent.includes('saves its changes as “two (2)”')")

			for seconds, tab := range map[string]*page{"10": first, "5": second} {
				tab.reload()
				tab.waitValue("#time", seconds)
			}
		})
	}
}

func TestErasureInAnotherTabIsNotUndone(t *testing.T) {
	p := openServed(t)
	p.drop(writeFile(t, "two.tim", []byte(twoEvents)))
	p.waitState("ready")
	p.waitSaved()
	p.run(inDatabase("(store) => store.clear()"))
	p.choose("#time", "5 s")
	p.waitText("no longer being saved")
	if keys := eval[[]string](p, inDatabase("(store) => store.getAllKeys()")); len(keys) > 0 {
		t.Errorf("%q were stored again", keys)
	}
	p.click("Save it again")
	p.waitSaved()
}

func TestPageWorksWhenStorageDoesNot(t *testing.T) {
	for reason, script := range map[string]string{
		"storage is full": "IDBObjectStore.prototype.put = () => { throw new DOMException('', 'QuotaExceededError'); }",
		"blocked storage": `for (const name of ['indexedDB', 'sessionStorage', 'localStorage'])
			Object.defineProperty(window, name, {get() { throw new DOMException('denied', 'SecurityError'); }});`,
	} {
		t.Run(reason, func(t *testing.T) {
			p := newPage(t)
			p.beforeLoad(script)
			p.open(serve(t, built)).drop(writeFile(t, "two.tim", []byte(twoEvents)))
			p.expectText("[data-notice=storage]", "not being saved", reason)
			p.placeAll()
			if name, _ := p.download("Save a project file"); name != "two.slotwise" {
				t.Errorf("the project file is %s", name)
			}
		})
	}
}
