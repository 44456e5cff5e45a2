package overview

import (
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"slotwise/app/internal/board/grid"
	"slotwise/solver/generate"
	"slotwise/solver/model"
)

var laptop = Frame{Width: 1060, Height: 560, Rem: 14}

// recorder is a surface that keeps its text and counts its other calls.
type recorder struct {
	texts []string
	calls int
	// smallest is the size of the smallest font, and tightest the most that a text was squeezed.
	size, smallest, tightest float64
}

func (r *recorder) Fill(_, _ string)   { r.calls++ }
func (r *recorder) Stroke(_, _ string) { r.calls++ }

func (r *recorder) Pen(_, font, _ string) {
	size, _, _ := strings.Cut(strings.TrimPrefix(font, "600 "), "px")
	r.size, _ = strconv.ParseFloat(size, 64)
	r.calls, r.smallest = r.calls+1, min(r.smallest, r.size)
}

func (r *recorder) Text(text string, _, _, width int) {
	r.texts, r.tightest = append(r.texts, text), max(r.tightest, ems(text)*r.size/float64(width))
}

func sceneOf(p *model.Problem, t model.Timetable) *Scene {
	style := NewStyle(p)
	return &Scene{Style: style, Arrangement: style.Arrange(t, grid.Filter{}), Rooms: p.Rooms, Marks: make([]Mark, len(t)), Selected: model.None}
}

func layoutOf(scene *Scene, days model.DaySet, frame Frame) *Layout {
	return NewLayout(scene.Style, days, scene.Arrangement.Rows(days), frame)
}

func weekOf(scene *Scene, frame Frame) *Layout { return layoutOf(scene, scene.Style.Days(), frame) }

