//go:build !js

package e2e

import (
	"strings"
	"testing"
)

// dropTables drops CSV files, given as a name and a text in turn.
func (p *page) dropTables(tables ...string) {
	p.t.Helper()
	var paths []string
	for i := 0; i < len(tables); i += 2 {
		paths = append(paths, writeFile(p.t, tables[i]+".csv", []byte(tables[i+1])))
	}
	p.drop(paths...)
}

func (p *page) reloadOnceSaved() {
	p.t.Helper()
	p.wait(query("#saved-work") + ".dataset.saved === 'true'")
	p.reload()
	p.waitState("ready")
}

const (
	twoPeriods = "day,start,end\nMon,09:00,10:00\nMon,10:00,11:00\n"
	// ringRooms and ringCourses go with ringEnrolments, which tie five courses in a ring. Two periods cannot hold it, and no count says so.
	ringRooms      = "room,capacity\nNorth,2\nSouth,2\nWest,2\n"
	ringCourses    = "course\nART\nBIO\nCHEM\nDRAMA\nECON\n"
	ringEnrolments = "student,course\nS1,ART\nS1,BIO\nS2,BIO\nS2,CHEM\nS3,CHEM\nS3,DRAMA\nS4,DRAMA\nS4,ECON\nS5,ECON\nS5,ART\n"
)

func TestAStalledSearchOffersToPlaceEverythingAnyway(t *testing.T) {
	p := openServed(t)
	p.dropTables("week", twoPeriods, "rooms", ringRooms, "courses", ringCourses, "enrolments", ringEnrolments)
	p.waitState("ready")
	p.click("Solve")
	p.expectText("[data-notice=offer]", "if some students may have a clash.")
	p.checkAccess("the offer")
	p.click("Place everything anyway")
	p.wait(query("#status") + ".dataset.unplaced === '0'")
	p.click("Stop")
	p.expectText("#status", "All 5 classes placed", "1 student has a clash")
	p.expectText(".board-given-up", "1 student has a clash.")
	p.checkAccess("what was given up")
	if _, list := p.download("Export the list"); strings.Count(string(list), "\n") != 2 {
		t.Errorf("the list is %q", list)
	}

	p.click("Undo")
	p.expectText("#status", "1 class not placed")
	p.expectText("[data-notice=offer]", "Place everything anyway")
	p.click("Redo")
	p.wait("!" + query("[data-notice=offer]"))
	p.reloadOnceSaved()
	p.dropTables("rooms", ringRooms+"East,2\n")
	p.waitText("4 rooms")
	p.expectText("#status", "1 student has a clash")
	p.clickOn(".board-given-up .link")
	p.expectText(".board-own-clashes", "1 clash")
}

func TestADiagnosisGivesWayToASearchAndComesBack(t *testing.T) {
	p := newPage(t)
	// The first diagnosis is lost, and Solve is pressed while the page waits for it.
	p.beforeLoad(`{
		const post = Worker.prototype.postMessage;
		window.diagnoses = 0;
		Worker.prototype.postMessage = function (frame) {
			if (frame.job !== 'diagnose' || ++diagnoses > 1) return post.call(this, frame);
			requestAnimationFrame(function press() {
				const solve = document.getElementById('solve');
				solve && !solve.disabled ? solve.click() : requestAnimationFrame(press);
			});
		};
	}`)
	p.open(serve(t, built))
	p.dropTables("week", twoPeriods, "rooms", "room,capacity\nNorth,1\n", "courses", "course\nART\n", "enrolments", "student,course\nS1,ART\nS2,ART\n")
	p.expectText("[data-notice=findings]", "ART")
	if diagnoses := eval[int](p, "diagnoses"); diagnoses != 2 {
		t.Errorf("%d diagnoses were asked for, want 2", diagnoses)
	}
}

func TestDoThisChangesTheDataForGood(t *testing.T) {
	p := openServed(t)
	const rooms = "room,capacity\nNorth,1\n"
	p.dropTables("week", twoPeriods, "rooms", rooms, "courses", "course\nART\n", "enrolments", "student,course\nS1,ART\nS2,ART\n")
	p.expectText("[data-notice=offer]", "if some rooms may be over-full.")
	p.clickOn(".board-unplaced .chip")
	p.click("Do this: Add 1 seat to North")
	p.expectText("#status", "All 1 class placed")
	p.click("Undo")
	p.click("What to do")
	p.expectText("#findings", "Add 1 seat to North.")
	p.checkAccess("a finding with its fix")
	p.clickOn("#findings button")
	p.waitText("Nothing in the data rules out")

	p.reloadOnceSaved()
	p.dropTables("rooms", rooms+"South,1\n")
	p.waitText("2 rooms")
	p.click("Solve")
	p.expectText("#status", "All 1 class placed")
}

func TestOneOfTwoMustsThatContradictBecomesAWish(t *testing.T) {
	p := openServed(t)
	p.dropTables("rooms", ringRooms, "courses", "course,teachers,meetings\nART,Teacher 1,3\n", "enrolments", "student,course\nS1,ART\n",
		"rules", "rule,for,value,weight\nmax days,Teacher 1,2,\n")
	p.click("What to do")
	p.expectText("#findings", "cannot all be placed", "at most 2 days a week", "must meet on different days", "Do this")
	p.screenshot("contradiction")
	p.checkAccess("a contradiction")
	p.click("Do this: Make “Teacher 1")
	p.waitText("Nothing in the data rules out")
	p.click("Solve")
	p.wait(query("#status") + ".dataset.unplaced === '0'")
}
