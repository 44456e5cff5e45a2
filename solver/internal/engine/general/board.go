package general

import (
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

const none = model.None

// One integer holds every kind of cost, in units so far apart that the greater always decides.
const (
	// moveCost is what a repair pays for each class or student that it moves.
	moveCost = 1 << 27
	// strictCost is the cost of a broken must of a student who could change section.
	strictCost = 1 << 41
	endless    = 1 << 61
)

// board is a timetable and a sectioning, with their cost and the tables that keep it up to date.
type board struct {
	p      *model.Problem
	judge  *model.Judge
	random search.Random
	times  []moment
	events []event
	// at holds where each event is. It is apart from events so that a pass over neighbours stays in cache.
	at []spot
	rooms
	memo
	seating
	sleepers
	upheaval
	// tenure is nil but in a revision.
	tenure *tenure
	// tableBytes counts the memory of the tables that have been filled so far.
	tables     []*table
	tableBytes int

	cost int
	// missing sums the absences of the events that wait, and faults counts the broken tallies that are
	// musts. No move ends with one.
	missing, faults int
	// steps counts the work done, in events surveyed and students considered.
	steps int64

	journal
	survey
}

// event is what the rules say of one meeting.
type event struct {
	// options lists the times that it may have, and choices the rooms, cheapest first.
	options []option
	choices []choice
	// overlaps is the table of its options that overlap a time.
	overlaps *table
	// apart lists the events that it must not overlap. The first trips of them need time to travel too.
	apart []int32
	trips int
	// bans and wishes are its other rules on pairs of times, and ties those on pairs of rooms.
	bans, wishes []edge
	ties         []tie
	links        []link
	// tallies look at its time alone, and roomTallies at its room too.
	tallies, roomTallies []*tally
	// dislikes are the periods that its rooms would rather not be used in.
	dislikes []*model.Check
	// section is the one that it belongs to, if students may leave it.
	section *section
	// attendees lists its students who roam.
	attendees []*student
	// least is the cost of its cheapest time and room.
	least int
	// absence is what it counts for while it waits.
	absence int
	pinned  bool
	// home is its place before a repair or a revision, which any other costs a move.
	home place
}

// option is a time that an event may have.
type option struct {
	time, slot int32
	cost       int
	// doomed is set if it would leave another event with no time.
	doomed bool
}

// choice is a room that an event may have, or none.
type choice struct {
	room int32
	// books is the room, or none for a class that may stay in one that is taken.
	books int16
	// oldOnly marks a room that it may keep in a revision, but not have at another time.
	oldOnly bool
	cost    int
}

// place indexes an event's options and choices.
type place struct{ option, choice int32 }

var nowhere = place{none, none}

// spot is where an event is. An unplaced one has no days, and the empty time 0.
type spot struct {
	span
	time, room int32
	place
}

func (s *spot) placed() bool { return s.option != none }

// set puts a waiting event at a place, leaving the cost to the caller.
func (b *board) set(e int32, to place) {
	ev := &b.events[e]
	time, room := ev.options[to.option].time, ev.choices[to.choice].room
	b.at[e] = spot{b.times[time].span, time, room, to}
	b.missing -= ev.absence
	if ev.awayAt(to) {
		b.away++
	}
	b.occupy(e, time, ev.choices[to.choice].books)
	b.count(e, time, room, 1)
}

// unset takes a placed event off the board, leaving the cost to the caller.
func (b *board) unset(e int32) {
	ev, time, room, from := &b.events[e], b.at[e].time, b.at[e].room, b.at[e].place
	b.at[e] = spot{room: none, place: nowhere}
	b.missing += ev.absence
	if ev.awayAt(from) {
		b.away--
	}
	b.vacate(e, time, ev.choices[from.choice].books)
	b.count(e, time, room, -1)
}

// put places a waiting event, given what it costs there.
func (b *board) put(e int32, to place, cost int) {
	b.moves = append(b.moves, move{e, nowhere})
	b.set(e, to)
	b.cost += cost
}

// lift unplaces an event, and returns what it cost.
func (b *board) lift(e int32) int {
	from := b.at[e].place
	b.moves = append(b.moves, move{e, from})
	b.unset(e)
	cost := b.costAt(e, from)
	b.cost -= cost
	return cost
}

// placeOf translates a place of the model, or returns nowhere if the event may not have it.
func (b *board) placeOf(e int32, wanted model.Place) place {
	ev, found := &b.events[e], nowhere
	for i, option := range ev.options {
		if int(option.slot) == wanted.Slot {
			found.option = int32(i)
		}
	}
	for i, choice := range ev.choices {
		if int(choice.room) == wanted.Room {
			found.choice = int32(i)
		}
	}
	if found.option == none || found.choice == none || !b.open(e, found) {
		return nowhere
	}
	return found
}

func (b *board) modelPlace(e int32, at place) model.Place {
	if at == nowhere {
		return model.Nowhere()
	}
	return model.Place{Slot: int(b.events[e].options[at.option].slot), Room: int(b.events[e].choices[at.choice].room)}
}
