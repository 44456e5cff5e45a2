//go:build js && wasm

package board

import (
	"cmp"
	"slices"

	"slotwise/app/internal/board/grid"
	"slotwise/app/internal/board/overview"
	"slotwise/app/internal/workspace"
	"slotwise/internal/words"
	"slotwise/solver/diagnose"
	"slotwise/solver/model"
)

// hand is where the held event may go, and where it is aimed.
type hand struct {
	grid.Targets
	// rooms are those that suit it, with the one that it is in.
	rooms []int
	free  []model.Place
	// met holds the obstacles that stand anywhere in its way.
	met map[diagnose.Obstacle]bool

	// cell is None, and place is Nowhere, while it is aimed at nothing.
	cell  int
	place model.Place
	// decided is set once the user has picked among the cell's times, and asking while a menu offers them.
	decided, asking bool

	verdicts  map[model.Place]overview.Verdict
	bestRooms map[int]model.Place
}

// takeInHand works out the hand for a new hold.
func (b *Board) takeInHand() {
	p, event, from := b.problem(), b.hold.Event, b.hold.From()
	b.hand = hand{
		Targets: b.style.Targets(event), free: b.hold.FreePlaces(), met: map[diagnose.Obstacle]bool{},
		verdicts: map[model.Place]overview.Verdict{}, bestRooms: map[int]model.Place{},
	}
	suited := p.Judge().Rooms(p.Events[event].Course)
	for _, room := range b.style.Rooms {
		suits := slices.Contains(suited, room)
		if suits || len(suited) == 0 || from.Placed() && room == from.Room {
			b.hand.rooms = append(b.hand.rooms, room)
		}
		for slot := 0; slot < p.Slots(event) && (suits || slot == 0); slot++ {
			b.hand.met[b.hold.Obstacle(model.Place{Slot: slot, Room: room})] = true
		}
	}
	b.aimAtPlace(from)
}

// choosesRoom reports whether the view leaves the held event's room to the board.
func (b *Board) choosesRoom() bool { return !b.showsOverview() && b.view.Kind != workspace.Room }

// placeAt gives a slot its room: the overview's, the calendar's own, or the best for the held event.
func (b *Board) placeAt(slot, room int) model.Place {
	switch {
	case b.showsOverview():
		return model.Place{Slot: slot, Room: room}
	case !b.choosesRoom():
		return model.Place{Slot: slot, Room: b.view.Index}
	}
	if _, known := b.hand.bestRooms[slot]; !known {
		b.hand.bestRooms[slot] = b.hold.BestRoom(slot)
	}
	return b.hand.bestRooms[slot]
}

// placesIn lists a cell's places, the best first. It leaves out those that are ruled out, unless all are.
func (b *Board) placesIn(cell, room int) []model.Place {
	var places []model.Place
	for _, slot := range b.hand.Slots[cell] {
		places = append(places, b.placeAt(slot, room))
	}
	if len(places) == 1 {
		return places
	}
	rank := func(place model.Place) (state overview.State, cost int) {
		if state = b.verdict(place).State; state == overview.Free {
			cost = b.hold.CostChange(place)
		}
		if place == b.hold.From() && state != overview.Barred {
			state = overview.Free - 1
		}
		return state, cost
	}
	slices.SortStableFunc(places, func(x, y model.Place) int {
		xState, xCost := rank(x)
		yState, yCost := rank(y)
		return cmp.Or(cmp.Compare(xState, yState), xCost-yCost)
	})
	if barred := slices.IndexFunc(places, func(place model.Place) bool { return b.verdict(place).State == overview.Barred }); barred >= 0 {
		return places[:max(1, barred)]
	}
	return places
}

func (b *Board) aimsAt(cell, room int) bool {
	return cell == b.hand.cell && (cell == model.None || !b.showsOverview() || room == b.cursor.Room)
}

// aimAt aims the held event at the best time of a cell, or at nothing.
func (b *Board) aimAt(cell, room int) {
	h := &b.hand
	if h.cell, h.place, h.decided, h.asking = cell, model.Nowhere(), false, false; cell != model.None {
		h.place = b.placesIn(cell, room)[0]
		b.cursor = grid.Spot{Period: h.Cells[cell], Room: h.place.Room}
	}
}

func (b *Board) aimAtPlace(place model.Place) {
	if !place.Placed() {
		b.aimAt(model.None, model.None)
		return
	}
	b.aimAt(b.hand.Of(place.Slot, b.spotOf(b.hold.Event, place).Period), place.Room)
	b.preferSlot(place.Slot)
}

// placesAimedAt lists the places of the cell that the held event is aimed at.
func (b *Board) placesAimedAt() []model.Place {
	if b.hand.cell == model.None {
		return nil
	}
	return b.placesIn(b.hand.cell, b.cursor.Room)
}

// preferSlot aims at another time of the same cell, and reports whether that is a change.
func (b *Board) preferSlot(slot int) bool {
	for _, place := range b.placesAimedAt() {
		if place.Slot == slot && place != b.hand.place {
			b.hand.place = place
			return true
		}
	}
	return false
}

// nextTime goes round the times that start in the cell.
func (b *Board) nextTime() {
	if places := b.placesAimedAt(); len(places) > 1 {
		b.hand.place, b.hand.decided = places[(slices.Index(places, b.hand.place)+1)%len(places)], true
		b.sayOutcome()
	}
}

// otherTimes tells of the other times that start in the cell, if there are any.
func (b *Board) otherTimes() string {
	others := len(b.placesAimedAt()) - 1
	if others < 1 {
		return ""
	}
	how := "put it down to choose, or press N."
	if b.pointer.byKeys {
		how = "press N."
	}
	return words.Count(others, "other time") + words.Agree(others, " starts", " start") + " here: " + how
}

// letGo puts the held event down under the pointer, or asks which of the cell's times is meant.
func (b *Board) letGo(cell, room int) {
	if !b.aimsAt(cell, room) {
		b.aimAt(cell, room)
	}
	if b.hand.decided || len(b.placesAimedAt()) == 1 {
		b.drop(b.hand.place)
		return
	}
	b.askWhichTime()
}
