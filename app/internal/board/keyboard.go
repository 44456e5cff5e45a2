//go:build js && wasm

package board

import (
	"slices"
	"strings"
	"time"

	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver/model"
)

const keyHelp = "Arrow keys move about. Enter picks up and puts down. Escape puts back. " +
	"Delete takes out. P pins or unpins. N goes to the next of two in one place, or to the next time that starts there."

func (b *Board) listenToKeys() {
	document := webapi.Global("document")
	// A key that the board took does nothing more until it is let go. Enter, held
	// down, would otherwise accept the proposal that it has just opened.
	taken := ""
	b.listen(document, "keydown", func(e webapi.Value) {
		if b.visible() && b.onKey(e) {
			taken = e.Get("key").String()
			e.Call("preventDefault")
			b.refresh()
		} else if !e.Get("repeat").Truthy() {
			taken = ""
		}
	})
	b.listen(document, "keypress", func(e webapi.Value) {
		if e.Get("key").String() == taken {
			e.Call("preventDefault")
		}
	})
}

// onKey reports whether the key meant something to the board.
func (b *Board) onKey(e webapi.Value) bool {
	key, target := e.Get("key").String(), e.Get("target")
	switch command := e.Get("ctrlKey").Truthy() || e.Get("metaKey").Truthy(); {
	case closest(target, ".board-search").Truthy():
		return !command && b.onSearchKey(key)
	case !command && closest(target, ".rules-form").Truthy():
		return b.editor.OnKey(key, target)
	case key == "Escape":
		return b.escape()
	case closest(target, "input, textarea").Truthy() || e.Get("altKey").Truthy():
		return false
	case command:
		return b.onCommandKey(strings.ToLower(key), e.Get("shiftKey").Truthy())
	case key == "/" && !closest(target, "select").Truthy():
		b.focus(".board-search input")
		return true
	case b.painting() && closest(target, ".board-calendar").Truthy():
		return b.onStrokeKey(key, e.Get("shiftKey").Truthy())
	case closest(target, ".board-overview, .board-calendar").Truthy() && b.proposal == nil && len(b.style.Rooms) > 0:
		if event := dataOf(target, "event"); event != model.None && b.hold == nil {
			b.cursor.Day = time.Weekday(dataOf(target, "weekday"))
			b.selected, b.cursor = event, b.spotOf(event, b.timetable()[event])
		}
		return b.onViewKey(key)
	}
	return false
}

func (b *Board) onCommandKey(key string, shift bool) bool {
	switch {
	case key == "y" || key == "z" && shift:
		b.redo()
	case key == "z":
		b.undo()
	default:
		return false
	}
	return true
}

// escape backs out of one thing.
func (b *Board) escape() bool {
	switch {
	case b.pinMenu:
		b.pinMenu = false
		b.focus(".board-pin-menu > button")
	case b.form.stroke.from != b.form.stroke.to || b.form.stroke.byPointer:
		b.form.stroke = stroke{}
	case b.painting():
		b.closeForm()
	case b.hold != nil || b.proposal != nil:
		b.putBack()
		b.focus(".board-view")
	case b.selected != model.None || b.pointer.hover != model.None:
		b.selected, b.pointer = model.None, b.pointer.released()
	default:
		return false
	}
	return true
}

const pageStep = 9

// cursorSteps say how far right and down each key goes.
var cursorSteps = map[string][2]int{
	"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1},
	"PageUp": {0, -pageStep}, "PageDown": {0, pageStep}, "Home": {-far, 0}, "End": {far, 0},
}

func (b *Board) onViewKey(key string) bool {
	step, isStep := cursorSteps[key]
	switch key = strings.ToLower(key); {
	case isStep:
		b.moveCursor(step[0], step[1])
	case b.hold != nil && (key == "enter" || key == " ") && b.hand.place.Placed():
		b.drop(b.hand.place)
	case b.hold != nil && key == "n":
		b.nextTime()
	case b.selected == model.None || !b.onEventKey(key, b.selected):
		return false
	}
	b.pointer.byKeys, b.pointer.hover, b.pointer.header, b.pointer.closed = true, model.None, model.None, ""
	if b.proposal == nil {
		b.focus(".board-view")
	}
	return true
}

func (b *Board) onEventKey(key string, event int) bool {
	switch key {
	case "enter", " ":
		b.carry(event)
	case "delete", "backspace":
		b.takeOut(event)
	case "p":
		pinning := workspace.Unpinned
		if b.facts.pinnings[event] == workspace.Unpinned {
			pinning = workspace.PinBoth
		}
		b.pin([]int{event}, pinning)
	case "n":
		if here := b.eventsAtCursor(); len(here) > 0 {
			b.selected = here[(slices.Index(here, event)+1)%len(here)]
			b.say(b.describe(b.selected))
		}
	default:
		return false
	}
	return true
}
