package workspace

import (
	"slices"

	"slotwise/internal/words"
	"slotwise/solver/model"
)

// Pinning says which parts of an event's place are fixed.
type Pinning uint8

// The pinnings.
const (
	Unpinned Pinning = iota
	PinTime
	PinRoom
	PinBoth = PinTime | PinRoom
)

// Pinnings returns the pinning of every event.
func Pinnings(p *model.Problem) []Pinning {
	pinnings := make([]Pinning, len(p.Events))
	for _, pin := range p.Pins {
		if pin.Slot != model.None {
			pinnings[pin.Event] |= PinTime
		}
		if pin.Room != model.None {
			pinnings[pin.Event] |= PinRoom
		}
	}
	return pinnings
}

// Pin fixes events where they are now, or frees them, as one step, and returns
// how many it applied to. An event with no place can only be freed, and one
// with no room has none to pin.
func (w *Workspace) Pin(events []int, pinning Pinning) int {
	p, t := w.now.problem, w.now.timetable
	chosen := make([]bool, len(t))
	var added []model.Pin
	for _, event := range events {
		chosen[event] = pinning == Unpinned || t[event].Placed() && (pinning != PinRoom || t[event].Room != model.None)
		if pinning != Unpinned && chosen[event] {
			added = append(added, pinAt(event, t[event], pinning))
		}
	}
	kept := slices.DeleteFunc(slices.Clone(p.Pins), func(pin model.Pin) bool { return chosen[pin.Event] })
	verb, count := "Pin ", len(added)
	if pinning == Unpinned {
		verb, count = "Unpin ", len(p.Pins)-len(kept)
	}
	pins := slices.Concat(kept, added)
	slices.SortFunc(pins, func(a, b model.Pin) int { return a.Event - b.Event })
	if !slices.Equal(pins, p.Pins) {
		what := words.Count(count, words.EventNoun(p))
		if len(events) == 1 {
			what = p.EventName(events[0])
		}
		w.editProblem(verb+what, func(p *model.Problem) { p.Pins = pins })
	}
	return count
}

func pinAt(event int, place model.Place, pinning Pinning) model.Pin {
	pin := model.Pin{Event: event, Slot: model.None, Room: model.None}
	if pinning&PinTime != 0 {
		pin.Slot = place.Slot
	}
	if pinning&PinRoom != 0 {
		pin.Room = place.Room
	}
	return pin
}
