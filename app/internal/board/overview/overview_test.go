package overview

import (
	"slices"
	"testing"

	"slotwise/solver/generate"
	"slotwise/solver/model"
)

var laptop = Frame{Width: 1060, Height: 560, Rem: 14}

// recorder is a surface that keeps its text and counts its other calls.
type recorder struct {
	texts []string
	calls int
}

func (r *recorder) Fill(_, _ string)              { r.calls++ }
func (r *recorder) Stroke(_, _ string)            { r.calls++ }
func (r *recorder) Pen(_, _, _ string)            { r.calls++ }
func (r *recorder) Text(text string, _, _, _ int) { r.texts = append(r.texts, text) }

func sceneOf(p *model.Problem, t model.Timetable) *Scene {
	return &Scene{Problem: p, Timetable: t, Style: NewStyle(p), Marks: make([]Mark, len(t)), Selected: model.None, Cursor: model.Nowhere()}
}

func draw(layout *Layout, scene *Scene, view Rect) *recorder {
	surface, palette := &recorder{}, NewPalette(func(name string) string { return name })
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
	p, planted, err := generate.University(generate.UniversityOptions{Meetings: 120, Rooms: 8, Students: 200, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	scene := sceneOf(p, planted)
	for _, frame := range []Frame{laptop, {Width: 400, Height: 300, Rem: 14, Large: true}} {
		layout := NewLayout(p, frame)
		if layout.RoomsAcross != (frame == laptop) {
			t.Errorf("in %v, rooms across is %v", frame, layout.RoomsAcross)
		}
		for event, place := range planted {
			box := scene.Box(layout, event)
			view := layout.Reveal(Rect{W: frame.Width, H: frame.Height}, box)
			x, y := box.X-view.X, box.Y-view.Y
			if layout.PlaceAt(view, x, y) != place || scene.EventAt(layout, view, x, y) != event {
				t.Fatalf("in %v, event %d at %v is not at the corner of %v", frame, event, place, box)
			}
		}
	}
}

func TestEventsThatOverlapGetLanesOfTheirOwn(t *testing.T) {
	p := &model.Problem{Week: model.DefaultWeek(), Rooms: make([]model.Room, 1)}
	var timetable model.Timetable
	// The last two would overlap if Monday's last class ran on into Tuesday.
	for _, span := range [][2]int{{0, 2}, {0, 1}, {1, 1}, {8, 2}, {9, 1}} {
		p.Courses = append(p.Courses, model.Course{Meetings: 1, Length: span[1]})
		timetable = append(timetable, model.Place{Slot: span[0]})
	}
	p.Events = model.EventsOf(p.Courses)
	if got, want := RoomLanes(p, timetable), []Lane{{0, 2}, {1, 2}, {1, 2}, {0, 1}, {0, 1}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestEveryEventInSightIsNamedAndBothOfAClash(t *testing.T) {
	scene := instance(t, 200, 6)
	scene.Timetable[1] = scene.Timetable[0]
	scene.Lanes = RoomLanes(scene.Problem, scene.Timetable)
	texts := draw(NewLayout(scene.Problem, laptop), scene, Rect{W: laptop.Width, H: laptop.Height}).texts
	for _, label := range scene.Style.Labels {
		if !slices.Contains(texts, label) {
			t.Errorf("event %s is not named", label)
		}
	}
}

func TestCallsDependOnTheViewAndNotOnTheProblem(t *testing.T) {
	scene := instance(t, 10_000, 250)
	surface := draw(NewLayout(scene.Problem, laptop), scene, Rect{Y: 1500, W: laptop.Width, H: laptop.Height})
	if surface.calls > 30 || len(surface.texts) > 2000 {
		t.Errorf("%d calls and %d texts", surface.calls, len(surface.texts))
	}
}

func TestAProblemWithoutRoomsDrawsNoCells(t *testing.T) {
	p := &model.Problem{Week: model.DefaultWeek(), Courses: []model.Course{{Meetings: 1, Length: 1}}, Events: []model.Event{{}}}
	layout, view := NewLayout(p, laptop), Rect{W: laptop.Width, H: laptop.Height}
	if texts := draw(layout, sceneOf(p, model.NewTimetable(1)), view).texts; texts != nil || layout.PlaceAt(view, 200, 200).Placed() {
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
	layout := NewLayout(scene.Problem, laptop)
	for b.Loop() {
		draw(layout, scene, Rect{W: laptop.Width, H: laptop.Height})
	}
}
