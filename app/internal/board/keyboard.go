//go:build js && wasm

package board

import (
	"slices"
	"strings"

	"slotwise/app/internal/workspace"
	"slotwise/internal/bridge/webapi"
	"slotwise/solver/model"
)

const keyHelp = "Arrow keys move about. Enter picks up and puts down. Escape puts back. " +
	"Delete takes out. P pins or unpins. N goes to the next of two in one place."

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
	case key == "Escape":
		return b.escape()
	case closest(target, "input, textarea").Truthy() || e.Get("altKey").Truthy():
		return false
	case command:
		return b.onCommandKey(strings.ToLower(key), e.Get("shiftKey").Truthy())
	case key == "/" && !closest(target, "select").Truthy():
		b.focus(".board-search input")
		return true
	case closest(target, ".board-overview, .board-calendar").Truthy() && b.proposal == nil && len(b.loaded.Rooms) > 0:
		if event := dataOf(target, "event"); event != model.None && b.hold == nil {
			b.selected, b.cursor = event, b.timetable()[event]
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

func (b *Board) onViewKey(key string) bool {
	const page, far = 9, 1 << 20
	steps := map[string][2]int{
		"ArrowLeft": {-1, 0}, "ArrowRight": {1, 0}, "ArrowUp": {0, -1}, "ArrowDown": {0, 1},
		"PageUp": {0, -page}, "PageDown": {0, page}, "Home": {-far, 0}, "End": {far, 0},
	}
	step, isStep := steps[key]
	switch key = strings.ToLower(key); {
	case isStep:
		b.moveCursor(b.stepFromCursor(step[0], step[1]))
	case b.hold != nil && (key == "enter" || key == " ") && b.cursor.Placed():
		b.drop(b.cursor)
	case b.selected == model.None || !b.onEventKey(key, b.selected):
		return false
	}
	b.pointer.byKeys, b.pointer.hover, b.pointer.header = true, model.None, model.None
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
		if here := b.eventsAtCursor(); len(here) > 0 && b.hold == nil {
			b.selected = here[(slices.Index(here, event)+1)%len(here)]
			b.say(b.describe(b.selected))
		}
	default:
		return false
	}
	return true
}

// stepFromCursor returns the place some cells away, or the first place if there is no cursor.
func (b *Board) stepFromCursor(right, down int) model.Place {
	from, week := b.cursor, b.loaded.Week
	if !from.Placed() {
		from, right, down = model.Place{}, 0, 0
	}
	if b.showsOverview() {
		if b.stage.layout == nil || b.stage.laidOut != b.loaded {
			return from
		}
		return b.stage.layout.Step(from, right, down)
	}
	days := week.Days()
	index := slices.IndexFunc(days, func(day model.Day) bool { return day.Weekday == week[from.Slot].Day })
	day := days[min(max(index+right, 0), len(days)-1)]
	return b.placeInCalendar(day.First + min(max(from.Slot-days[index].First+down, 0), day.Periods-1))
}

// moveCursor goes to a place, and says what is there.
func (b *Board) moveCursor(place model.Place) {
	b.cursor = place
	b.revealCursor()
	if b.hold != nil {
		b.say(b.where(place) + ". " + strings.Join(b.outcome(place), " "))
		return
	}
	here := b.eventsAtCursor()
	if len(here) == 0 {
		b.selected = model.None
		b.say(b.describeEmpty(place))
		return
	}
	b.selected = here[0]
	b.say(b.describe(here[0]) + when(len(here) > 1, " More share this place: press N."))
}

func (b *Board) eventsAtCursor() []int {
	p, t := b.problem(), b.timetable()
	return slices.DeleteFunc(b.Workspace.EventsOf(b.view, t), func(event int) bool {
		start := t[event].Slot
		return !t[event].Placed() || b.cursor.Slot < start || b.cursor.Slot >= start+p.CourseOf(event).Length ||
			b.showsOverview() && t[event].Room != b.cursor.Room
	})
}
