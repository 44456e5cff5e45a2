package grid

import (
	"slices"

	"slotwise/solver/internal/compiled"
	"slotwise/solver/model"
)

// Vacant is the content of a cell that holds no event.
const Vacant = model.None

type place struct{ slot, room int16 }

// Grid is one timetable: a matrix of rooms and slots, and a list of unplaced events.
type Grid struct {
	*Rules
	places []place
	// unplaced leaves out the hopeless events; possible holds all the others.
	unplaced, possible compiled.Bitset

	// These hold one row for each slot.
	cells   []int32
	free    []uint64
	members []uint64
	// blocked is the union of the members' clashes. A removal only marks it
	// stale, since many removals are followed by more before it is read.
	blocked []uint64
	stale   []bool
	sizes   []int

	totals
}

type totals struct{ leftOut, distance, mismatch int }

// New returns a grid with the slots of the week and no event placed.
func New(r *Rules) *Grid {
	events := len(r.Events)
	g := &Grid{Rules: r, places: slices.Repeat([]place{{model.None, model.None}}, events), possible: compiled.NewBitset(events)}
	for event := range r.Events {
		g.leftOut++
		g.distance += r.Events[event].People
		if !r.Hopeless(event) {
			g.possible.Add(event)
		}
	}
	g.unplaced = slices.Clone(g.possible)
	for range r.Slots {
		g.AddSlot()
	}
	return g
}

// Clone returns an independent copy.
func (g *Grid) Clone() *Grid {
	clone := &Grid{}
	clone.CopyFrom(g)
	return clone
}

// CopyFrom makes g a copy of another grid, reusing its memory.
func (g *Grid) CopyFrom(other *Grid) {
	g.Rules, g.possible, g.totals = other.Rules, other.possible, other.totals
	g.places = append(g.places[:0], other.places...)
	g.unplaced = append(g.unplaced[:0], other.unplaced...)
	g.cells = append(g.cells[:0], other.cells...)
	g.free = append(g.free[:0], other.free...)
	g.members = append(g.members[:0], other.members...)
	g.blocked = append(g.blocked[:0], other.blocked...)
	g.stale = append(g.stale[:0], other.stale...)
	g.sizes = append(g.sizes[:0], other.sizes...)
}

// Width counts the slots, the extra ones included.
func (g *Grid) Width() int { return len(g.sizes) }

// At returns the event that covers a cell, or [Vacant].
func (g *Grid) At(slot, room int) int { return int(g.cells[slot*g.Rooms+room]) }

// SlotOf returns the slot where an event starts, or [model.None].
func (g *Grid) SlotOf(event int) int { return int(g.places[event].slot) }

// RoomOf returns an event's room, or [model.None].
func (g *Grid) RoomOf(event int) int { return int(g.places[event].room) }

// Placed reports whether an event is in the matrix, if only in an extra slot.
func (g *Grid) Placed(event int) bool { return g.places[event].slot != model.None }

// Size counts the events that cover a slot.
func (g *Grid) Size(slot int) int { return g.sizes[slot] }

// Members is the set of events that cover a slot. Callers must not change it.
func (g *Grid) Members(slot int) compiled.Bitset {
	return g.members[slot*g.eventWords : (slot+1)*g.eventWords]
}

// AppendMembers appends the events that cover a slot.
func (g *Grid) AppendMembers(list []int, slot int) []int {
	return AppendCommon(list, g.Members(slot), g.possible)
}

// AppendUnplaced appends the unplaced events, but for the hopeless ones.
func (g *Grid) AppendUnplaced(list []int) []int { return AppendCommon(list, g.unplaced, g.possible) }

// AllPlaced reports that AppendUnplaced would append nothing.
func (g *Grid) AllPlaced() bool { return isEmpty(g.unplaced) }

// LeftOut counts the events that have no place within the week.
func (g *Grid) LeftOut() int { return g.leftOut }

// Mismatch sums the spare seats and unused features of the placed events' rooms.
func (g *Grid) Mismatch() int { return g.mismatch }

// Put places an unplaced event. The caller has checked that it [Grid.FitsAt] the cell.
func (g *Grid) Put(event, slot, room int) {
	g.places[event].slot = int16(slot)
	g.unplaced.Remove(event)
	g.occupy(event, room)
	for s, end := slot, slot+g.span(event, slot); s < end; s++ {
		g.Members(s).Add(event)
		g.sizes[s]++
		if !g.stale[s] {
			Merge(g.blockedRow(s), g.Clashes[event])
		}
	}
	if slot < g.Slots {
		g.leftOut--
		g.distance -= g.Events[event].People
	}
}

// Remove takes an event out of the matrix, if it is there.
func (g *Grid) Remove(event int) {
	slot := g.SlotOf(event)
	if slot == model.None {
		return
	}
	g.vacate(event)
	for s, end := slot, slot+g.span(event, slot); s < end; s++ {
		g.Members(s).Remove(event)
		g.sizes[s]--
		g.stale[s] = true
	}
	g.places[event] = place{model.None, model.None}
	g.unplaced.Add(event)
	if slot < g.Slots {
		g.leftOut++
		g.distance += g.Events[event].People
	}
}

func (g *Grid) occupy(event, room int) {
	slot := g.SlotOf(event)
	for s, end := slot, slot+g.span(event, slot); s < end; s++ {
		g.cells[s*g.Rooms+room] = int32(event)
		g.freeRooms(s).Remove(room)
	}
	g.places[event].room = int16(room)
	g.mismatch += g.offered[room] - g.needed[event]
}

func (g *Grid) vacate(event int) {
	slot, room := g.SlotOf(event), g.RoomOf(event)
	for s, end := slot, slot+g.span(event, slot); s < end; s++ {
		g.cells[s*g.Rooms+room] = Vacant
		g.freeRooms(s).Add(room)
	}
	g.mismatch -= g.offered[room] - g.needed[event]
}

func (g *Grid) freeRooms(slot int) compiled.Bitset {
	return g.free[slot*g.roomWords : (slot+1)*g.roomWords]
}

func (g *Grid) blockedRow(slot int) compiled.Bitset {
	return g.blocked[slot*g.eventWords : (slot+1)*g.eventWords]
}

// blockedIn is the set of events that are in a slot or clash with one that is.
func (g *Grid) blockedIn(slot int) compiled.Bitset {
	if g.stale[slot] {
		g.refresh(slot)
	}
	return g.blockedRow(slot)
}

func (g *Grid) refresh(slot int) {
	row := g.blockedRow(slot)
	clear(row)
	for _, event := range g.cells[slot*g.Rooms : (slot+1)*g.Rooms] {
		if event != Vacant {
			Merge(row, g.Clashes[event])
		}
	}
	g.stale[slot] = false
}

// Timetable returns the places within the week.
func (g *Grid) Timetable() model.Timetable {
	t := model.NewTimetable(len(g.places))
	for event, at := range g.places {
		if int(at.slot) < g.Slots {
			t[event] = model.Place{Slot: int(at.slot), Room: int(at.room)}
		}
	}
	return t
}
