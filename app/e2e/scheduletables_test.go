//go:build !js

package e2e

import (
	"strings"
	"testing"
)

func TestTablesDroppedOnAScheduleKeepItsChanges(t *testing.T) {
	p := openServed(t)
	p.drop(writeFile(t, "autumn.csv", []byte(ownSchedule)))
	p.waitText("Audit of autumn")
	p.closeBuilding("North")
	p.click("Close building and repair")
	p.waitStatus("2 moves")
	_, revised := p.download("Download schedule")

	p.drop(writeFile(t, "rooms.csv", []byte("room,capacity\nNorth 1,50\nSouth 1,50\nSouth 2,50\nSouth 3,50\n")))
	p.waitText("1 room that the schedule does not use is added")
	p.drop(writeFile(t, "export.csv", []byte("Student ID,CRN\nS1,101\nS1,102\nS2,105\n")))
	p.waitText("1 enrolment is in sections with no time")
	p.wait(query("#saved-work") + ".dataset.saved === 'true'")
	p.reload()
	p.wait(query("#audit-student_clashes td .link"))
	if _, file := p.download("Download schedule"); string(file) != string(revised) || strings.Contains(string(file), "North") {
		t.Errorf("after the tables and a reload, the export is\n%s", file)
	}
}
