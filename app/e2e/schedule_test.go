//go:build !js

package e2e

import (
	"strings"
	"testing"
)

// ownSchedule double-books North 1, and South has room for both of its classes.
const ownSchedule = `CRN,Course,Section,Title,Days,Time,Building,Room,Instructor,Enrolled,Remark
101,BIO 100,1,Cells,MWF,9:00AM-9:50AM,North,1,Teacher 1,30,kept
102,CHE 100,1,Atoms,MWF,9:00AM-9:50AM,North,1,Teacher 2,20,
103,ART 100,1,Colour,TR,1:00PM-2:15PM,South,1,Teacher 3,40,
104,ART 200,1,Form,TR,1:00PM-2:15PM,South,2,Teacher 4,25,
105,ART 900,1,Thesis,TBA,TBA,,,Staff,2,
`

func (p *page) waitStatus(text string) {
	p.t.Helper()
	p.wait(query("#status") + ".innerText.includes('" + text + "')")
}

func (p *page) closeBuilding(name string) {
	p.t.Helper()
	p.click("Close a room or building")
	p.click("Building")
	p.waitText("Close a building")
	p.choose(".board-form [name=who]", name)
	p.wait(query("[name=building]") + ".value === " + query(".board-form [name=who]") + ".selectedOptions[0].text")
}

func TestScheduleGoesFromADropToItsOwnColumnsAgain(t *testing.T) {
	p := openServed(t)
	p.look(1366, 768, "light")
	p.click("Small")
	p.waitState("ready")
	p.drop(writeFile(t, "autumn.csv", []byte(ownSchedule)))
	p.waitText("Audit of autumn")
	p.waitStatus("1 double booking")
	if untimed, problems := p.text("#audit-no_time"), p.text("#instance"); !strings.Contains(untimed, "Thesis") || !strings.Contains(problems, "Small") {
		t.Errorf("the rows with no time are %q, and the open work is %q", untimed, problems)
	}
	p.checkAccess("the audit")
	p.click("Print the audit")
	p.wait(query("#print-frame") + "?.contentDocument.body.textContent.includes('CHE 100')")

	p.clickOn("#audit-double_booked_rooms .link")
	if card := p.text(".board-card"); !strings.Contains(card, "BIO 100") || !strings.Contains(card, "30 seats (a guess)") {
		t.Errorf("the finding led to %q", card)
	}
	p.wait("document.querySelectorAll('.board-calendar .event.broken').length === 6")

	p.closeBuilding("North")
	p.checkAccess("the form that closes a building")
	p.click("Close building and repair")
	p.waitStatus("2 moves: double bookings fall from 1 to 0")
	p.checkAccess("the changes")
	want := strings.NewReplacer("North,1,Teacher 1", "South,1,Teacher 1", "North,1,Teacher 2", "South,2,Teacher 2").Replace(ownSchedule)
	exported := func() string {
		_, file := p.download("Download schedule")
		return strings.TrimPrefix(string(file), "\ufeff")
	}
	p.click("Undo")
	p.waitStatus("1 double booking")
	if got := exported(); got != ownSchedule {
		t.Errorf("after one undo, the export is\n%s", got)
	}
	p.click("Redo")
	p.waitStatus("No double bookings")

	p.wait(query("#saved-work") + ".dataset.saved === 'true'")
	p.reload()
	p.waitText("Audit of autumn")
	p.click("Timetable")
	p.waitText("Closed or away")
	if _, changes := p.download("Export changes"); strings.Count(string(changes), "North 1") < 2 {
		t.Errorf("the changes are\n%s", changes)
	}
	if got := exported(); got != want {
		t.Errorf("after a reload, the export is\n%s", got)
	}
}

func TestSampleScheduleTakesEnrolmentsAndImprovesWithinALimit(t *testing.T) {
	p := openServed(t)
	p.look(1366, 768, "light")
	p.click("Class schedule")
	p.click("Add the sample’s enrolments")
	p.click("Undo the update")
	p.click("Add enrolments for clashes")
	p.wait(query("#audit-student_clashes td .link"))
	p.look(1366, 768, "dark")
	p.checkAccess("the audit with clashes")
	p.fill("#most-moves", "3\t")
	p.click("Solve")
	p.waitStatus("3 moves: clashes fall from")
	p.text(".board-moves")
	if moves := eval[int](p, "document.querySelectorAll('.board-moves > li').length"); moves != 3 || p.status("unplaced") != 0 {
		t.Errorf("%d moves are listed, and %d classes are not placed", moves, p.status("unplaced"))
	}
}
