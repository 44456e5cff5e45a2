//go:build js && wasm

package board

import (
	"fmt"
	"slices"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/board/overview"
	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver/model"
)

// fitting is what the overview's layout is made from.
type fitting struct {
	setting
	rows []grid.Row
	// opening and weekFits depend on the style and the width alone.
	opening  model.DaySet
	weekFits bool
}

type setting struct {
	style  *overview.Style
	frame  overview.Frame
	days   model.DaySet
	filter grid.Filter
	hold   *workspace.Hold
}

func (f fitting) same(other fitting) bool {
	return f.setting == other.setting && slices.Equal(f.rows, other.rows)
}

// laidOut reports whether the overview has a layout, and it is of the present problem.
func (b *Board) laidOut() bool { return b.stage.layout != nil && b.stage.fitting.style == b.style }

// arrangement is the timetable on show, room by room.
func (b *Board) arrangement() *grid.Arrangement {
	a, t := b.stage.arrangement, b.timetable()
	// Timetables are never changed in place.
	if a == nil || a.Grid != b.style.Grid || a.Filter != b.filter || len(t) > 0 && &t[0] != &a.Timetable[0] {
		b.stage.arrangement = b.style.Arrange(t, b.filter)
	}
	return b.stage.arrangement
}

func (b *Board) fittingFor(frame overview.Frame) fitting {
	last, next := b.stage.fitting, b.stage.fitting
	frame.Zoom = b.zoom
	next.setting = setting{b.style, frame, b.shownDays(), b.filter, b.hold}
	next.rows = b.arrangement().Rows(next.days)
	// A schedule hardly changes during a run, and has its rows in an order of their own.
	if b.facts.solving && !b.isSchedule() && last.style == next.style && last.days == next.days && last.filter == next.filter {
		next.rows = grid.Widest(last.rows, next.rows)
	}
	return next
}

// layOut fits the grid to its scroller. It takes two turns when that makes a scroll bar come or go.
func (b *Board) layOut(scroller webapi.Value) {
	s := &b.stage
	before := s.fitting
	// The opening days ignore the scroll bar, which may come and go with them.
	whole := overview.Frame{Width: scroller.Get("offsetWidth").Int(), Rem: s.rem}
	s.fitting.opening, s.fitting.weekFits = overview.OpeningDays(b.style, whole), overview.WeekFits(b.style, whole)
	var anchor overview.Anchor
	for turn := range 2 {
		next := b.fittingFor(overview.Frame{Width: scroller.Get("clientWidth").Int(), Height: scroller.Get("clientHeight").Int(), Rem: s.rem})
		if s.layout != nil && next.same(s.fitting) {
			break
		}
		if turn == 0 {
			anchor = b.anchor(next)
		}
		b.useFitting(scroller, next, anchor)
	}
	// The bar above the grid tells of all these.
	if now := s.fitting; now.days != before.days || now.weekFits != before.weekFits || len(now.rows) != len(before.rows) || now.hold != before.hold {
		b.Update()
	}
}

// anchor is the row that should stay where it is: the cursor's, if it is in sight.
func (b *Board) anchor(next fitting) overview.Anchor {
	s := &b.stage
	if !b.laidOut() || !b.cursor.Exists() || next.filter != s.fitting.filter {
		return overview.Anchor{}
	}
	room := b.cursor.Room
	if b.hold != nil && b.hold != s.fitting.hold {
		// The pointer may have left the row in the very move that lifted the class.
		if room = b.hold.From().Room; !b.hold.From().Placed() || !b.pointer.dragging {
			return overview.Anchor{}
		}
	}
	return s.layout.Anchor(s.view, room)
}

func (b *Board) useFitting(scroller webapi.Value, next fitting, anchor overview.Anchor) {
	s := &b.stage
	refiltered, gathered := next.filter.Building != s.fitting.filter.Building || next.filter.Department != s.fitting.filter.Department, false
	s.fitting, s.layout = next, overview.NewLayout(b.style, next.days, next.rows, next.frame)
	// A held class's few rooms would be lost among many, or hidden by a filter.
	if b.hold != nil && !b.loaded.Numbered && (s.layout.Overflows() || len(next.rows) < len(b.style.Rooms)) {
		s.layout, gathered = s.layout.Only(b.hand.rooms, anchor), true
	}
	width, height := s.layout.Size()
	resize(s.canvas.element.Get("parentElement"), width, height)
	resize(s.canvas.element, next.frame.Width, next.frame.Height)
	// A finger drags a class where there is nothing to scroll.
	scroller.Get("style").Set("touchAction", when(width <= next.frame.Width && height <= next.frame.Height, "pinch-zoom"))
	if anchor.Size > 0 || refiltered || gathered {
		view := s.layout.Restore(s.view, anchor)
		scroller.Call("scrollTo", view.X, view.Y)
	}
}

func resize(element webapi.Value, width, height int) {
	element.Get("style").Set("cssText", fmt.Sprintf("width:%dpx;height:%dpx", width, height))
}
