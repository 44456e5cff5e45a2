//go:build !js

package e2e

import (
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"slotwise/solver/model"
)

func TestBoardDragPreviewsMovesAndUndoes(t *testing.T) {
	b := openBoard(t, college())
	from, free, tooSmall, clash := b.cell(in(hall, wednesday+2)), b.cell(in(hall, tuesday+3)), b.cell(in(lab, friday)), b.cell(in(hall, tuesday))
	b.mouse(from.X, from.Y, hover)
	b.shows(".board-tip", "DRA1", "Drama", "Wed 11:00–12:00, Hall", "Arts lecturer", "55 students")

	b.lift(from)
	for at, variable := range map[point]string{free: "--free", tooSmall: "--cell", clash: "--warn-soft"} {
		if got := b.colourAt(at); got != b.colourOf(variable) {
			t.Errorf("the cell at %v is %s, want %s", at, got, variable)
		}
	}
	b.mouse(clash.X, clash.Y, drag)
	b.shows(".board-tip", "Year 2", "CHE2")
	b.mouse(tooSmall.X, tooSmall.Y, drag, release)
	b.says("Lab seats 30 of the 55 needed")
	b.differsBy(nil)

	b.lift(from)
	b.mouse(free.X, free.Y, drag)
	b.shows(".board-tip", "Tue 12:00, Hall", "Free. Soft cost −25.")
	b.checkAccess("a held class")
	b.mouse(free.X, free.Y, release)
	b.says("DRA1 is now at Tue 12:00, Hall. Soft cost −25.")
	moved := map[int]model.Place{drama: in(hall, tuesday+3)}
	b.differsBy(moved)
	b.click("Undo")
	b.says("Undone: Move DRA1")
	b.differsBy(nil)
	b.click("Redo")
	b.says("Redone")
	b.differsBy(moved)
}

func TestBoardBlockedDropOffersASwapOrMovesTheBlockers(t *testing.T) {
	b := openBoard(t, college())
	from, to := b.cell(in(hall, monday)), b.cell(in(hall, monday+1))
	b.dragAndDrop(from, to)
	b.shows(".board-proposal", "Swap", "ALG1", "→ Mon 10:00, Hall", "BIO1", "→ Mon 09:00, Hall")
	b.checkAccess("a proposal")
	b.click("Cancel")
	b.says("Nothing was moved")
	b.differsBy(nil)

	b.dragAndDrop(from, to)
	b.click("Apply")
	b.says("1 other change")
	swapped := map[int]model.Place{algebra: in(hall, monday+1), biology: in(hall, monday)}
	b.differsBy(swapped)

	b.dragAndDrop(from, b.cell(in(studio, thursday)))
	b.clickOn(".board-proposal .option:nth-of-type(2) input")
	b.shows(".board-proposal .chosen", "Move what is in the way", "ECO2", "→ Thu 09:00, Lab")
	b.click("Apply")
	b.says("BIO1 is now at Thu 09:00, Studio")
	swapped[biology], swapped[economics] = in(studio, thursday), in(lab, thursday)
	b.differsBy(swapped)
}

func TestBoardClassesGoToAndFromTheUnplacedList(t *testing.T) {
	b := openBoard(t, college())
	b.dragAndDrop(b.cell(in(hall, monday)), b.middleOf(".board-side"))
	b.shows(".board-unplaced", "ALG1")
	b.differsBy(map[int]model.Place{algebra: model.Nowhere()})
	b.dragAndDrop(b.middleOf(".board-unplaced .chip"), b.cell(in(studio, friday)))
	b.says("ALG1 is now at Fri 09:00, Studio")
	b.differsBy(map[int]model.Place{algebra: in(studio, friday)})

	// The same without a drag.
	b.click("Take out")
	b.click("Place")
	b.wait(query(".board.holding"))
	b.clickAt(b.cell(in(hall, monday)))
	b.says("ALG1 is now at Mon 09:00, Hall")
	b.differsBy(nil)
}

func TestBoardWorksByKeyboardAlone(t *testing.T) {
	b := openBoard(t, college())
	b.press("/")
	b.focusOn(".board-search input")
	for tabs := 0; !eval[bool](b.page, "document.activeElement.matches('.board-overview')"); tabs++ {
		if b.press(kb.Tab); tabs > 15 {
			t.Fatal("Tab does not reach the grid")
		}
	}
	b.press(kb.ArrowDown)
	b.says("ALG1. Mon 09:00–10:00, Hall.")
	b.press(kb.Enter + kb.ArrowRight)
	b.says("Mon 09:00, Lab. Free.")
	b.press(kb.Escape)
	b.says("Nothing was moved")
	b.press(kb.Enter + kb.ArrowDown)
	b.says("Hall is taken by BIO1")
	b.press(kb.Enter)
	b.focusOn(".board-proposal input")
	b.press(kb.Enter)
	b.says("ALG1 is now at Mon 10:00, Hall")
	b.focusOn(".board-overview")
	b.press("p" + kb.Delete)
	b.says("ALG1 is pinned")
	b.press("p" + kb.Delete)
	b.says("ALG1 is now unplaced")
	b.press("z", chromedp.ModifierCtrl)
	b.says("Undone: Take out ALG1")

	b.press("/")
	b.focusOn(".board-search input")
	b.press("year 1")
	b.shows(".board-search [role=option]", "Year 1")
	b.press(kb.Enter)
	b.focusOn(".board-calendar")
	b.press(kb.Tab)
	b.focusOn(inCalendar(biology))
	b.press(kb.Enter + kb.End + kb.Enter)
	b.says("BIO1 is now at Fri 09:00, Hall")
	b.differsBy(map[int]model.Place{algebra: in(hall, monday+1), biology: in(hall, friday)})
}

