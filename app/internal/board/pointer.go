//go:build js && wasm

package board

import (
	"time"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver/model"
)

// dragDistance is how far, in pixels, a press moves before it is a drag.
const dragDistance = 5

// pointer is the state of the mouse, pen or finger.
type pointer struct {
	x, y   int
	inside bool
	// byKeys is set from a key press until the pointer next moves.
	byKeys bool
	// hover is the event that is pointed at, and pressed the one under a press, or None.
	hover, pressed int
	// header is the room whose name is pointed at, or None.
	header int
	// closed says when the room that is pointed at is closed, if it is closed there.
	closed         string
	pressX, pressY int
	down, dragging bool
	// overSide is set while a held event is over the side panel, which takes it out.
	overSide bool
}

// released forgets the press, and any event, which may be gone.
func (p pointer) released() pointer {
	return pointer{x: p.x, y: p.y, inside: p.inside, byKeys: p.byKeys, hover: model.None, pressed: model.None, header: model.None}
}

// target is what lies under the pointer. Its parts are None or zero if they do not apply.
type target struct {
	event int
	spot  grid.Spot
	// cell is one of the held event's, which the spot gives a room.
	cell int
	// header is a room whose name is pointed at.
	header int
	// day is the weekday of a day's button, and choice the slot of a line of the menu of times.
	day, choice      int
	overview, inSide bool
}

func (b *Board) listenToPointer() {
	root := b.root()
	b.listen(root, "pointerdown", b.onPointerDown)
	b.listen(root, "pointermove", b.onPointerMove)
	b.listen(root, "pointerup", b.onPointerUp)
	b.listen(root, "pointercancel", func(webapi.Value) {
		if b.pointer.dragging {
			b.putBack()
		}
		b.pointer = b.pointer.released()
		b.refresh()
	})
	b.listen(root, "pointerleave", func(e webapi.Value) {
		if root.Call("isSameNode", e.Get("target")).Truthy() {
			b.pointer.inside, b.pointer.hover, b.pointer.header, b.pointer.closed = false, model.None, model.None, ""
			b.Update()
		}
	})
}

func (b *Board) track(e webapi.Value) {
	p := &b.pointer
	p.x, p.y, p.inside, p.byKeys = e.Get("clientX").Int(), e.Get("clientY").Int(), true, false
}

func (b *Board) target() target {
	element := webapi.Self().Get("document").Call("elementFromPoint", b.pointer.x, b.pointer.y)
	at := target{event: model.None, cell: model.None, header: model.None, day: model.None, choice: model.None}
	if scroller := closest(element, ".board-overview"); scroller.Truthy() {
		s, box := &b.stage, scroller.Call("getBoundingClientRect")
		if x, y := b.pointer.x-box.Get("left").Int(), b.pointer.y-box.Get("top").Int(); s.scene != nil && b.laidOut() {
			at.event, at.spot = s.scene.EventAt(s.layout, s.view, x, y), s.layout.SpotAt(s.view, x, y)
			at.header, at.overview = s.layout.RoomAt(s.view, x, y), true
		}
		if b.hold != nil && at.spot.Exists() {
			at.cell = b.hand.Near(at.spot.Period)
		}
		return at
	}
	at.inSide, at.day, at.choice = closest(element, ".board-side").Truthy(), dataOf(element, "day"), dataOf(element, "choice")
	if event := dataOf(element, "event"); event < len(b.loaded.Events) {
		at.event = event
	}
	if cell := dataOf(element, "slot"); b.hold != nil && cell < len(b.hand.Cells) {
		at.cell = cell
	}
	return at
}

func (b *Board) onPointerDown(e webapi.Value) {
	if e.Get("button").Int() != 0 || !e.Get("isPrimary").Truthy() {
		return
	}
	b.track(e)
	p := &b.pointer
	p.down, p.pressed, p.pressX, p.pressY = true, b.target().event, p.x, p.y
}

