//go:build js && wasm

package board

import (
	"slices"
	"strings"

	"slotwise/app/internal/board/grid"
	"slotwise/solver/model"
)

// far is more steps than any view has.
const far = 1 << 20

// bearing is the time that the cursor keeps to while it goes from room to room,
// whose classes start at different times. It lapses when the cursor leaves at.
type bearing struct {
	at   grid.Spot
	time model.Period
}

// spotOf is where the cursor goes for an event at a place: of its days, to the
// cursor's own, or else to one that is on show.
func (b *Board) spotOf(event int, place model.Place) grid.Spot {
	if !place.Placed() {
		return grid.Spot{}
	}
	spots := b.style.Spots(event, place)
	at := slices.IndexFunc(spots, func(spot grid.Spot) bool { return spot.Day == b.cursor.Day })
	if shown := b.shownDays(); b.showsOverview() && (at < 0 || !shown.Has(b.cursor.Day)) {
		at = slices.IndexFunc(spots, func(spot grid.Spot) bool { return shown.Has(spot.Day) })
	}
	spot := spots[max(0, at)]
	if !b.style.ByClock {
		spot.Period = b.loaded.Week[place.Slot]
	}
	return spot
}

// cursorSpots are the spots to outline: the cursor's, or each day of the held event where it is aimed.
func (b *Board) cursorSpots() []grid.Spot {
	switch {
	case b.hold != nil && b.hand.place.Placed():
		spots := b.style.Spots(b.hold.Event, b.hand.place)
		for i := range spots {
			// A cell may take in the changeover after the class.
			spots[i].End = max(spots[i].End, b.cursor.End)
		}
		return spots
	case b.hold == nil && b.cursor.Exists():
		return []grid.Spot{b.cursor}
	}
	return nil
}

// pick selects what was clicked in the overview, which may be nothing.
func (b *Board) pick(event int, spot grid.Spot) {
	b.selected, b.cursor = event, spot
	switch {
	case event != model.None && b.style.ByClock:
		b.cursor = b.spotOf(event, b.timetable()[event])
	case spot.Exists():
		stops := b.stops(spot.Room)
		b.cursor.Period = stops[grid.Along(stops, spot.Period, 0)]
	}
}

// blocksIn returns the blocks that the cursor moves among: a room's, or the calendar's.
func (b *Board) blocksIn(room int) []grid.Block {
	if b.showsOverview() {
		return b.arrangement().In(room)
	}
	t := b.timetable()
	return b.style.Blocks(t, b.Workspace.EventsOf(b.view, t), b.filter.Week)
}

func (b *Board) stops(room int) model.Week {
	switch {
	case b.hold != nil:
		return b.hand.Cells
	case b.showsOverview():
		return b.style.Stops(b.style.Columns, b.blocksIn(room))
	}
	return b.style.Stops(b.calendarColumns(), b.blocksIn(room))
}

// stepInOverview returns the room and the stop that are some cells from the cursor.
func (b *Board) stepInOverview(right, down int) (room, stop int) {
	times, steps := b.stage.layout.Steps(right, down)
	var rooms []int
	for _, row := range b.stage.layout.Rows {
		if b.hold == nil || !b.style.ByClock || slices.Contains(b.hand.rooms, row.Room) {
			rooms = append(rooms, row.Room)
		}
	}
	if room = b.cursor.Room; len(rooms) > 0 {
		room = rooms[min(max(slices.Index(rooms, room)+steps, 0), len(rooms)-1)]
	}
	from, stops := b.cursor.Period, b.stops(room)
	if times == 0 && b.bearing.at == b.cursor {
		from = b.bearing.time
	}
	if stop = grid.Along(stops, from, times); max(times, -times) == far && b.shownDays().Len() == 1 {
		stop = grid.Across(stops, from, 0, times)
	}
	if times != 0 {
		from = stops[stop]
	}
	b.bearing = bearing{grid.Spot{Period: stops[stop], Room: room}, from}
	return room, stop
}

// moveCursor goes some cells on, or to the first if there is no cursor, and says what is there.
func (b *Board) moveCursor(right, down int) {
	if b.showsOverview() && (!b.laidOut() || len(b.stage.layout.Rows) == 0) {
		return
	}
	if !b.cursor.Exists() {
		b.cursor, right, down = grid.Spot{Period: grid.On(b.style.Columns, b.shownDays())[0], Room: model.None}, 0, 0
		if b.showsOverview() {
			b.cursor.Room = b.stage.layout.Rows[0].Room
		} else {
			b.cursor.Period = b.stops(model.None)[0]
		}
	}
	var room, stop int
	if b.showsOverview() {
		room, stop = b.stepInOverview(right, down)
	} else {
		room, stop = b.cursor.Room, grid.Across(b.stops(b.cursor.Room), b.cursor.Period, right, down)
	}
	b.pointer.byKeys = true
	if b.hold != nil {
		b.aimAt(stop, room)
		b.sayOutcome()
	} else {
		b.cursor = grid.Spot{Period: b.stops(room)[stop], Room: room}
		b.selectAtCursor()
	}
	b.revealCursor()
}

func (b *Board) sayOutcome() {
	place := b.hand.place
	b.say(strings.TrimSpace(b.where(b.hold.Event, place) + ". " + strings.Join(append(b.outcome(place), b.otherTimes()), " ")))
}

func (b *Board) selectAtCursor() {
	here := b.eventsAtCursor()
	if len(here) == 0 {
		b.selected = model.None
		b.say(b.describeEmpty(b.cursor))
		return
	}
	b.selected = here[0]
	b.say(b.describe(here[0]) + when(len(here) > 1, " More share this place: press N."))
}

func (b *Board) eventsAtCursor() []int {
	return grid.EventsAt(b.blocksIn(b.cursor.Room), b.cursor.Period)
}
