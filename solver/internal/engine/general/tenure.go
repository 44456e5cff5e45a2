package general

import (
	"cmp"
	"slices"

	"slotwise/solver/internal/rule"
	"slotwise/solver/internal/search"
	"slotwise/solver/model"
)

// tenure is what a revision knows of the timetable in use. The board keeps every
// must, so what that timetable breaks is compiled into costs: a teacher's double
// booking into a link, and a room that a class may not have into a choice that is
// good at its old time alone.
type tenure struct {
	search.Revision
	from model.Timetable
	// homes holds where each event was. One whose time it may no longer have is unplaced.
	homes []spot
	// lodgers lists, by room, the classes that shared it with a larger one. While they stay, they book nothing.
	lodgers [][]int32
}

// addTenure lets each event stay where it is, if nothing but its seats or a double booking is against that.
func (b *board) addTenure(from model.Timetable, revision search.Revision) {
	t := &tenure{Revision: revision, from: from, homes: slices.Clone(b.at), lodgers: make([][]int32, len(b.p.Rooms))}
	bySeats := make([]int, len(b.events))
	for e := range bySeats {
		bySeats[e] = e
	}
	seats := func(e int) int { return b.judge.Seats(b.p.Events[e].Course) }
	slices.SortStableFunc(bySeats, func(x, y int) int { return cmp.Compare(seats(y), seats(x)) })
	for _, e := range bySeats {
		ev := &b.events[e]
		i := slices.IndexFunc(ev.options, func(o option) bool { return int(o.slot) == from[e].Slot })
		if i < 0 {
			continue
		}
		time := ev.options[i].time
		if t.homes[e] = (spot{span: b.times[time].span, time: time, room: int32(from[e].Room)}); t.KeepTimes {
			ev.options = ev.options[i : i+1]
		}
		if from[e].Room != none && b.p.RoomOpen(e, from[e]) {
			b.lodge(t, e, seats(e))
		}
	}
	clear(b.booked)
	b.tenure = t
}

// lodge books an event's old room for it, or adds the choices that let it stay there all the same.
func (b *board) lodge(t *tenure, e, seats int) {
	ev, home := &b.events[e], &t.homes[e]
	i := slices.IndexFunc(ev.choices, func(c choice) bool { return c.room == home.room })
	if i < 0 {
		roomPin := func(pin model.Pin) bool { return pin.Event == e && !pin.Allows(t.from[e]) }
		if b.p.Rooms[home.room].Capacity >= seats || slices.ContainsFunc(b.p.Pins, roomPin) {
			return
		}
		i, ev.choices = len(ev.choices), append(ev.choices, choice{room: home.room, books: int16(home.room), cost: t.Grievance, oldOnly: true})
	}
	if b.vacant(&b.times[home.time], int16(home.room)) {
		b.flip(home.time, int16(home.room))
		return
	}
	ev.choices = append(ev.choices, choice{room: home.room, books: none, cost: ev.choices[i].cost + t.Grievance, oldOnly: true})
	t.lodgers[home.room] = append(t.lodgers[home.room], int32(e))
}

func (t *tenure) stays(e, time, room int32) bool {
	return time == t.homes[e].time && room == t.homes[e].room
}

// lets reports whether an event may have a place whose room is open, without a new double booking with a lodger.
func (t *tenure) lets(b *board, e int32, at place) bool {
	ev := &b.events[e]
	id, choice := ev.options[at.option].time, &ev.choices[at.choice]
	overlaps := func(other int32) bool {
		return b.at[other].room == choice.room && b.times[id].gap(&b.at[other].span) < 0
	}
	if !t.stays(e, id, choice.room) {
		return !choice.oldOnly && !slices.ContainsFunc(t.lodgers[choice.room], func(lodger int32) bool {
			return overlaps(lodger) && b.events[lodger].choices[b.at[lodger].choice].books == none
		})
	}
	return choice.books != none || !slices.ContainsFunc(b.guests[choice.room], func(guest int32) bool {
		return overlaps(guest) && !t.stays(guest, b.at[guest].time, choice.room)
	})
}

// forgives reports whether a pairing is a teacher's must that two events already break.
func (b *board) forgives(p *pairing, e, other int32) bool {
	return b.tenure != nil && p.sides[0].kind == &rule.Clash && p.check.Rule.For == model.ForEachTeacher &&
		b.clash(&b.tenure.homes[e], &b.tenure.homes[other])
}
