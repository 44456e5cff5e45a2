//go:build js && wasm

package board

import (
	"slices"
	"time"

	"github.com/maxence-charriere/go-app/v9/pkg/app"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/board/overview"
	"slotwise/internal/bridge/webapi"
	"slotwise/internal/words"
	"slotwise/solver/model"
)

// stage is the overview's canvas and what was last painted on it.
type stage struct {
	onFrame webapi.Value
	// frame is the request for the next animation frame, or 0.
	frame int
	// panelsDue gives a run's next frame to the panels, and the one after to the canvas.
	panelsDue bool
	// reveal scrolls the cursor into sight at the next paint.
	reveal bool
	// scrolled is set if view may be out of date.
	scrolled bool

	canvas  *canvas
	palette *overview.Palette
	rem     float64

	// calm is the media query for reduced motion, and calmlyShown when a run was last shown under it.
	calm        webapi.Value
	calmlyShown time.Time

	arrangement *grid.Arrangement
	fitting     fitting
	layout      *overview.Layout
	view        overview.Rect
	scene       *overview.Scene
}

func (b *Board) overview() app.UI {
	p := b.problem()
	label := "All rooms: " + words.Count(len(p.Rooms), "room") + " by " + words.Count(len(p.Week), "period")
	if b.style.ByClock {
		label = "All rooms: " + words.Count(len(p.Rooms), "room") + " by day and hour"
	}
	return app.Div().Class("board-view", "board-overview").TabIndex(0).
		Role("application").Aria("label", label).Aria("describedby", "board-keys").Body(
		app.Div().Class("board-sheet").Body(
			app.Canvas().Role("img").Aria("label", "Grid of the timetable. The List button shows the same as a table."),
		),
	)
}

func (b *Board) mountStage() {
	window := webapi.Self()
	restyle := func(webapi.Value) { b.stage.palette = nil; b.repaint() }
	b.stage.calm = window.Call("matchMedia", "(prefers-reduced-motion: reduce)")
	b.stage.onFrame = b.callback(func(webapi.Value) {
		// Only what follows the user's hand is worth adding to the frame's own layout and painting.
		switch {
		case b.hold != nil || b.stage.scene != nil && !b.stage.scene.Fleeting && !b.facts.solving && !b.stage.canvas.unfinished:
			b.onFrame()
		case b.facts.solving && b.stage.panelsDue:
			b.nextTask(b.panelsFirst)
		case b.facts.solving:
			b.nextTask(b.arrangeAhead)
		default:
			b.nextTask(b.onFrame)
		}
	})
	b.listen(window.Call("matchMedia", "(prefers-color-scheme: dark)"), "change", restyle)
	b.listen(b.find(".board-main"), "scroll", func(webapi.Value) { b.stage.scrolled = true; b.repaint() })
	observer := window.Get("ResizeObserver").New(b.callback(restyle))
	observer.Call("observe", b.find(".board-main"))
	b.onDismount(func() {
		observer.Call("disconnect")
		window.Call("cancelAnimationFrame", b.stage.frame)
	})
	b.repaint()
}

// repaint asks for the canvas to be painted at the next frame.
func (b *Board) repaint() {
	if b.ctx != nil && b.stage.frame == 0 {
		b.stage.frame = webapi.Self().Call("requestAnimationFrame", b.stage.onFrame).Int()
	}
}

// panelsFirst keeps the canvas out of the frame that lays out the panels. The browser does both in one task.
func (b *Board) panelsFirst() {
	b.Update()
	b.later(func() { b.stage.frame = 0; b.repaint() })
}

// arrangeAhead sets out a run's timetable in a task before the one that paints it.
func (b *Board) arrangeAhead() {
	if b.ctx == nil {
		return
	}
	if b.showsOverview() && b.laidOut() {
		b.fittingFor(b.stage.layout.Frame)
	}
	b.nextTask(b.onFrame)
}

func (b *Board) onFrame() {
	b.stage.frame = 0
	b.scrollUnderPointer()
	if !b.showsOverview() || !b.steady() && !b.visible() {
		return
	}
	element := b.find(".board-overview canvas")
	if !element.Truthy() {
		// The render that makes it has yet to come.
		b.repaint()
		return
	}
	b.paint(element)
	b.pointAgain()
}

// steady reports whether a run's frame can use the measurements of the last.
// Taking them again would make the browser lay out the page in the same task.
func (b *Board) steady() bool {
	s := &b.stage
	// Any change of size, which hiding is too, drops the palette.
	return b.facts.solving && s.palette != nil && !s.scrolled && b.laidOut() && b.fittingFor(s.layout.Frame).same(s.fitting)
}

