//go:build !js

package e2e

import (
	"fmt"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/chromedp/kb"

	"slotwise/app/internal/board/grid"
	"slotwise/solver/format/input"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

// The classes of the small term. The lecture meets twice a week, the labs take
// turns in Room 2, and the online class has no room.
const (
	smallLecture = iota
	smallOddLab
	smallEvenLab
	smallOnline
)

func smallTermPath() string { return filepath.Join(root, "app", "e2e", "testdata", "small-term.xml") }

// readSmallTerm reads the small term with any solution to it.
func readSmallTerm(t *testing.T, solution ...string) project.Project {
	t.Helper()
	files, err := input.Paths(append(solution, smallTermPath())...)
	if err != nil {
		t.Fatal(err)
	}
	result := input.Read(files, input.Options{})
	if err := result.Err(); err != nil {
		t.Fatal(err)
	}
	return project.Project{Problem: result.Found[0].Problem, Timetable: result.Found[0].Timetable}
}

// solvedSmallTerm is the small term at its best, with buildings and departments.
func solvedSmallTerm(t *testing.T) project.Project {
	p := readSmallTerm(t).Problem.WithSections(model.Sectioning{{0, 1, 2}, {0, 1}, {2}, {0, 1}})
	p.Rooms[0].Building, p.Rooms[1].Building, p.Rooms[2].Building = "Main", "Annex", "Annex"
	for course, department := range []string{"Physics", "Physics", "Physics", "Languages"} {
		p.Courses[course].Department = department
	}
	return project.Project{Problem: p, Timetable: model.Timetable{in(0, 0), in(1, 0), in(1, 0), in(model.None, 0)}}
}

// at finds a few minutes of a room, some minutes after midnight.
func (b boardPage) at(room int, day time.Weekday, start model.Clock) point {
	b.t.Helper()
	return b.spot(grid.Spot{Period: model.Period{Day: day, Start: start, End: start + 10}, Room: room})
}

// draws waits until the canvas has each text so many times.
func (b boardPage) draws(counts map[string]int) {
	b.t.Helper()
	b.run(`((c) => {
		if (c.texts) return;
		c.texts = [];
		c.setTransform = (...args) => { c.texts = []; CanvasRenderingContext2D.prototype.setTransform.apply(c, args); };
		c.fillText = (...args) => { c.texts.push(args[0]); CanvasRenderingContext2D.prototype.fillText.apply(c, args); };
		` + query(".board-overview") + `.dispatchEvent(new Event('scroll'));
	})(` + query(".board canvas") + `.getContext('2d'))`)
	for text, count := range counts {
		b.wait(fmt.Sprintf("%s.getContext('2d').texts.filter((text) => text.includes(%q)).length === %d", query(".board canvas"), text, count))
	}
}

func TestBoardSolvesDragsAndDownloadsATerm(t *testing.T) {
	bothWays(t, func(t *testing.T, p *page) {
		p.look(1366, 768, "light")
		p.drop(smallTermPath())
		p.waitState("ready")
		p.click("Solve")
		p.waitAllPlaced()
		p.wait(query("#status") + ".dataset.soft === '0'")
		p.stopRun()
		download := func(soft int) project.Project {
			name, data := p.download("Download .xml")
			work := readSmallTerm(t, writeFile(t, name, data))
			if score := work.Problem.Score(work.Timetable); !score.Feasible() || score.Soft != soft || p.status("soft") != soft {
				t.Fatalf("the page shows cost %d and the download scores %+v, want %d", p.status("soft"), score, soft)
			}
			return work
		}
		b := boardPage{p, download(0)}
		b.click("Whole week")

		// Its Wednesday is dragged, and its Monday follows, into two students' online class.
		from, to := b.at(0, time.Wednesday, 9*60+20), b.at(0, time.Wednesday, 11*60)
		b.lift(from)
		b.mouse(to.X, to.Y, drag)
		b.shows(".board-tip", "Class 1 → Mon Wed 10:30, Room 1", "Soft cost +16.")
		b.mouse(to.X, to.Y, release)
		b.says("Class 1 is now at Mon Wed 10:30, Room 1. Soft cost +16. Student clashes +2.")
		if moved := download(16).Timetable; moved[smallLecture] != in(0, 1) || len(moved.Moved(b.Timetable)) != 1 {
			t.Errorf("the drag made %v of %v", moved, b.Timetable)
		}
		b.find("Student 1")
		b.shows(".board-calendar .clash", "Class 1")
	})
}

func TestBoardShowsADayAWeekABuildingOrADepartment(t *testing.T) {
	b := openBoard(t, solvedSmallTerm(t))
	b.click("Whole week")
	b.draws(map[string]int{"Class 1": 2, "Class 2": 1, "Class 3": 1, "Class 4": 1, "odd": 1, "even": 1, "No room": 1, "Fri": 0})
	b.shows(".board-legend", "Closed some weeks")
	closed := b.at(2, time.Tuesday, 15*60)
	b.mouse(closed.X, closed.Y, hover)
	b.shows(".board-tip", "Room 3 is unavailable then in week 2")
	b.click("Tue")
	b.draws(map[string]int{"Class 1": 0, "Class 2": 1, "Class 3": 1, "Monday": 0, "12:00": 0})
	b.choose("[name=week]", "Week 2")
	b.draws(map[string]int{"Class 2": 0, "Class 3": 1, "even": 0})
	b.choose("[name=building]", "Annex")
	b.draws(map[string]int{"Room 1": 0, "Room 2": 1, "Room 3": 1, "No room": 0})
	b.checkAccess("a filtered term")
	b.click("Pin all")
	b.click("Pin times only")
	b.says("Pinned the time of 2 classes")
	b.choose("[name=building]", "All buildings")
	b.choose("[name=department]", "Languages")
	b.draws(map[string]int{"Room 2": 0, "No room": 1})

	// A class that is picked elsewhere is brought into view.
	b.click("List")
	b.click("Class 2")
	b.click("List")
	b.wait(query("[name=department]") + ".selectedIndex === 0")
	b.draws(map[string]int{"Class 2": 1, "Class 3": 1})
	b.wait(query("[name=week]") + ".selectedIndex === 0")

	b.find("Course 1")
	b.shows(inCalendar(smallOddLab), "odd")
	if odd, even := b.boxOf(inCalendar(smallOddLab)), b.boxOf(inCalendar(smallEvenLab)); odd.X+odd.Width > even.X+1 || odd.Y != even.Y {
		t.Errorf("%v is not beside %v", odd, even)
	}
	b.clickOn(inCalendar(smallLecture))
	b.wait("document.querySelectorAll('.board-calendar .selected').length === 2")
	b.checkAccess("a course's calendar")
	b.choose("[name=week]", "Week 1")
	b.wait("!" + query(inCalendar(smallEvenLab)))
}

func TestBoardReachesEveryTimeOfAClass(t *testing.T) {
	b := openBoard(t, solvedSmallTerm(t))
	b.click("Tue")
	from := b.at(1, time.Tuesday, 14*60+30)
	from.Y -= 8
	b.lift(from)
	thursday := b.middleOf("[data-day='4'][data-free='4']")
	b.mouse(thursday.X, thursday.Y, drag)
	b.draws(map[string]int{"Thursday": 1, "Free +4": 1, "Free +5": 1})
	to := b.at(1, time.Thursday, 14*60+30)
	b.mouse(to.X, to.Y, drag, release)
	b.shows(".board-times", "Thu 14:00–15:50 (weeks 1,3,5)", "Free +4", "Free +8")
	b.checkAccess("the menu of times")
	b.screenshot("times")
	b.clickOn(".board-times [data-choice='3']")
	b.says("Class 2 is now at Thu 14:00 (weeks 2,4,6), Room 2. Soft cost +8.")
	b.click("Undo")

	// By keyboard, the same start in the other weeks is taken by the other lab.
	b.click("Move")
	b.focusOn(".board-overview")
	b.press("n")
	b.says("Room 2 is taken by Class 3")
	b.press(kb.Enter)
	b.shows(".board-proposal", "Class 3", "→ Tue 14:00 (weeks 1,3,5), Room 2")
	b.click("Apply")
	b.says("Class 2 is now at Tue 14:00 (weeks 2,4,6), Room 2, with 1 other change")

	// A class with no room moves along its lane, and turns the page to its new day.
	b.click("Mon")
	b.clickAt(b.at(model.None, time.Monday, 11*60+10))
	b.press(kb.Enter + kb.ArrowUp + kb.ArrowRight + kb.Enter)
	b.says("Class 4 is now at Thu 11:00, no room")
	b.draws(map[string]int{"Thursday": 1, "Class 4": 1})

	b.find("Class 1")
	b.lift(b.middleOf(inCalendar(smallLecture)))
	b.shows(".board-calendar [data-weekday='4'] .period", "Breaks a rule", "Class 3")
	to = b.middleOf(".board-calendar [data-weekday='4'] .period")
	b.mouse(to.X, to.Y, drag)
	b.shows(".board-tip", "Tue Thu 09:00", "different days")
}
