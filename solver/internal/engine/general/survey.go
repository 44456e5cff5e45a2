package general

import (
	"slotwise/solver/internal/rule"
)

// survey holds what was last worked out for a waiting event.
type survey struct {
	// costs and blocks give, for each option, its cost but for the room, and the
	// price of the events that it would push out whatever the room.
	costs, blocks []int
	// prices holds the price of pushing out each event.
	prices []int
	// near lists the neighbours that are so close to one time that the rooms matter.
	near []nearby
	// deferredCost and deferredBlock are what a lazy event's tallies add at that time.
	deferredCost, deferredBlock int
	// pair is a buffer for breaksTie.
	pair [2]rule.Meeting
	// forcing is set while a placer is at work.
	forcing bool
	// blockers lists the events in the way at one place.
	blockers []int32
}

// nearby is a neighbour that is gap minutes away. A weight of 0 stands for a ban.
type nearby struct {
	event, room int32
	gap, weight int
}

// unpayable is the price of what cannot be pushed out.
const unpayable = 1 << 56

// look fills blocks, and the costs of the options whose block is at most most.
func (b *board) look(e int32, most int) {
	b.steps++
	ev := &b.events[e]
	costs, blocks := b.costs[:len(ev.options)], b.blocks[:len(ev.options)]
	for i := range ev.options {
		costs[i], blocks[i] = ev.options[i].cost, 0
		if ev.options[i].doomed {
			blocks[i] = unpayable
		}
	}
	for i := 0; ev.home != nowhere && i < len(costs); i++ {
		costs[i] += b.timePrice(ev, int32(i))
	}
	overlaps := ev.overlaps
	b.ready(overlaps)
	for _, other := range ev.apart {
		price, time := b.prices[other], b.at[other].time
		if overlaps.starts[time] == 0 {
			b.fill(overlaps, time)
		}
		for _, i := range overlaps.listFor(time) {
			blocks[i] += price
		}
	}
	for _, l := range ev.links {
		time := b.at[l.other].time
		if overlaps.starts[time] == 0 {
			b.fill(overlaps, time)
		}
		for _, i := range overlaps.listFor(time) {
			costs[i] += l.weight
		}
	}
	for _, ban := range ev.bans {
		price := b.prices[ban.other]
		for _, i := range b.breaking(ban.table, b.at[ban.other].time) {
			blocks[i] += price
		}
	}
	for _, wish := range ev.wishes {
		for _, i := range b.breaking(wish.table, b.at[wish.other].time) {
			costs[i] += wish.weight
		}
	}
	if len(ev.tallies) == 0 || ev.lazy() {
		return
	}
	for i, block := range blocks {
		if block <= most {
			rise, fails := b.rise(ev.tallies, e, ev.options[i].time, none)
			if costs[i] += rise; fails {
				blocks[i] += b.faultPrice(e)
			}
		}
	}
}

// eagerTallies is the most tallies that an event has them worked out for all its times at once.
const eagerTallies = 48

// lazy reports whether the event's tallies wait until one of its times is approached.
func (ev *event) lazy() bool { return len(ev.tallies) > eagerTallies }

// faultPrice is the price of breaking a tally that is a must. A placer mends it; a walk cannot.
func (b *board) faultPrice(e int32) int {
	if b.forcing {
		return b.prices[e] % pinnedPrice
	}
	return locked
}

// approach fills near and the deferred cost and block for an option.
func (b *board) approach(e, option int32) {
	ev := &b.events[e]
	b.near, b.deferredCost, b.deferredBlock = b.near[:0], 0, 0
	if ev.lazy() {
		var fails bool
		if b.deferredCost, fails = b.rise(ev.tallies, e, ev.options[option].time, none); fails {
			b.deferredBlock = b.faultPrice(e)
		}
		b.steps += int64(len(ev.tallies) / 32)
	}
	if b.longestTrip == 0 || ev.choices[0].room == none {
		return
	}
	time := &b.times[ev.options[option].time].span
	for _, other := range ev.apart[:ev.trips] {
		if gap := time.gap(&b.at[other].span); uint(gap) < uint(b.longestTrip) {
			b.near = append(b.near, nearby{other, b.at[other].room, gap, 0})
		}
	}
	for _, l := range ev.links {
		if gap := time.gap(&b.at[l.other].span); uint(gap) < uint(b.longestTrip) {
			b.near = append(b.near, nearby{l.other, b.at[l.other].room, gap, l.weight})
		}
	}
}

// roomCost returns what the room of a place adds, after approach, and the price of
// the neighbours that it would push out. Those in the room are not among them.
func (b *board) roomCost(e int32, at place) (cost, block int) {
	ev := &b.events[e]
	time, room := ev.options[at.option].time, ev.choices[at.choice].room
	cost, block = ev.choices[at.choice].cost+b.deferredCost, b.deferredBlock
	for _, dislike := range ev.dislikes {
		if dislike.Subject == int(room) && b.judge.Avoids(dislike, int(e), b.modelPlace(e, at)) {
			cost += b.judge.Cost(dislike, 1)
		}
	}
	if at.option == ev.home.option && ev.awayAt(at) {
		cost += b.movePrice
	}
	for _, n := range b.near {
		if n.gap < b.travel.Between(int(room), int(n.room)) {
			if cost += n.weight; n.weight == 0 {
				block += b.prices[n.event]
			}
		}
	}
	for i := range ev.ties {
		if t := &ev.ties[i]; b.breaksTie(t, time, room) {
			if cost += t.weight; t.weight == 0 {
				block += b.prices[t.other]
			}
		}
	}
	if len(ev.roomTallies) > 0 {
		rise, fails := b.rise(ev.roomTallies, e, time, room)
		if cost += rise; fails {
			block += b.faultPrice(e)
		}
	}
	return cost, block
}

// breaksTie reports whether a time and a room would break a tie.
func (b *board) breaksTie(t *tie, time, room int32) bool {
	other := &b.at[t.other]
	if !other.placed() {
		return false
	}
	own, theirs := &b.pair[0], &b.pair[1]
	if !t.kind.Timeless {
		*own, *theirs = b.times[time].meeting, b.times[other.time].meeting
	}
	own.Room, theirs.Room = int(room), int(other.room)
	return !t.holds(own, theirs)
}

// costAt returns what a waiting event would cost at a place. It leaves near filled for it.
func (b *board) costAt(e int32, at place) int {
	ev := &b.events[e]
	id, cost := ev.options[at.option].time, ev.options[at.option].cost+b.timePrice(ev, at.option)
	time := &b.times[id]
	for _, wish := range ev.wishes {
		if other := b.at[wish.other].time; other != 0 && !wish.table.holds(&time.meeting, &b.times[other].meeting) {
			cost += wish.weight
		}
	}
	for _, l := range ev.links {
		if time.gap(&b.at[l.other].span) < 0 {
			cost += l.weight
		}
	}
	if !ev.lazy() {
		rise, _ := b.rise(ev.tallies, e, id, none)
		cost += rise
	}
	b.approach(e, at.option)
	room, _ := b.roomCost(e, at)
	return cost + room
}
