package bitsliced

import (
	"slotwise/solver/internal/compiled"
	"slotwise/solver/model"
)

// The direction of a toggle.
const (
	arriving = uint64(0)
	leaving  = ^uint64(0)
)

// board is a timetable that may be partial but breaks no hard constraint, with
// the tables that make changes to it cheap to judge.
type board struct {
	in      *compiled.Instance
	events  []event
	clashes clashTable
	rooms   roomTable
	bonds   bondTable
	// soft is nil, and softCost 0, until soft cost starts to matter.
	soft     *softTable
	softCost int
	// waiting lists the unplaced events that have somewhere they could go.
	waiting []int32
	// missing weighs the waiting events as the ranking of timetables does.
	missing int64
	// changed lists the events that may have moved since the best timetable was last brought up to date.
	changed []int32
}

// event is the state of one event, kept small for the cache.
type event struct {
	slot, room int16
	length     int16
	// linked says that order or a course's other meetings limit its slot.
	linked bool
	// changed says that it is in board.changed.
	changed bool
	price   int32
	// waitingAt is its index in board.waiting.
	waitingAt int32
}

func newBoard(in *compiled.Instance) board {
	b := board{in: in, events: make([]event, len(in.Events)), clashes: newClashTable(in, fewClashes(in)), rooms: newRoomTable(in)}
	b.bonds = newBondTable(len(in.Events), in.Slots)
	b.waiting, b.changed = make([]int32, 0, len(in.Events)), make([]int32, 0, len(in.Events))
	for index, e := range in.Events {
		b.events[index] = event{slot: none, room: none, length: int16(e.Length), linked: len(e.Earlier)+len(e.Later)+len(e.OtherDays) > 0}
		if e.Starts.Len() > 0 {
			b.wait(index)
		}
	}
	return b
}

// distanceRank makes one student outweigh any number of events.
const distanceRank = model.MaxEvents + 1

// absence is what leaving the event out adds to missing.
func (b *board) absence(event int) int64 {
	if b.in.Problem.RankByDistance {
		return int64(b.in.Events[event].People)*distanceRank + 1
	}
	return 1
}

func (b *board) wait(event int) {
	b.events[event].waitingAt = int32(len(b.waiting))
	b.waiting = append(b.waiting, int32(event))
	b.missing += b.absence(event)
}

func (b *board) placed(event int) bool { return b.events[event].slot != none }

// putIn places a waiting event in a room that is free, where nothing blocks it.
func (b *board) putIn(event, start, room int) {
	e := &b.events[event]
	last := b.waiting[len(b.waiting)-1]
	b.waiting[e.waitingAt], b.events[last].waitingAt = last, e.waitingAt
	b.waiting = b.waiting[:len(b.waiting)-1]
	b.missing -= b.absence(event)
	e.slot, e.room = int16(start), int16(room)
	b.noteChange(event)
	b.bonds.add(event, start, 1)
	for slot := start; slot < start+int(e.length); slot++ {
		b.clashes.arrive(event, slot)
		b.rooms.enter(event, slot, room, e.length == 1)
	}
	if b.soft != nil {
		b.softCost += b.soft.change(event, start, int(e.length), arriving)
	}
}

// put places a waiting event of one period, changing others' rooms to free one.
// The caller has made sure that this is possible.
func (b *board) put(event, slot int) {
	room := b.rooms.path(event, slot)
	for from := int(b.rooms.cameFrom[room]); from != none; room, from = from, int(b.rooms.cameFrom[from]) {
		b.changeRoom(b.rooms.at(slot, from), room)
	}
	b.putIn(event, slot, room)
}

func (b *board) changeRoom(event, room int) {
	e := &b.events[event]
	b.rooms.leave(int(e.slot), int(e.room))
	b.rooms.enter(event, int(e.slot), room, true)
	e.room = int16(room)
	b.noteChange(event)
}

// take unplaces an event.
func (b *board) take(event int) {
	e := &b.events[event]
	start := int(e.slot)
	b.bonds.add(event, start, -1)
	for slot := start; slot < start+int(e.length); slot++ {
		b.clashes.leave(event, slot)
		b.rooms.leave(slot, int(e.room))
	}
	if b.soft != nil {
		b.softCost += b.soft.change(event, start, int(e.length), leaving)
	}
	e.slot, e.room = none, none
	b.noteChange(event)
	b.wait(event)
}

// trackSoftCost starts keeping softCost up to date.
func (b *board) trackSoftCost() {
	b.soft, b.softCost = newSoftTable(b.in.Problem), 0
	for event, e := range b.events {
		if e.slot != none {
			b.softCost += b.soft.change(event, int(e.slot), int(e.length), arriving)
		}
	}
}

// Current implements [search.Algorithm].
func (b *board) Current() model.Timetable { return b.copyTo(make(model.Timetable, len(b.events))) }

func (b *board) copyTo(t model.Timetable) model.Timetable {
	for event, e := range b.events {
		t[event] = model.Place{Slot: int(e.slot), Room: int(e.room)}
	}
	return t
}
