//go:build !js

package e2e

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/board/overview"
	"slotwise/internal/dev/browser"
	"slotwise/solver/format/project"
	"slotwise/solver/model"
)

// The events and the rooms of [college].
const (
	algebra = iota
	biology
	chemistry
	drama
	economics
)

const (
	hall = iota
	lab
	studio
)

// The first slots of the days.
const (
	monday = 9 * iota
	tuesday
	wednesday
	thursday
	friday
)

// college is small enough to reason about. Drama is shared by both cohorts and
// fits only the hall, and Chemistry is a double period.
func college() project.Project {
	p := &model.Problem{
		Name: "College", Week: model.DefaultWeek(), Weights: model.DefaultWeights(),
		Rooms:    []model.Room{{Name: "Hall", Capacity: 100}, {Name: "Lab", Capacity: 30}, {Name: "Studio", Capacity: 40}},
		Students: []model.Student{{Name: "Year 1", Count: 30}, {Name: "Year 2", Count: 25}, {Name: "0042", Count: 1}},
		Teachers: []model.Teacher{{Name: "Maths lecturer"}, {Name: "Science lecturer"}, {Name: "Arts lecturer"}},
		Courses: []model.Course{
			{Name: "ALG1", Title: "Algebra", Students: []int{0}, Teachers: []int{0}, Meetings: 1, Length: 1},
			{Name: "BIO1", Title: "Biology", Students: []int{0}, Teachers: []int{1}, Meetings: 1, Length: 1},
			{Name: "CHE2", Title: "Chemistry", Students: []int{1}, Teachers: []int{1}, Meetings: 1, Length: 2},
			{Name: "DRA1", Title: "Drama", Students: []int{0, 1}, Teachers: []int{2}, Meetings: 1, Length: 1},
			{Name: "ECO2", Title: "<b>Economics</b>", Students: []int{1, 2}, Teachers: []int{0}, Meetings: 1, Length: 1},
		},
	}
	p.Events = model.EventsOf(p.Courses)
	return project.Project{Problem: p, Timetable: model.Timetable{
		algebra: in(hall, monday), biology: in(hall, monday+1), chemistry: in(lab, tuesday),
		drama: in(hall, wednesday+2), economics: in(studio, thursday),
	}}
}

func in(room, slot int) model.Place { return model.Place{Slot: slot, Room: room} }

// boardPage is a page with a project open on the board.
type boardPage struct {
	*page
	project.Project
}

func openBoard(t *testing.T, work project.Project) boardPage {
	t.Helper()
	var file bytes.Buffer
	if err := project.Write(&file, work); err != nil {
		t.Fatal(err)
	}
	b := boardPage{openServed(t), work}
	b.look(1366, 768, "light")
	b.drop(writeFile(t, "work.slotwise", file.Bytes()))
	b.wait(query(".board-sheet") + "?.style.width")
	return b
}

type point struct{ X, Y float64 }

// cell finds the middle of a period of the overview, which must not be scrolled.
func (b boardPage) cell(place model.Place) point {
	b.t.Helper()
	return b.spot(grid.Spot{Period: b.Problem.Week[place.Slot], Room: place.Room})
}

// spot finds the middle of any stretch of the overview, which must be neither scrolled nor filtered.
func (b boardPage) spot(spot grid.Spot) point {
	b.t.Helper()
	b.settle()
	view := eval[[6]float64](b.page, `((e) => [e.getBoundingClientRect().x, e.getBoundingClientRect().y, e.clientWidth, e.clientHeight,
		parseFloat(getComputedStyle(document.documentElement).fontSize), +(`+query("[data-day][aria-pressed=true]")+`?.dataset.day ?? -1)])(`+query(".board-overview")+`)`)
	style := overview.NewStyle(b.Problem)
	days := style.Days()
	if view[5] >= 0 {
		days = model.DaysOf(time.Weekday(view[5]))
	}
	rows := style.Arrange(b.Timetable, grid.Filter{}).Rows(days)
	box := overview.NewLayout(style, days, rows, overview.Frame{Width: int(view[2]), Height: int(view[3]), Rem: view[4]}).Cell(spot)
	return point{view[0] + float64(box.X+box.W/2), view[1] + float64(box.Y+box.H/2)}
}