func university(t *testing.T, meetings, rooms int) *Scene {
	t.Helper()
	p, planted, err := generate.University(generate.UniversityOptions{Meetings: meetings, Rooms: rooms, Students: 200, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return sceneOf(p, planted)
}

func term(t *testing.T) *Scene {
	t.Helper()
	p, planted, _, err := generate.Term(generate.TermOptions{Classes: 312, Students: 300, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return sceneOf(p, planted)
}

func draw(layout *Layout, scene *Scene, view Rect) *recorder {
	surface, palette := &recorder{smallest: 100}, NewPalette(func(name string) string { return name })
	Draw(surface, &palette, layout, scene, view)
	return surface
}

func instance(t testing.TB, events, rooms int) *Scene {
	t.Helper()
	p, planted, err := generate.Instance(generate.InstanceOptions{Events: events, Rooms: rooms, Students: 50, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	return sceneOf(p, planted)
}

func TestEveryEventIsFoundWhereItIsDrawn(t *testing.T) {
	for _, scene := range []*Scene{university(t, 120, 8), term(t)} {
		for _, frame := range []Frame{laptop, {Width: 400, Height: 300, Rem: 14, Zoom: Large}} {
			layout, found := weekOf(scene, frame), map[int]bool{}
			if layout.RoomsAcross != (frame == laptop && !scene.Style.ByClock) {
				t.Errorf("in %v, rooms across is %v", frame, layout.RoomsAcross)
			}
			for _, row := range layout.Rows {
				for _, block := range scene.Arrangement.In(row.Room) {
					box := layout.Box(block)
					view := layout.Reveal(Rect{W: frame.Width, H: frame.Height}, box)
					x, y := box.X-view.X, box.Y-view.Y
					spot := layout.SpotAt(view, x, y)
					if spot.Room != block.Room || !grid.Overlap(spot.Period, block.Period) || scene.EventAt(layout, view, x, y) != block.Event {
						t.Fatalf("in %v, the corner of %v is %v, and not in %v", frame, box, spot, block)
					}
					found[block.Event] = true
				}
			}
			if len(found) != len(scene.Marks) {
				t.Errorf("in %v, %d of %d events are drawn", frame, len(found), len(scene.Marks))
			}
		}
	}
}

func TestAClassIsAsWideAsItIsLong(t *testing.T) {
	scene := term(t)
	layout := layoutOf(scene, model.DaysOf(time.Tuesday), laptop)
	cell := func(day time.Weekday, start, end model.Clock) Rect {
		return layout.Cell(grid.Spot{Period: model.Period{Day: day, Start: start, End: end}})
	}
	hour, class := cell(time.Tuesday, 600, 660), cell(time.Tuesday, 630, 705)
	if abs(class.X-hour.X-hour.W/2) > 1 || abs(class.W-hour.W*5/4) > 1 || cell(time.Monday, 600, 660) != (Rect{}) {
		t.Errorf("10:00 to 11:00 is %v, and 10:30 to 11:45 is %v", hour, class)
	}
}

func abs(n int) int { return max(n, -n) }

func TestNamesAreNeverSqueezedAmongManyRooms(t *testing.T) {
	scene, view := university(t, 2400, 122), Rect{W: laptop.Width, H: laptop.Height}
	if days := OpeningDays(scene.Style, laptop); days != model.DaysOf(time.Monday) {
		t.Errorf("it opens on %v", days)
	}
	fitted := laptop
	fitted.Zoom = Fitted
	for name, layout := range map[string]*Layout{
		"a day": layoutOf(scene, model.DaysOf(time.Monday), laptop), "the week": weekOf(scene, laptop), "the fitted week": weekOf(scene, fitted),
	} {
		drawn := draw(layout, scene, view)
		if drawn.smallest < 9 || drawn.tightest > 1.2 {
			t.Errorf("%s has a font of %v pixels, and squeezes by %.2f", name, drawn.smallest, drawn.tightest)
		}
		label := scene.Style.Labels[scene.Style.Problem.Events[scene.Arrangement.In(0)[0].Event].Course]
		if width, _ := layout.Size(); layout.Zoom == Fitted && width > view.W {
			t.Errorf("%s is %d wide", name, width)
		} else if layout.Zoom != Fitted && !slices.Contains(drawn.texts, label.Name) && !slices.Contains(drawn.texts, label.Lower) {
			t.Errorf("%s does not name %s", name, label.Name)
		}
	}
}

func TestAHeldClassKeepsItsRowUnderThePointer(t *testing.T) {
	scene := university(t, 2400, 122)
	layout, spot := weekOf(scene, laptop), grid.Spot{Period: scene.Style.Columns[0], Room: 60}
	for _, rooms := range [][]int{{60}, {3, 60, 100}, scene.Style.Rooms[60:76], scene.Style.Rooms[45:61], scene.Style.Rooms[20:70]} {
		view := Rect{Y: layout.Cell(spot).Y - 300, W: laptop.Width, H: laptop.Height}
		anchor := layout.Anchor(view, spot.Room)
		only := layout.Only(rooms, anchor)
		view = only.Restore(view, anchor)
		if _, height := only.Size(); only.Cell(spot).Y-view.Y != 300 || view.Y+view.H > height || len(only.Rows) != len(rooms) {
			t.Errorf("among %d rooms it is at %v of %v, in a sheet %d high", len(rooms), only.Cell(spot), view, height)
		}
		for _, room := range rooms {
			if len(rooms) <= 16 && only.Anchor(view, room).Size == 0 {
				t.Errorf("of %v, room %d is out of sight", rooms, room)
			}
		}
	}
}

func TestEveryEventInSightIsNamedAndBothOfAClash(t *testing.T) {
	scene := instance(t, 200, 6)
	timetable := scene.Arrangement.Timetable
	timetable[1] = timetable[0]
	scene = sceneOf(scene.Style.Problem, timetable)
	texts := draw(weekOf(scene, laptop), scene, Rect{W: laptop.Width, H: laptop.Height}).texts
	for _, label := range scene.Style.Labels {
		if !slices.Contains(texts, label.Name) {
			t.Errorf("event %s is not named", label.Name)
		}
	}
}

func TestCallsDependOnTheViewAndNotOnTheProblem(t *testing.T) {
	scene := instance(t, 10_000, 250)
	surface := draw(weekOf(scene, laptop), scene, Rect{Y: 1500, W: laptop.Width, H: laptop.Height})
	if surface.calls > 30 || len(surface.texts) > 2000 {
		t.Errorf("%d calls and %d texts", surface.calls, len(surface.texts))
	}
}

func TestAProblemWithoutRoomsDrawsNoCells(t *testing.T) {
	p := &model.Problem{Week: model.DefaultWeek(), Courses: []model.Course{{Meetings: 1, Length: 1}}, Events: []model.Event{{}}}
	scene := sceneOf(p, model.NewTimetable(1))
	layout, view := weekOf(scene, laptop), Rect{W: laptop.Width, H: laptop.Height}
	if texts := draw(layout, scene, view).texts; texts != nil || layout.SpotAt(view, 200, 200).Exists() {
		t.Errorf("it drew %v", texts)
	}
}

func TestClassesWithNoRoomNeedNoRoomsToBeDrawn(t *testing.T) {
	p := &model.Problem{Week: model.DefaultWeek(), Courses: []model.Course{{Name: "Online", Meetings: 1, Length: 1, NoRoom: true}}, Events: []model.Event{{}}}
	scene := sceneOf(p, model.Timetable{{Room: model.None}})
	layout := weekOf(scene, laptop).Only(scene.Style.Rooms, Anchor{})
	texts := draw(layout, scene, layout.Restore(Rect{W: laptop.Width, H: laptop.Height}, Anchor{})).texts
	if !slices.Contains(texts, "Online") || !slices.Contains(texts, "No room") {
		t.Errorf("it drew %v", texts)
	}
}

func TestAShortenedNameKeepsItsNumber(t *testing.T) {
	for name, want := range map[string]string{"Lecture Theatre 12": "Lectu…12", "Großer Hörsaal": "Großer …", "R123456789": "R123456…"} {
		if got := shorten(name, 8); got != want {
			t.Errorf("%q became %q, want %q", name, got, want)
		}
	}
}

func BenchmarkDraw(b *testing.B) {
	scene := instance(b, 10_000, 250)
	layout := weekOf(scene, laptop)
	for b.Loop() {
		scene.Arrangement = scene.Style.Arrange(scene.Arrangement.Timetable, grid.Filter{})
		draw(layout, scene, Rect{W: laptop.Width, H: laptop.Height})
	}
}
