package general

import "slices"

// excessCost is what a record pays for each move over its limit, up to mostExcess of them.
const excessCost, mostExcess = 1 << 34, 100

// upheaval prices the events that have left their homes, in a repair or a revision.
type upheaval struct {
	// away counts them, and mostAway is how many a record may have.
	away, mostAway int
	// movePrice is what each adds to the cost. A record pays only fairPrice of it:
	// the rest steers the walk towards the limit.
	movePrice, fairPrice int
}

// settleIn gives the events their homes. The board must be empty.
func (b *board) settleIn(homes []place, price int) {
	for e, home := range homes {
		b.events[e].home = home
	}
	b.upheaval = upheaval{mostAway: len(homes), movePrice: price, fairPrice: price}
}

// awayAt reports whether an event would have left its home at a place.
func (ev *event) awayAt(at place) bool {
	return ev.home != nowhere && (at.option != ev.home.option || ev.choices[at.choice].room != ev.choices[ev.home.choice].room)
}

// timePrice is what an event pays for a time, if that is not its home's.
func (b *board) timePrice(ev *event, option int32) int {
	if ev.home == nowhere || option == ev.home.option {
		return 0
	}
	return b.movePrice
}

// reprice changes the price of a move, between two of them.
func (b *board) reprice(price int) {
	b.cost += (price - b.movePrice) * b.away
	b.committed, b.movePrice = b.cost, price
}

// merit is the cost by which records are ranked.
func (b *board) merit() int {
	return b.cost - (b.movePrice-b.fairPrice)*b.away + excessCost*min(max(0, b.away-b.mostAway), mostExcess)
}

// homeless counts the events that had a place, and may not keep it.
func (b *board) homeless() int {
	count := 0
	for e, at := range b.tenure.from {
		if at.Placed() && b.events[e].home == nowhere {
			count++
		}
	}
	return count
}

// narrow leaves an event that is well housed its home and its cheapest other rooms, so that a move looks at few.
func (b *board) narrow(e int32) {
	const mostRooms = 64
	ev, room := &b.events[e], b.tenure.homes[e].room
	own := slices.IndexFunc(ev.choices, func(c choice) bool { return c.room == room })
	if own < 0 || len(ev.choices) <= mostRooms || slices.ContainsFunc(ev.choices, func(c choice) bool { return c.oldOnly }) || !b.p.RoomOpen(int(e), b.tenure.from[e]) {
		return
	}
	last := max(own, mostRooms-1)
	ev.choices = append(slices.Clone(ev.choices[:mostRooms-1]), ev.choices[last])
}
