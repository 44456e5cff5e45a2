package general

import "slices"

// findBlockers fills blockers with the events that a waiting one would push out of a place.
func (b *board) findBlockers(e int32, at place) {
	ev := &b.events[e]
	id, room := ev.options[at.option].time, ev.choices[at.choice].room
	time := &b.times[id]
	b.blockers = b.blockers[:0]
	for i, other := range ev.apart {
		gap := time.gap(&b.at[other].span)
		if gap < 0 || gap < b.longestTrip && i < ev.trips && gap < b.travel.Between(int(room), int(b.at[other].room)) {
			b.blockers = append(b.blockers, other)
		}
	}
	for _, ban := range ev.bans {
		if other := b.at[ban.other].time; other != 0 && !ban.table.holds(&time.meeting, &b.times[other].meeting) {
			b.addBlocker(ban.other)
		}
	}
	for i := range ev.ties {
		if t := &ev.ties[i]; t.weight == 0 && b.breaksTie(t, id, room) {
			b.addBlocker(t.other)
		}
	}
	if books := ev.choices[at.choice].books; !b.vacant(time, books) {
		for _, guest := range b.guests[books] {
			if time.gap(&b.at[guest].span) < 0 {
				b.addBlocker(guest)
			}
		}
	}
}

func (b *board) addBlocker(e int32) {
	if !slices.Contains(b.blockers, e) {
		b.blockers = append(b.blockers, e)
	}
}

// guestPrice sums the prices of the events that are in a room at a time.
func (b *board) guestPrice(time *moment, room int16) int {
	price := 0
	if !b.vacant(time, room) {
		for _, guest := range b.guests[room] {
			if time.gap(&b.at[guest].span) < 0 {
				price += b.prices[guest]
			}
		}
	}
	return price
}