func TestBoardPinsHoldThroughASolve(t *testing.T) {
	work := college()
	work.Settings.Seconds = 1
	b := openBoard(t, work)
	b.click("Pin all")
	b.checkAccess("the pin menu")
	b.click("Pin times and rooms")
	b.says("Pinned the time and room of 5 classes")
	solve := func() {
		b.click("Solve")
		b.wait(query(".board-message") + ".innerText.startsWith('Drag')")
		b.waitState("done")
	}
	solve()
	b.differsBy(nil)

	b.click("Pin all")
	b.click("Unpin all")
	b.find("Science lecturer")
	b.click("Pin all")
	b.click("Pin times only")
	b.says("Pinned the time of 2 classes")
	b.click("All rooms")
	b.clickAt(b.cell(in(studio, thursday)))
	b.click("Pin room")
	b.says("Pinned the room of 1 class")
	b.dragAndDrop(b.cell(in(studio, thursday)), b.cell(in(lab, thursday)))
	b.says("It is pinned to Studio")
	solve()
	got := b.downloaded()
	if slices.Equal(got, b.Timetable) || got[biology].Slot != monday+1 || got[chemistry].Slot != tuesday || got[economics].Room != studio {
		t.Errorf("the solve gave %v from %v", got, b.Timetable)
	}
	b.click("Undo")
	b.says("Undone: Solve")
	b.differsBy(nil)
}

func TestBoardNamesPinsThatContradictEachOther(t *testing.T) {
	work := college()
	work.Timetable[biology] = in(studio, monday)
	b := openBoard(t, work)
	b.click("Pin all")
	b.click("Pin times only")
	b.shows(".board-violations", "ALG1 and BIO1 are both at Mon 09:00", "Pinned")
	b.waitText("ALG1 is pinned to Mon 09:00 and BIO1 to Mon 09:00")
	b.click("Unpin")
	b.says("Unpinned 2 classes")
}

func TestBoardRepairsAfterUpdatedSpreadsheets(t *testing.T) {
	b := openBoard(t, college())
	b.find("Lab")
	b.drop(writeFile(t, "rooms.csv", []byte("room,capacity\nStudio,40\nHall,100\nLab,10\n")))
	b.shows(".board-violations", "CHE2", "Lab seats 10 of the 25 needed")
	b.shows(".board-calendar", "CHE2")
	b.click("Repair")
	b.says("The repair moved 1 class")
	b.click("Repair")
	b.shows(".board-repair", "The repair moved nothing")
	b.click("Undo")
	b.shows(".board-repair", "CHE2", "Tue 09:00, Lab")
}

func TestBoardKeepsAClosureThroughAReloadAndAnUpdate(t *testing.T) {
	b := openBoard(t, college())
	b.click("Close a room")
	b.focusOn(".board-form select")
	b.choose(".board-form [name=who]", "Lab")
	b.choose(".board-form [name=day]", "Tuesday")
	b.click("Close room")
	b.shows(".board-repair", "1 class")
	b.waitSaved()
	b.reload()
	b.shows(".board-violations", "CHE2")
	b.drop(writeFile(t, "unavailable.csv", []byte("who,day\nArts lecturer,Wednesday\n")))
	b.shows(".board-violations", "CHE2", "DRA1")
}

func TestBoardRepairsAClosedRoomAndAnAbsence(t *testing.T) {
	b := openBoard(t, college())
	b.click("Repair")
	b.shows(".board-repair", "The repair moved nothing")

	b.click("Close a room")
	b.focusOn(".board-form select")
	b.choose(".board-form [name=who]", "Lab")
	b.choose(".board-form [name=day]", "All week")
	b.checkAccess("closing a room")
	b.click("Close room")
	b.shows(".board-repair", "1 class")
	b.focusOn(".board-toolbar .primary")
	b.press(kb.Enter)
	b.shows(".board-repair", "1 class moved", "CHE2", "Tue 09:00, Lab", "→")
	b.checkAccess("the change list")
	if _, list := b.download("Export changes"); !strings.Contains(string(list), "CHE2") || strings.Contains(string(list), "ALG1") {
		t.Errorf("the change list is:\n%s", list)
	}
	b.click("Undo")
	b.says("Undone: Repair")
	b.click("Reopen Lab")
	b.wait("!" + query(".board-closures li"))
	b.differsBy(nil)

	b.find("Arts lecturer")
	b.click("Teacher away")
	b.focusOn(".board-form select")
	b.choose(".board-form [name=day]", "Wednesday")
	b.click("Mark away")
	b.says("Arts lecturer is unavailable: Wednesday.")
	b.click("Repair")
	b.shows(".board-repair", "1 class moved", "DRA1")
	if got := b.downloaded(); !slices.Equal(got.Moved(b.Timetable), []int{drama}) || got[drama].Slot/9 == wednesday/9 || !got[drama].Placed() {
		t.Errorf("the repair gave %v", got)
	}
	b.click("Undo")
	b.click("Undo")
	b.says("Undone: Mark Arts lecturer away")
	b.wait("!" + query(".board-calendar .closed"))
}