type box struct{ X, Y, Width, Height float64 }

func (b boardPage) boxOf(selector string) box {
	b.t.Helper()
	b.wait(query(selector))
	figures := eval[[4]float64](b.page, "((r) => [r.x, r.y, r.width, r.height])("+query(selector)+".getBoundingClientRect())")
	return box{figures[0], figures[1], figures[2], figures[3]}
}

func (b boardPage) middleOf(selector string) point {
	b.t.Helper()
	r := b.boxOf(selector)
	return point{r.X + r.Width/2, r.Y + r.Height/2}
}

func inCalendar(event int) string { return fmt.Sprintf(".board-calendar [data-event='%d']", event) }

func periodOf(slot int) string { return fmt.Sprintf(".board-calendar [data-slot='%d']", slot) }

func (b boardPage) clickAt(at point) { b.t.Helper(); b.mouse(at.X, at.Y, hover, hold, release) }

// lift presses on a class and drags it far enough to be held.
func (b boardPage) lift(from point) {
	b.t.Helper()
	b.mouse(from.X, from.Y, hover, hold)
	b.mouse(from.X+6, from.Y, drag)
	b.wait(query(".board.holding"))
}

func (b boardPage) dragAndDrop(from, to point) {
	b.t.Helper()
	b.lift(from)
	b.mouse(to.X, to.Y, drag, release)
}

// shows waits until an element's visible text holds each of the texts.
func (b boardPage) shows(selector string, texts ...string) {
	b.t.Helper()
	for _, text := range texts {
		b.wait(query(selector) + "?.checkVisibility() && " + query(selector) + ".innerText.includes(" + browser.Quote(text) + ")")
	}
}

func (b boardPage) says(text string) { b.t.Helper(); b.shows(".board-message", text) }

func (b boardPage) focusOn(selector string) {
	b.t.Helper()
	b.wait("document.activeElement.matches(" + browser.Quote(selector) + ")")
}

// find opens a calendar through the search box.
func (b boardPage) find(name string) {
	b.t.Helper()
	b.fill(".board-search input", name)
	b.shows(".board-search [role=option]", name)
	b.clickOn(".board-search [role=option]")
	b.shows(".board-heading h2", name)
}

// downloaded is the timetable as the user would take it away.
func (b boardPage) downloaded() model.Timetable {
	b.t.Helper()
	_, data := b.download("Download .sln")
	var timetable model.Timetable
	for line := range strings.Lines(string(data)) {
		var place model.Place
		_, err := fmt.Sscan(line, &place.Slot, &place.Room)
		b.must(err)
		timetable = append(timetable, place)
	}
	return timetable
}

// differsBy checks that the timetable is the one opened but for some moves, and that the page scores it as the reference does.
func (b boardPage) differsBy(moves map[int]model.Place) {
	b.t.Helper()
	want := slices.Clone(b.Timetable)
	for event, place := range moves {
		want[event] = place
	}
	if got := b.downloaded(); !slices.Equal(got, want) {
		b.t.Fatalf("the timetable is %v, want %v", got, want)
	}
	if score := b.Problem.Score(want); b.status("soft") != score.Soft || b.status("unplaced") != score.Unplaced {
		b.t.Fatalf("the page shows %d unplaced and cost %d, want %+v", b.status("unplaced"), b.status("soft"), score)
	}
}

// colourAt reads the canvas near the left edge of a cell, clear of its text.
func (b boardPage) colourAt(at point) string {
	b.t.Helper()
	b.settle()
	return eval[string](b.page, fmt.Sprintf(`((c, r = c.getBoundingClientRect()) =>
		'#' + [...c.getContext('2d').getImageData(%v - r.x - 60, %v - r.y, 1, 1).data.slice(0, 3)].map((v) => v.toString(16).padStart(2, 0)).join('')
	)(%s)`, at.X, at.Y, query(".board canvas")))
}

func (b boardPage) colourOf(variable string) string {
	b.t.Helper()
	return eval[string](b.page, "getComputedStyle("+query(".board")+").getPropertyValue('"+variable+"')")
}