func (b *Board) onPointerMove(e webapi.Value) {
	p := &b.pointer
	// Browsers also report a move when the page changes under a pointer at rest.
	if !e.Get("isPrimary").Truthy() || p.byKeys && p.x == e.Get("clientX").Int() && p.y == e.Get("clientY").Int() {
		return
	}
	b.track(e)
	far := max(p.x-p.pressX, p.pressX-p.x, p.y-p.pressY, p.pressY-p.y) >= dragDistance
	if event := p.pressed; event != model.None && far && b.hold == nil && e.Get("buttons").Int() != 0 {
		p.pressed, p.down = model.None, false
		if p.dragging = b.pickUp(event); p.dragging {
			b.root().Call("setPointerCapture", e.Get("pointerId"))
		}
		b.refresh()
	}
	if p.dragging {
		b.repaint()
	}
	b.pointAgain()
}

// pointAgain follows what is under the pointer, after either of them has moved.
func (b *Board) pointAgain() {
	p := &b.pointer
	if !p.inside || p.byKeys {
		return
	}
	at := b.target()
	b.moveTip(p.x, p.y)
	switch overSide := at.inSide && p.dragging; {
	case b.hold == nil:
		if closed := when(at.event == model.None, b.closedWords(at.spot)); at.event != p.hover || at.header != p.header || closed != p.closed {
			p.hover, p.header, p.closed = at.event, at.header, closed
			b.Update()
		}
	case b.hand.asking:
		if at.choice != model.None && b.preferSlot(at.choice) {
			b.refresh()
		}
	case p.dragging && at.day != model.None && b.showDay(time.Weekday(at.day)):
		b.refresh()
	case !b.aimsAt(at.cell, at.spot.Room) || overSide != p.overSide:
		b.aimAt(at.cell, at.spot.Room)
		p.overSide = overSide
		b.refresh()
	}
}

func (b *Board) onPointerUp(e webapi.Value) {
	if !b.pointer.down && !b.pointer.dragging || !e.Get("isPrimary").Truthy() {
		return
	}
	b.track(e)
	at, dragging := b.target(), b.pointer.dragging
	b.pointer = b.pointer.released()
	switch {
	case b.hold != nil && b.hand.asking:
		if at.choice != model.None {
			return
		}
		b.putBack()
	case b.hold != nil && at.cell != model.None:
		b.letGo(at.cell, at.spot.Room)
	case b.hold != nil && at.spot.Exists():
		name := b.loaded.EventName(b.hold.Event)
		b.putBack()
		b.warn(name + " cannot start then. Its own times are the coloured cells.")
	case b.hold != nil && dragging && at.inSide:
		b.takeOut(b.hold.Event)
	case b.hold != nil && dragging:
		b.putBack()
	case at.header != model.None:
		b.show(workspace.Subject{Kind: workspace.Room, Index: at.header})
	case at.overview && b.proposal == nil:
		b.pick(at.event, at.spot)
	default:
		// A click follows, and must find its element as it was.
		return
	}
	b.refresh()
}

// scrollUnderPointer scrolls the view while a drag rests on its headers or its far edges.
func (b *Board) scrollUnderPointer() {
	const edge, speed = 24, 12
	p := &b.pointer
	if !p.dragging {
		return
	}
	view := b.find(".board-view")
	box := view.Call("getBoundingClientRect")
	x, y := p.x-box.Get("left").Int(), p.y-box.Get("top").Int()
	width, height := box.Get("width").Int(), box.Get("height").Int()
	if x < 0 || x > width || y < -edge || y > height+edge {
		return
	}
	scroll := func(property string, position, size int) {
		step := 0
		if position < 2*edge {
			step = -speed
		} else if position > size-edge {
			step = speed
		}
		// The scroll event asks for the next frame, so this stops at the end of the sheet.
		if step != 0 {
			view.Set(property, view.Get(property).Int()+step)
		}
	}
	scroll("scrollLeft", x, width)
	scroll("scrollTop", y, height)
}
