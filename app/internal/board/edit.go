//go:build js && wasm

package board

import (
	"strings"

	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// message is the line under the timetable, which screen readers announce.
type message struct {
	text    string
	warning bool
}

func (b *Board) say(text string)  { b.message = message{text: text} }
func (b *Board) warn(text string) { b.message = message{text: text, warning: true} }

// editable reports whether the timetable may be changed now, and says why not.
func (b *Board) editable() bool {
	if b.facts.solving {
		b.warn("The search is running. Stop it to make changes.")
	}
	return !b.facts.solving
}

// pickUp reports whether the event is now held.
func (b *Board) pickUp(event int) bool {
	if !b.editable() || b.proposal != nil || len(b.loaded.Rooms) == 0 && !b.loaded.CourseOf(event).NoRoom {
		return false
	}
	from, name := b.Workspace.Timetable()[event], b.loaded.EventName(event)
	if b.facts.pinnings[event] == workspace.PinBoth && from.Placed() && b.facts.marks[event]&broken == 0 {
		b.selected = event
		b.warn(name + " is pinned. Unpin it to move it.")
		return false
	}
	b.hold, b.selected, b.asList, b.pointer.hover = b.Workspace.Hold(event), event, false, model.None
	b.takeInHand()
	b.say("Holding " + name + ": " + words.Count(len(b.hand.free), "free place") + ". Escape puts it back.")
	return true
}

// carry picks up an event without a drag: a click or Enter puts it down.
func (b *Board) carry(event int) {
	if !b.pickUp(event) {
		return
	}
	switch {
	case b.hold.From().Placed():
	case len(b.hand.free) > 0:
		b.aimAtPlace(b.hand.free[0])
	default:
		b.aimAtPlace(b.hold.BestRoom(0))
	}
	b.pointer.byKeys = true
	b.revealCursor()
	b.focus(".board-view")
}

func (b *Board) putBack() {
	b.hold, b.proposal, b.pointer = nil, nil, b.pointer.released()
	if b.selected != model.None {
		b.cursor = b.spotOf(b.selected, b.Workspace.Timetable()[b.selected])
	}
	b.say("Nothing was moved.")
}

func (b *Board) drop(place model.Place) {
	hold := b.hold
	_, possible := hold.Blockers(place)
	switch {
	case place == hold.From():
		b.putBack()
	case hold.Free(place):
		b.apply(b.Workspace.Plan(diagnose.Move{Event: hold.Event, To: place}))
	case possible:
		b.propose(place)
	default:
		b.refuse(place, b.outcome(place))
	}
}

// refuse says why the held event cannot go to a place. One held by keyboard stays held.
func (b *Board) refuse(place model.Place, reasons []string) {
	event := b.hold.Event
	if !b.pointer.byKeys {
		b.putBack()
	}
	b.warn(b.loaded.EventName(event) + " cannot go to " + b.where(event, place) + ". " + strings.Join(reasons, " "))
}

func (b *Board) takeOut(event int) {
	switch {
	case !b.editable():
	case !b.Workspace.Timetable()[event].Placed():
		b.putBack()
	case b.facts.pinnings[event] != workspace.Unpinned:
		b.putBack()
		b.warn(b.loaded.EventName(event) + " is pinned. Unpin it to take it out.")
	default:
		b.apply(b.Workspace.Plan(diagnose.Move{Event: event, To: model.Nowhere()}))
		b.tab = automaticTab
	}
}

func (b *Board) apply(plan workspace.Plan) {
	if len(plan.Events) == 0 {
		return
	}
	event, before := plan.Events[0], b.Workspace.Score()
	b.Workspace.Apply(plan)
	text := b.loaded.EventName(event) + " is now unplaced"
	if place := plan.Timetable[event]; place.Placed() {
		b.cursor, text = b.spotOf(event, place), b.loaded.EventName(event)+" is now at "+b.where(event, place)
		b.uncover(event)
	}
	if others := len(plan.Events) - 1; others > 0 {
		text += ", with " + words.Count(others, "other change")
	}
	b.selected = event
	b.say(text + ". " + b.effect(before, plan.Score))
}

func (b *Board) pin(events []int, pinning workspace.Pinning) {
	if !b.editable() {
		return
	}
	what := words.Count(b.Workspace.Pin(events, pinning), words.EventNoun(b.loaded))
	if pinning == workspace.Unpinned {
		b.say("Unpinned " + what + ".")
		return
	}
	b.say("Pinned the " + pinNames[pinning] + " of " + what + ".")
}

func (b *Board) undo() {
	if label := b.Workspace.UndoLabel(); label != "" {
		b.Workspace.Undo()
		b.say("Undone: " + label + ".")
	}
}

func (b *Board) redo() {
	if label := b.Workspace.RedoLabel(); label != "" {
		b.Workspace.Redo()
		b.say("Redone: " + label + ".")
	}
}

// choose selects an event, and brings it into sight.
func (b *Board) choose(event int) {
	b.selected, b.cursor, b.hold = event, b.spotOf(event, b.timetable()[event]), nil
	b.uncover(event)
	b.say(b.describe(event))
	b.revealCursor()
}
