//go:build !js

package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"slotwise/solver/format/project"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

func TestBoardCalendarsAccountForEveryClass(t *testing.T) {
	work := college()
	work.Timetable[algebra] = model.Nowhere()
	b := openBoard(t, work)
	b.find("Year 1")
	b.shows(".board-heading", "Cohort of 30", "3 classes", "1 not placed", "ALG1")
	b.shows(".board-calendar", "BIO1", "DRA1")
	b.find("Year 2")
	b.shows(".board-calendar", "DRA1", "<b>Economics</b>")
	if double, single := b.boxOf(inCalendar(chemistry)), b.boxOf(inCalendar(drama)); double.Height < 1.9*single.Height {
		t.Errorf("a double period is %v high, and a single one %v", double.Height, single.Height)
	}
	b.checkAccess("a calendar")
	if _, ics := b.download("Add to calendar"); strings.Count(string(ics), "BEGIN:VEVENT") != 3 {
		t.Errorf("the calendar of Year 2 is:\n%s", ics)
	}
	for name, class := range map[string]string{"Lab": "CHE2", "Science lecturer": "BIO1", "0042": "ECO2"} {
		b.find(name)
		b.shows(".board-calendar", class)
	}

	b.find("DRA1")
	b.lift(b.middleOf(inCalendar(drama)))
	b.shows(periodOf(tuesday), "Students busy")
	b.shows(periodOf(tuesday+3), "Free −25")
	b.checkAccess("a calendar with a held class")
	to := b.middleOf(periodOf(tuesday + 3))
	b.mouse(to.X, to.Y, drag, release)
	b.says("DRA1 is now at Tue 12:00, Hall")

	b.click("All rooms")
	b.click("List")
	b.shows(".board-list", "Tue 09:00–11:00", "ECO2", "Not placed")
	b.fill(".board-search input", "lecturer")
	b.shows(".board-search", "Arts lecturer")
	b.checkAccess("the list and the search")
}

func TestBoardShowsBothClassesOfAClash(t *testing.T) {
	work := college()
	work.Timetable[biology] = in(hall, monday)
	b := openBoard(t, work)
	b.shows(".board-violations", "ALG1 and BIO1 are both in Hall at Mon 09:00", "share Year 1")
	middle := b.cell(in(hall, monday))
	for name, offset := range map[string]float64{"ALG1": -20, "BIO1": 20} {
		b.mouse(middle.X+offset, middle.Y, hover)
		b.shows(".board-tip", name, "Breaks a rule")
	}
	b.clickAt(point{middle.X - 20, middle.Y})
	b.shows(".board-card h3", "ALG1")
	b.press("n")
	b.shows(".board-card h3", "BIO1")
	b.find("Year 1")
	if first, second := b.boxOf(inCalendar(algebra)), b.boxOf(inCalendar(biology)); first.X+first.Width > second.X+1 {
		t.Errorf("%v covers %v", first, second)
	}
	b.checkAccess("a clash")
}

func TestBoardQualityLinksToTheStudentsWorstServed(t *testing.T) {
	b := openBoard(t, college())
	score := b.Problem.Score(b.Timetable)
	b.shows(".board-panel", fmt.Sprint("Soft cost ", score.Soft), fmt.Sprint("A day with only one class\t", score.Single))
	b.shows(".board-use tbody tr", "Mon\t33\t33\t0")
	b.clickOn(".board-worst button")
	b.shows(".board-heading", "Year 2", "2 × one-class day")
}

func TestBoardSaysWhyAClassIsOutAndWhatWouldLetItIn(t *testing.T) {
	work := college()
	work.Timetable[drama] = model.Nowhere()
	for slot := monday + 1; slot < len(work.Problem.Week); slot++ {
		work.Problem.Teachers[2].Unavailable.Add(slot)
	}
	b := openBoard(t, work)
	b.clickOn(".board-unplaced .chip")
	b.shows(".board-reasons", "Mon 09:00", "shares Year 1 with ALG1", "Fri 09:00–18:00", "Arts lecturer is unavailable")
	b.shows(".board-why .note", "Smallest change", "move ALG1")
	b.checkAccess("an unplaced class")
	b.click("Do this")
	b.says("DRA1 is now at Mon 09:00, Hall, with 1 other change")
	if score := b.Problem.Score(b.downloaded()); !score.Feasible() {
		t.Errorf("the change left %+v", score)
	}
}

func TestBoardHoldsAtTabletWidthAndZoomedIn(t *testing.T) {
	b := openBoard(t, college())
	b.clickAt(b.cell(in(hall, monday)))
	// 683 by 384 is a laptop's window at 200%.
	for _, size := range [][2]int64{{768, 1024}, {683, 384}} {
		b.look(size[0], size[1], "dark")
		if wide := eval[[]string](b.page, `[...document.querySelectorAll('.board, .board-toolbar *, .board-side *, .board-view')]
			.filter((e) => e.getBoundingClientRect().right > innerWidth + 1).map((e) => e.outerHTML.slice(0, 80))`); len(wide) > 0 {
			t.Errorf("at %v, these run off the screen: %v", size, wide)
		}
		b.click("Pin time")
		b.checkAccess(fmt.Sprint("the board at ", size))
	}
	b.says("Unpinned 1 class")
}

func TestBoardScrollsThroughTenThousandEvents(t *testing.T) {
	p, planted, err := generate.Instance(generate.InstanceOptions{Events: 10_000, Rooms: 250, Students: 500, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	b := openBoard(t, project.Project{Problem: p, Timetable: planted})
	b.clickAt(b.cell(in(0, monday)))
	for range 28 {
		b.press(kb.PageDown)
	}
	b.says(p.Rooms[249].Name)
	b.wait("((e) => e.scrollTop > e.scrollHeight - e.clientHeight - 20)(" + query(".board-overview") + ")")
	b.find(p.Rooms[249].Name)
	b.shows(".board-calendar", "Monday")
}

func TestBoardRedrawsSeldomIfMotionIsUnwanted(t *testing.T) {
	p := openServed(t)
	p.click("Big")
	p.waitState("ready")
	p.choose("#time", "5 min")
	p.click("Solve")
	p.waitState("solving")
	countPaints := `new Promise((done) => {
		const context = ` + query(".board canvas") + `.getContext('2d');
		let paints = 0;
		context.setTransform = (...args) => { paints++; CanvasRenderingContext2D.prototype.setTransform.apply(context, args); };
		setTimeout(() => done(paints), 1500);
	})`
	p.wait(countPaints + ".then((paints) => paints > 4)")
	_, err := chromedp.Call(p.Context, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
		Features: []*emulation.MediaFeature{{Name: "prefers-reduced-motion", Value: "reduce"}},
	})
	p.must(err)
	// Paints that were already on their way may spoil the first count.
	p.wait(countPaints + ".then((paints) => paints <= 2 && " + query("#status") + ".dataset.state === 'solving')")
}
