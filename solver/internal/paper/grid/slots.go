package grid

// maxWeeks bounds a grid's width, so that a hopelessly overfull problem cannot
// take a slot for each event. The paper's hardest instances need under two weeks.
const maxWeeks = 4

// AddSlot opens one more slot, unless the grid is at its widest.
func (g *Grid) AddSlot() bool {
	slot := g.Width()
	if slot == maxWeeks*g.Slots {
		return false
	}
	g.members = append(g.members, make([]uint64, g.eventWords)...)
	g.blocked = append(g.blocked, make([]uint64, g.eventWords)...)
	g.free = append(g.free, make([]uint64, g.roomWords)...)
	g.stale, g.sizes = append(g.stale, false), append(g.sizes, 0)
	for room := range g.Rooms {
		g.cells = append(g.cells, Vacant)
		if slot >= g.Slots || !g.Problem.Rooms[room].Unavailable.Has(slot) {
			g.freeRooms(slot).Add(room)
		}
	}
	return true
}

// EmptySlot moves a slot's events, but for the pinned ones, to the unplaced list.
func (g *Grid) EmptySlot(slot int) {
	for room := range g.Rooms {
		if event := g.At(slot, room); event != Vacant && (slot >= g.Slots || !g.Pinned(event)) {
			g.Remove(event)
		}
	}
}

// KeepFullest brings the fullest slots into the week, where slots are
// interchangeable, and closes the extra slots that are empty.
func (g *Grid) KeepFullest() {
	for extra := g.Slots; g.Interchangeable && extra < g.Width(); extra++ {
		emptiest := 0
		for slot, size := range g.sizes[:g.Slots] {
			if size < g.sizes[emptiest] {
				emptiest = slot
			}
		}
		if g.sizes[extra] > g.sizes[emptiest] {
			g.swapSlots(extra, emptiest)
		}
	}
	width := g.Width()
	for extra := width - 1; extra >= g.Slots; extra-- {
		if g.sizes[extra] == 0 {
			width--
			g.swapSlots(extra, width)
		}
	}
	g.cells, g.free = g.cells[:width*g.Rooms], g.free[:width*g.roomWords]
	g.members, g.blocked = g.members[:width*g.eventWords], g.blocked[:width*g.eventWords]
	g.stale, g.sizes = g.stale[:width], g.sizes[:width]
}

func (g *Grid) swapSlots(a, b int) {
	for room := range g.Rooms {
		inA, inB := g.At(a, room), g.At(b, room)
		if inA != Vacant {
			g.Remove(inA)
		}
		if inB != Vacant {
			g.Remove(inB)
			g.Put(inB, a, room)
		}
		if inA != Vacant && inA != inB {
			g.Put(inA, b, room)
		}
	}
}

// Bytes estimates the memory of one grid.
func Bytes(events, rooms, slots int) int64 {
	return int64(4*events) + int64(slots)*int64(4*rooms+events/4)
}