func (b *Board) paint(element webapi.Value) {
	s := &b.stage
	if s.canvas == nil || !element.Call("isSameNode", s.canvas.element).Truthy() {
		s.canvas, s.layout = newCanvas(element), nil
	}
	scroller := closest(element, ".board-overview")
	if !b.steady() {
		b.measure(scroller)
	}
	s.scene = b.scene()
	if cell := b.cursorCell(); s.reveal && cell.W > 0 {
		s.view = s.layout.Reveal(s.view, cell)
		scroller.Call("scrollTo", s.view.X, s.view.Y)
		origin := scroller.Call("getBoundingClientRect")
		b.moveTip(origin.Get("left").Int()+cell.X+cell.W/2-s.view.X, origin.Get("top").Int()+cell.Y+cell.H/2-s.view.Y)
	}
	s.reveal = false
	if err := s.canvas.begin(s.view.W, s.view.H); err != nil {
		b.asList = true
		b.warn("This browser cannot draw the grid, so the timetable is shown as a list.")
		b.Update()
		return
	}
	overview.Draw(s.canvas, s.palette, s.layout, s.scene, s.view)
	if s.canvas.unfinished {
		b.repaint()
	}
}

func (b *Board) measure(scroller webapi.Value) {
	s := &b.stage
	if s.palette == nil {
		s.readStyle()
	}
	b.layOut(scroller)
	s.view = overview.Rect{X: scroller.Get("scrollLeft").Int(), Y: scroller.Get("scrollTop").Int(), W: s.layout.Width, H: s.layout.Height}
	s.scrolled = false
}

func (s *stage) readStyle() {
	window := webapi.Self()
	style := window.Call("getComputedStyle", s.canvas.element)
	palette := overview.NewPalette(func(name string) string { return style.Call("getPropertyValue", name).String() })
	size := window.Call("getComputedStyle", window.Get("document").Get("documentElement")).Get("fontSize")
	palette.Stretch = s.canvas.ems(overview.Specimen, palette.Font) / overview.SpecimenWidth()
	s.palette, s.rem = &palette, number(size)
}

// cursorCell is the rectangle of the cursor, or of the whole of a held event there.
func (b *Board) cursorCell() overview.Rect {
	for _, spot := range b.cursorSpots() {
		if spot.Day == b.cursor.Day {
			return b.stage.layout.Cell(spot)
		}
	}
	return overview.Rect{}
}

func (b *Board) scene() *overview.Scene {
	scene := &overview.Scene{
		Style: b.style, Arrangement: b.arrangement(), Rooms: b.problem().Rooms, Marks: b.marks(),
		Selected: b.selected, Fleeting: b.facts.solving,
	}
	if b.hold != nil || b.pointer.byKeys {
		scene.Cursor = b.cursorSpots()
	}
	switch {
	case b.hold != nil:
		scene.Verdict, scene.Targets = b.cellVerdict, b.hand.Cells
	case b.facts.solving && b.stage.scene != nil && !b.stage.calm.Get("matches").Truthy():
		scene.Marks = markMoves(scene, b.stage.scene.Arrangement.Timetable)
	}
	return scene
}

// marks are the signs on each event of the timetable on show.
func (b *Board) marks() []overview.Mark {
	if b.proposal == nil {
		return b.facts.marks
	}
	marks := slices.Clone(b.facts.marks)
	for event := range marks {
		marks[event] &^= overview.Changed
	}
	for _, event := range b.proposal.plan().Events {
		marks[event] = marks[event]&overview.Pinned | overview.Changed
	}
	return marks
}

// markMoves outlines what moved since the last paint. When much did, that is
// plain to see, and outlines on everything would only flash.
func markMoves(scene *overview.Scene, last model.Timetable) []overview.Mark {
	if len(last) != len(scene.Arrangement.Timetable) {
		return scene.Marks
	}
	moved := last.Moved(scene.Arrangement.Timetable)
	if len(moved) > len(last)/4 {
		return scene.Marks
	}
	marks := slices.Clone(scene.Marks)
	for _, event := range moved {
		marks[event] |= overview.Changed
	}
	return marks
}

// revealCursor scrolls the view to the cursor, and puts the tip beside it.
func (b *Board) revealCursor() {
	if b.stage.reveal = b.showsOverview(); b.stage.reveal && b.cursor.Exists() {
		b.showDay(b.cursor.Day)
	}
	b.afterRender(".board-calendar .cursor", func(cell webapi.Value) {
		cell.Call("scrollIntoView", map[string]any{"block": "nearest", "inline": "nearest"})
		box := cell.Call("getBoundingClientRect")
		b.moveTip(box.Get("right").Int()-box.Get("width").Int()/4, box.Get("top").Int()+box.Get("height").Int()/2)
	})
}
