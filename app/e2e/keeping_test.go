//go:build !js

package e2e

import "testing"

func (p *page) waitUnfiled(unfiled string) {
	p.t.Helper()
	p.wait(query("#saved-work") + ".dataset.unfiled === '" + unfiled + "'")
	p.waitSaved()
}

// leavingWarns is an expression for whether the page would have the browser ask.
const leavingWarns = "!dispatchEvent(new Event('beforeunload', {cancelable: true}))"

func TestChangesInNoProjectFileAreMarked(t *testing.T) {
	p := newPage(t)
	p.beforeLoad("navigator.storage.persist = async () => (window.asked = true) && sessionStorage.grant")
	p.open(serve(t, built)).drop(writeFile(t, "two.tim", []byte(twoEvents)))
	p.waitState("ready")
	p.waitUnfiled("false")
	p.placeAll()
	p.waitUnfiled("true")
	if eval[bool](p, "Boolean(window.asked || "+query("[data-notice]")+" || "+leavingWarns+")") {
		t.Error("solving a .tim brought a question or a notice")
	}
	p.reload()
	p.waitUnfiled("true")
	p.click("Saved work")
	p.expectText("#stored", "Changes in no file")
	p.expectText("#panel", "in no project file", "Safari does after a week")
	p.screenshot("unfiled")
	p.checkAccess("saved work")
	p.download("Save a project file")
	p.waitUnfiled("false")
	p.reload()
	p.waitText("All 2 events placed")
	p.waitUnfiled("false")

	p.run("sessionStorage.grant = 'yes'")
	p.drop("testdata/school")
	p.waitText(schoolSummary)
	p.click("Saved work")
	p.expectText("#panel", "has agreed to keep it")
}

func TestSavingCanBeTurnedOff(t *testing.T) {
	p := openFile(t)
	records := inDatabase("(store) => store.count()")
	p.drop("testdata/school")
	p.expectText("[data-notice=keeping]", "any other HTML file")
	p.screenshot("keeping-notice")
	p.waitSaved()
	p.click("Saving options")
	p.screenshot("keeping-on")
	p.clickOn("#saving")
	p.waitText("still in this browser")
	p.screenshot("keeping-off")
	p.checkAccess("saving turned off")
	p.click("Remove what was saved")
	p.click("Yes, remove it")
	p.expectText("#stored", "not saved in this browser")

	p.reload()
	p.drop("testdata/school")
	p.waitText(schoolSummary)
	p.wait("!" + leavingWarns)
	p.placeAll()
	p.wait(leavingWarns)
	p.click("Saved work")
	p.download("Save a project file")
	p.wait("!" + leavingWarns)
	if count := eval[int](p, records); count != 0 {
		t.Errorf("%d records were written", count)
	}
	p.clickOn("#saving")
	p.wait(records + ".then((count) => count === 2)")
}
